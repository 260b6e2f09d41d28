import type { Answer, Introduction, Scorecard } from '../../evening/cards/scorecard.ts';
import { forgetJoined } from '../shared/joined.ts';
import { keysStartingWith, recallJson, remember } from '../storage.ts';
import { forgetPage } from './offline-page.ts';

const PREFIX = 'matchmaker-card-';
/** Enough of a secret to tell a replaced link from its successor, and too little to open anything. */
const MARK_LENGTH = 4;

/** What the phone keeps, so that it outlasts a reload, and two tabs of one card agree. */
export interface StoredCard {
  /** As the server last gave it. */
  readonly card?: Scorecard;
  /** When it did, by this phone's clock. */
  readonly heardAt: number;
  /** The answers that the server hasn't acknowledged, by badge. `null` takes one back. */
  readonly unsent: Readonly<Record<number, Answer | null>>;
  /** By badge. They are never sent. */
  readonly notes: Readonly<Record<number, string>>;
  /** Marks the link that last opened the card. */
  readonly mark?: string;
}

/** One card's place in the phone's storage. */
export class CardStorage {
  private readonly place: string;
  private readonly mark: string;
  private readonly key: string;

  constructor(key: string) {
    // The secret is left out, so that unsent answers and notes carry over to a replaced link.
    this.place = PREFIX + key.split('.', 2).join('.');
    this.key = key;
    this.mark = key.slice(-MARK_LENGTH);
  }

  get stored(): StoredCard {
    const { card, ...rest } = recallJson<Partial<StoredCard>>(this.place, {});
    return { heardAt: 0, unsent: {}, notes: {}, ...rest, card: card && upToDate(card) };
  }

  save(change: Partial<StoredCard>): void {
    remember(this.place, JSON.stringify({ ...this.stored, ...change }));
  }

  saveCard(card: Scorecard, unsent = this.stored.unsent): void {
    this.save({ card, unsent, heardAt: Date.now(), mark: this.mark });
  }

  /**
   * For a link that no longer opens: an evening or a guest that was erased shouldn't live on in a phone. The link may
   * only have been replaced, so unsent answers, which name nobody, wait for the new one. One of them may be a no.
   */
  async forgetDeadLink(): Promise<void> {
    const { mark = this.mark, unsent } = this.stored;
    if (mark !== this.mark) return;
    await this.empty();
    if (Object.keys(unsent).length > 0) this.save({ unsent });
  }

  async empty(): Promise<void> {
    remember(this.place);
    forgetJoined(this.key);
    if (keysStartingWith(PREFIX).length === 0) await forgetPage();
  }
}

/** A card that was kept before evenings had a clock has no round, timer or rule, and no badges on its matches. */
function upToDate(card: Scorecard): Scorecard {
  if (card.timer) return card;
  const withBadge = (person: Introduction): Introduction => ({
    ...person,
    badge: card.dates.find(({ name }) => name === person.name)?.badge ?? 0,
  });
  return {
    ...card,
    round: 0,
    rounds: Math.max(0, ...card.dates.map(({ round }) => round)),
    timer: { minutes: 0, state: 'ready', left: 0 },
    refresh: 30_000,
    rule: 1,
    matches: card.matches?.map(withBadge),
    friends: card.friends?.map(withBadge),
  };
}

import { MissingError, StateError } from '../../common/errors.ts';
import { hasPassed } from '../../common/time.ts';
import { checkNotCancelled } from '../announcing/details.ts';
import { hashOf } from '../keys.ts';
import { type Guest, isPublished, type Plan, type Wishes } from '../plan.ts';
import type { RoomState } from '../room-state.ts';
import type { CardView } from './card-views.ts';
import type { Answer } from './scorecard.ts';

/** One guest's object: the view that the plan gives it, and what its guest has said. */
export interface Card extends CardView, Wishes {
  /** A card of version 1 has no room state until its evening is next opened. */
  readonly version: 1 | 2;
  /** The guest's revision that its view is from. */
  readonly revision: number;
  readonly secretHash: string;
  readonly badge: number;
  /** By the badge that they are about. An answer outlasts its date. */
  readonly answers: Readonly<Record<number, Answer>>;
  /** What its guest last said about coming. Each has a higher number than the last. */
  readonly reply?: { readonly isComing: boolean; readonly number: number };
  readonly erased?: true;
  /** When its guest last changed it. */
  readonly changedAt?: string;
}

/** What a guest who has just signed up sees, until the plan has given them a badge. */
export function firstCard(name: string, evening: string, secret: string, isWaiting: boolean): Card {
  const view: CardView = { name, evening, state: 'open', waiting: isWaiting || undefined, dates: [] };
  return { version: 2, revision: 0, secretHash: hashOf(secret), badge: 0, ...view, answers: {} };
}

/** Gives a card the plan's view, and keeps what its guest has said. An older revision never replaces a newer, so this is safe to race. */
export function updateCard(
  old: Card | undefined,
  { revision, secret, erased }: Guest,
  badge: number,
  view: CardView,
): Card {
  if (old && old.revision >= revision) return old;
  const answers = Object.entries(old?.answers ?? {}).filter(([about]) => !view.gone?.includes(Number(about)));
  const card: Card = {
    version: 2,
    revision,
    secretHash: hashOf(secret),
    badge,
    ...view,
    answers: Object.fromEntries(answers),
    contact: old?.contact,
    takenBack: old?.takenBack,
    reply: old?.reply,
    changedAt: old?.changedAt,
  };
  return erased || old?.erased ? eraseCard(card) : card;
}

/** The state is checked on the very version that is written over, so closing either follows an answer or stops it. */
export function answer(card: Card, { notice }: RoomState, badge: number, given: Answer, now: number): Card {
  const { round, closeAt } = notice;
  checkNotCancelled(notice);
  if (card.state !== 'open' || hasPassed(closeAt, now))
    throw new StateError('The evening is closed, so answers can no longer change.');
  const date = card.dates.find((own) => own.badge === badge);
  const advice = card.answers[badge] ? ' You can still take your earlier answer back.' : '';
  if (!date) throw noSuchDate(advice);
  if (round > 0 && date.round > round) throw new StateError(`Round ${date.round} hasn't begun yet.${advice}`);
  const takenBack = card.takenBack?.filter((own) => own !== badge);
  return { ...card, answers: { ...card.answers, [badge]: given }, takenBack };
}

export function takeBack(card: Card, badge: number): Card {
  const {
    answers: { [badge]: given, ...answers },
    takenBack = [],
  } = card;
  if (takenBack.includes(badge)) return card;
  if (!given && !card.dates.some((date) => date.badge === badge)) throw noSuchDate();
  return { ...card, answers, takenBack: [...takenBack, badge] };
}

/** Without a contact, matches get the organiser's address for the guest again. */
export function chooseContact(card: Card, contact: string | undefined): Card {
  if (isPublished(card)) throw new StateError('The matches are published, so your contact can no longer change.');
  return { ...card, contact };
}

export function reply(card: Card, { notice }: RoomState, wantsToCome: boolean): Card {
  if (wantsToCome === isComing(card)) return card;
  if (card.state !== 'open' || notice.round > 0) throw new StateError('The evening has begun, so tell the organiser.');
  return { ...card, reply: { isComing: wantsToCome, number: (card.reply?.number ?? 0) + 1 } };
}

/** The guest's own reply counts at once, until the plan has applied it. */
export function isComing({ reply, repliesApplied = 0, gaveUp }: Card): boolean {
  return reply && reply.number > repliesApplied ? reply.isComing : !gaveUp;
}

/** The hash stays until the plan has applied this, so that a request which was cut short can be repeated. */
export function eraseCard({ version, revision, secretHash, badge, state }: Card): Card {
  return { version, revision, secretHash, badge, state, erased: true, name: '', evening: '', dates: [], answers: {} };
}

export function lastAnswered(cards: readonly Card[]): number {
  const answered = cards.flatMap(({ dates, answers }) => dates.filter(({ badge }) => answers[badge]));
  return answered.reduce((last, { round }) => Math.max(last, round), 0);
}

function noSuchDate(advice = ''): MissingError {
  return new MissingError(`You have no date with this guest.${advice}`);
}

/** An evening as it stands: its plan, and each guest's card, which is up to date with it. */
export interface Evening {
  readonly plan: Plan;
  readonly cards: readonly Card[];
}

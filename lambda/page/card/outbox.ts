import type { Answer, Scorecard } from '../../evening/cards/scorecard.ts';
import { CardStorage, type StoredCard } from './card-storage.ts';
import { pollDelay, retryDelay } from './delays.ts';
import { keepPage } from './offline-page.ts';
import { answerAbout, nextToSend, type Sending } from './unsent.ts';

/** Longer than the function may run, so that an answer can't land after the one that replaces it. */
const GIVE_UP_AFTER = 15_000;

export type Connection = 'fine' | 'lost' | 'wrong link' | 'erased';

/** Keeps a guest's answers until they are acknowledged. One request runs at a time, so they arrive in order. */
export class Outbox {
  connection: Connection = 'fine';
  private readonly key: string;
  private readonly storage: CardStorage;
  private readonly onChange: () => void;
  private failures = 0;
  private isSyncing = false;
  private hasOpened = false;
  private timer?: ReturnType<typeof setTimeout>;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(key: string, onChange: () => void) {
    this.key = key;
    this.storage = new CardStorage(key);
    this.onChange = onChange;
  }

  get stored(): StoredCard {
    return this.storage.stored;
  }

  get isDeadLink(): boolean {
    return this.connection === 'wrong link' || this.connection === 'erased';
  }

  answer(badge: number, change: Answer): void {
    const { card, unsent } = this.stored;
    if (card) this.queue({ badge, answer: { ...answerAbout(card, unsent, badge), ...change } });
  }

  takeBack(badge: number): void {
    this.queue({ badge, answer: null });
  }

  note(badge: number, text: string): void {
    this.storage.save({ notes: { ...this.stored.notes, [badge]: text } });
  }

  /** It isn't kept for later, so the guest knows at once whether it counts. A null contact is the organiser's. */
  choose(choices: { contact?: string | null; coming?: boolean }): Promise<'saved' | 'too late'> {
    return this.inTurn(async () => {
      const response = await this.request('PATCH', 'scorecard', choices);
      if (response.status === 409) return 'too late';
      this.storage.saveCard(await cardIn(response));
      return 'saved';
    });
  }

  async calendar(): Promise<Blob> {
    const response = await this.request('GET', 'scorecard/calendar');
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.blob();
  }

  erase(): Promise<void> {
    return this.inTurn(async () => {
      const { ok, status } = await this.request('DELETE', 'scorecard');
      // After a lost reply, the repeat finds no card.
      if (!ok && status !== 401) throw new Error(`The server answered ${status}.`);
      this.connection = 'erased';
      history.replaceState(null, '', location.pathname);
      await this.storage.empty();
    });
  }

  /** Sends what is unsent, or else polls, and plans the next try. */
  async sync(): Promise<void> {
    if (this.isSyncing || this.connection === 'erased') return;
    this.isSyncing = true;
    clearTimeout(this.timer);
    const began = Date.now();
    await this.inTurn(() => this.exchangeAll());
    this.isSyncing = false;
    this.onChange();
    if (!this.isDeadLink) this.planNextTry(began);
  }

  private queue({ badge, answer }: Sending): void {
    this.storage.save({ unsent: { ...this.stored.unsent, [badge]: answer } });
    void this.sync();
  }

  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => {});
    return turn;
  }

  private async exchangeAll(): Promise<void> {
    if (this.connection === 'erased') return;
    try {
      do await this.exchange();
      while (nextToSend(this.stored));
      this.failures = 0;
      this.connection = 'fine';
      if (!this.hasOpened) keepPage();
      this.hasOpened = true;
    } catch (error) {
      this.failures++;
      // A busy server turns one try away now and then, which is no reason to alarm anyone.
      if (this.failures > 1 || !(error instanceof BusyError)) this.connection = 'lost';
      if (!(error instanceof WrongLinkError)) return;
      this.connection = 'wrong link';
      await this.storage.forgetDeadLink();
    }
  }

  private planNextTry(began: number): void {
    const { card } = this.stored;
    const wait =
      card && this.failures === 0
        ? pollDelay(card, Math.random()) - (Date.now() - began)
        : retryDelay(this.failures, Math.random());
    this.timer = setTimeout(() => {
      if (!document.hidden || nextToSend(this.stored)) void this.sync();
    }, wait);
  }

  private async exchange(): Promise<void> {
    const sending = nextToSend(this.stored);
    if (!sending) return this.refresh();
    const { badge, answer } = sending;
    const response = await this.request(answer ? 'PUT' : 'DELETE', `scorecard/${badge}`, answer ?? undefined);
    if ([404, 409].includes(response.status)) {
      await this.refresh();
      if (!answer) return this.storage.save({ unsent: this.unsentAfter(sending) }); // There is nothing to take back.
      if (!isSame(nextToSend(this.stored), sending)) return;
    }
    const card = await cardIn(response);
    this.storage.saveCard(card, this.unsentAfter(sending));
  }

  /** An answer that has changed since it was sent must be sent again. */
  private unsentAfter({ badge, answer }: Sending): StoredCard['unsent'] {
    const { unsent } = this.stored;
    const { [badge]: latest, ...others } = unsent;
    return isSame(latest, answer) ? others : unsent;
  }

  private async refresh(): Promise<void> {
    this.storage.saveCard(await cardIn(await this.request('GET', 'scorecard')));
  }

  private request(method: string, path: string, body?: object): Promise<Response> {
    // AbortSignal.timeout would do, but older phones lack it.
    const controller = new AbortController();
    setTimeout(() => controller.abort(), GIVE_UP_AFTER);
    const headers = { authorization: `Bearer ${encodeURIComponent(this.key)}`, 'content-type': 'application/json' };
    return fetch(path, { method, headers, body: JSON.stringify(body), signal: controller.signal });
  }
}

class WrongLinkError extends Error {}
class BusyError extends Error {}

function cardIn(response: Response): Promise<Scorecard> {
  if (response.status === 401) throw new WrongLinkError();
  if (!response.ok) throw new BusyError(`The server answered ${response.status}.`);
  return response.json();
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

import type { Answer, Scorecard } from '../../evening/scorecard.ts';
import { recallJson, remember } from '../storage.ts';

/** Longer than the function may run, so that an answer can't land after the one that replaces it. */
const GIVE_UP_AFTER = 15_000;
const [FIRST_RETRY, SLOWEST_RETRY, REFRESH] = [1_000, 30_000, 40_000];

/** What the phone keeps, so that it outlasts a reload, and two tabs of one card agree. */
export interface Kept {
  /** As the server last gave it. */
  readonly card?: Scorecard;
  /** The answers that the server hasn't acknowledged, by badge. */
  readonly unsent: Readonly<Record<number, Answer>>;
}

export type Connection = 'fine' | 'lost' | 'wrong link';

/** Keeps a guest's answers until they are acknowledged. One request runs at a time, so they arrive in order. */
export class Outbox {
  connection: Connection = 'fine';
  private readonly key: string;
  private readonly place: string;
  private readonly onChange: () => void;
  private failures = 0;
  private isSyncing = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(key: string, onChange: () => void) {
    this.key = key;
    // The secret is left out, so that unsent answers carry over to a replaced link.
    this.place = `matchmaker-card-${key.split('.', 2).join('.')}`;
    this.onChange = onChange;
  }

  get kept(): Kept {
    return recallJson<Kept>(this.place, { unsent: {} });
  }

  answer(badge: number, change: Answer): void {
    const { card, unsent } = this.kept;
    const { rating, decision } = unsent[badge] ?? card?.dates.find((date) => date.badge === badge) ?? {};
    this.keep({ card, unsent: { ...unsent, [badge]: { rating, decision, ...change } } });
    void this.sync();
  }

  /** Sends what is unsent, or else looks for news, and plans the next try. */
  async sync(): Promise<void> {
    if (this.isSyncing) return;
    this.isSyncing = true;
    clearTimeout(this.timer);
    try {
      do await this.exchange();
      while (this.nextToSend() !== undefined);
      this.failures = 0;
      this.connection = 'fine';
    } catch (error) {
      this.failures++;
      this.connection = error instanceof WrongLinkError ? 'wrong link' : 'lost';
      // An evening that was deleted shouldn't live on in its guests' phones.
      if (error instanceof WrongLinkError) this.keep({ unsent: this.kept.unsent });
    }
    this.isSyncing = false;
    this.onChange();
    if (this.connection !== 'wrong link') this.planNextTry();
  }

  private planNextTry(): void {
    const wait = this.failures > 0 ? Math.min(SLOWEST_RETRY, FIRST_RETRY * 2 ** (this.failures - 1)) : REFRESH;
    // The bell sets every phone off at once, and the randomness spreads their retries.
    const spread = wait * (0.5 + Math.random() / 2);
    this.timer = setTimeout(() => {
      if (!document.hidden || this.nextToSend() !== undefined) void this.sync();
    }, spread);
  }

  /** An answer that can't be taken now stays on the phone, in case the evening reopens or the date comes back. */
  private nextToSend(): number | undefined {
    const { card, unsent } = this.kept;
    return card?.state === 'open' ? card.dates.find(({ badge }) => unsent[badge])?.badge : undefined;
  }

  private async exchange(): Promise<void> {
    const badge = this.nextToSend();
    if (badge === undefined) return this.refresh();
    const sent = JSON.stringify(this.kept.unsent[badge]);
    const response = await this.request(`scorecard/${badge}`, sent);
    if ([404, 409].includes(response.status)) {
      await this.refresh();
      if (this.nextToSend() !== badge) return;
    }
    const card = await cardIn(response);
    const { [badge]: latest, ...others } = this.kept.unsent;
    const isStillLatest = latest === undefined || JSON.stringify(latest) === sent;
    this.keep({ card, unsent: isStillLatest ? others : { ...others, [badge]: latest } });
  }

  private async refresh(): Promise<void> {
    const card = await cardIn(await this.request('scorecard'));
    this.keep({ ...this.kept, card });
  }

  private request(path: string, body?: string): Promise<Response> {
    // AbortSignal.timeout would do, but older phones lack it.
    const controller = new AbortController();
    setTimeout(() => controller.abort(), GIVE_UP_AFTER);
    const headers = { authorization: `Bearer ${encodeURIComponent(this.key)}`, 'content-type': 'application/json' };
    return fetch(path, { method: body ? 'PUT' : 'GET', headers, body, signal: controller.signal });
  }

  private keep(kept: Kept): void {
    remember(this.place, JSON.stringify(kept));
  }
}

class WrongLinkError extends Error {}

function cardIn(response: Response): Promise<Scorecard> {
  if (response.status === 401) throw new WrongLinkError();
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

import type { EveningView, Progress } from '../../../evening/views/types.ts';
import { callForJson, poll, queryFor } from '../api.ts';
import { ANSWERS_POLL, CLOCK_POLL } from '../delays.ts';

/** One missed poll is common at the bell, and needs no message. */
const MISSES_TO_MENTION = 3;

/** Follows an evening by its progress, which is small, and reads the whole only when its revision has changed. */
export class EveningPoller {
  evening?: EveningView;
  /** When the timer arrived. */
  heardAt = 0;
  trouble?: unknown;
  private readonly path: string;
  private readonly onChange: () => void;
  private answersHeardAt = 0;
  private misses = 0;
  private isLooking = false;
  /** How many whole evenings have been asked for, and how many of those are still to come. */
  private asked = 0;
  private awaited = 0;

  constructor(id: string, onChange: () => void) {
    this.path = `evenings/${id}`;
    this.onChange = onChange;
  }

  open(): Promise<EveningView> {
    return this.show(() => callForJson('GET', this.path));
  }

  /** Starts looking, and gives the way to stop. */
  start(): () => void {
    const keepUp = (): void => void this.keepUp();
    const timer = setInterval(keepUp, CLOCK_POLL);
    document.addEventListener('visibilitychange', keepUp);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', keepUp);
    };
  }

  /** Shows the evening that a request answers with, unless a later request has been made. */
  async show(request: () => Promise<EveningView>): Promise<EveningView> {
    const own = ++this.asked;
    this.awaited++;
    const evening = await request().finally(() => this.awaited--);
    if (own === this.asked) this.hear(evening, true);
    return evening;
  }

  private async keepUp(): Promise<void> {
    if (!this.evening || this.isLooking || this.awaited > 0 || document.hidden) return;
    this.isLooking = true;
    try {
      await this.lookForNews(this.evening);
    } catch (error) {
      if (++this.misses >= MISSES_TO_MENTION) this.trouble = error;
      this.onChange();
    }
    this.isLooking = false;
  }

  private async lookForNews(known: EveningView): Promise<void> {
    const { asked } = this;
    const wantsAnswers = known.state === 'open' && Date.now() - this.answersHeardAt >= ANSWERS_POLL;
    const since = wantsAnswers ? known.asOf : undefined;
    const progress = await poll<Progress>(`${this.path}/progress?${queryFor({ since })}`);
    if (asked !== this.asked) return; // A change was made meanwhile, and its answer is newer.
    if (progress.revision !== known.revision) return void (await this.open());
    const { round, timer } = progress;
    this.hear({ ...(wantsAnswers ? withAnswers(known, progress) : known), round, timer }, wantsAnswers);
  }

  private hear(evening: EveningView, hasAnswers: boolean): void {
    this.evening = evening;
    this.heardAt = Date.now();
    if (hasAnswers) this.answersHeardAt = this.heardAt;
    this.misses = 0;
    this.trouble = undefined;
    this.onChange();
  }
}

function withAnswers(evening: EveningView, { asOf, guests }: Progress): EveningView {
  const changed = new Map(guests.map((guest) => [guest.badge, guest]));
  return { ...evening, asOf, guests: evening.guests.map((guest) => ({ ...guest, ...changed.get(guest.badge) })) };
}

import type { Words } from './words.ts';
import { longDate } from './words.ts';

/** Where and when an evening is. */
export interface Details {
  /** As `YYYY-MM-DD`. */
  readonly date?: string;
  /** As `HH:MM`, on the venue's clocks. */
  readonly time?: string;
  /** Such as `Europe/London`. */
  readonly timeZone?: string;
  readonly venue?: string;
  /** Plain text, which may have several lines. */
  readonly about?: string;
  readonly cancelled?: true;
}

export function detailsOf({ date, time, timeZone, venue, about, cancelled }: Details): Details {
  return { date, time, timeZone, venue, about, cancelled };
}

/** "Monday 12 July 2027, 19:30". It is the venue's time wherever the reader is, since that is where they will go. */
export function whenInWords({ date, time }: Details, words: Pick<Words, 'locale'>): string | undefined {
  const { locale } = words;
  const day = date && longDate(date, words, 'full');
  const hour =
    time && new Date(`2000-01-01T${time}Z`).toLocaleTimeString(locale, { timeStyle: 'short', timeZone: 'UTC' });
  return [day, hour].filter(Boolean).join(', ') || undefined;
}

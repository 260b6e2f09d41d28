import type { Kind } from '../words/languages.ts';

/** What the organiser's report and page call two guests who are matched. */
export interface Terms {
  readonly couple: string;
  readonly Couples: string;
  readonly Partner: string;
  readonly further: string;
  readonly beOne: string;
}

export function termsFor(kind?: Kind): Terms {
  return kind === 'friends'
    ? {
        couple: 'friendship',
        Couples: 'Friendships',
        Partner: 'Friend',
        further: 'Further friendships',
        beOne: 'be introduced',
      }
    : { couple: 'couple', Couples: 'Couples', Partner: 'Partner', further: 'Further matches', beOne: 'be a couple' };
}

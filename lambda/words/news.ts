import type { Words } from './words.ts';

interface Outcome {
  readonly matches: number;
  readonly friends: number;
  /** They never came. */
  readonly missed?: boolean;
}

/** How a guest's results begin, on a card or a slip. Matches or friends come first, if there are any. */
export function newsOf({ matches, friends, missed }: Outcome, words: Words): { headline: string; text: string } {
  const { results } = words;
  if (matches > 0) return { headline: words.matched(matches), text: results.thanks };
  if (friends > 0) return { headline: results.newFriends(friends), text: results.thanks };
  if (missed) return { headline: results.missedYou, text: results.missed };
  return { headline: results.thankYou, text: `${results.none} ${results.notANo}` };
}

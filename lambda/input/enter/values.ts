import { quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { BLANK, POINT, TOP_RATING } from '../../matching/model.ts';
import type { Scale } from '../../matching/reading.ts';
import type { Cell } from '../containers/cell.ts';
import type { Gives, Meaning } from '../interpret/plan.ts';
import { DECISION } from '../ledger/entries.ts';

/** Places past this couldn't each be a hundredth apart. */
const MOST_PLACES = 901;

const EXPECTED: Readonly<Record<Scale, string>> = {
  rating: `isn't a rating. Expected a number from 1 to 10, 0 for "no thanks", or nothing for "did not meet".`,
  rank: `isn't a rank. Expected 1 for the first choice, 2 for the second, and so on up to ${MOST_PLACES}.`,
  percent: "isn't a score out of 100.",
};

/** A cell among ratings as an entry's value, or undefined if it can't be one. A rank stays its place, in hundredths. */
export function ratingIn({ kind, number, said }: Cell, scale: Scale): number | undefined {
  if (kind === 'empty' || kind === 'nothing') return BLANK;
  if (kind === 'decision') return said === 'no' ? 0 : said === 'friend' ? DECISION.friend : undefined;
  if (number === 0) return 0;
  if (scale === 'rank') return number >= 1 && number <= MOST_PLACES ? Math.round(number * POINT) : undefined;
  const rating = Math.round(exactRating(number, scale));
  return rating >= (scale === 'percent' ? 1 : POINT) && rating <= TOP_RATING ? rating : undefined;
}

/** The allowance is for binary fractions, such as a spreadsheet's 6.199999999999999. */
export function isRounded({ number }: Cell, scale: Scale): boolean {
  const exact = exactRating(number, scale);
  return Math.abs(exact - Math.round(exact)) > 1e-6;
}

/** What a cell among yeses and noes says, or undefined if it is neither. */
export function meaningOf({ isBlank, number, said }: Cell, crossIsNo: boolean): Meaning | undefined {
  if (isBlank) return 'blank';
  if (said === 'cross') return crossIsNo ? 'no' : 'yes';
  return said ?? (number === 1 ? 'yes' : number === 0 ? 'no' : undefined);
}

/** A yes, a no or a blank as an entry's value. Being named in a list is a yes. */
export function valueOfMeaning(meaning: Meaning, gives: Gives): number {
  if (gives === 'condition') return meaning === 'yes' ? BLANK : DECISION.unmet;
  if (meaning === 'blank') return BLANK;
  if (gives === 'veto') return meaning === 'no' ? BLANK : DECISION.veto;
  if (gives === 'friendship') return meaning === 'no' ? BLANK : DECISION.alsoFriend;
  return gives === 'rating' && meaning === 'no' ? 0 : DECISION[meaning];
}

export function notARating({ text, number }: Cell, scale: Scale): string {
  const advice =
    scale === 'rating' && number > 10 && number <= 100 ? useOption('scale', 'percent, if all are out of 100') : '';
  return `Found ${quote(text)}, which ${EXPECTED[scale]}${advice}`;
}

export function notADecision({ text }: Cell): string {
  return `Found ${quote(text)}, which isn't a decision. Expected yes, no or friend, a tick, or nothing.`;
}

function exactRating(number: number, scale: Scale): number {
  return number * (scale === 'percent' ? POINT / 10 : POINT);
}

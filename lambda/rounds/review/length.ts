import { counted } from '../../common/wording.ts';
import type { Round } from '../model.ts';

/** A round is worth everyone's time while it has at least this share of the fullest round's dates. */
const WORTHWHILE = 1 / 2;

interface RoundFill {
  readonly dates: number;
  /** Its dates, as a percentage of the fullest round's. */
  readonly percentFull: number;
  /** The dates up to its end, as a percentage of the night's. It is rounded down, so 100 means all. */
  readonly percentDone: number;
}

export interface Length {
  readonly rounds: readonly RoundFill[];
  /** Where the last rounds are thin: how many rounds to play, and a sentence that says so. */
  readonly stop?: { readonly after: number; readonly text: string };
}

export function lengthOf(plan: readonly Round[], pastCount: number): Length {
  const total = plan.flat().length;
  const fullest = fullestOf(plan);
  let done = 0;
  const rounds = plan.map(({ length: dates }) => {
    done += dates;
    return { dates, percentFull: percent(dates, fullest), percentDone: percent(done, total) };
  });
  const after = Math.max(pastCount, plan.findLastIndex(({ length }) => length >= WORTHWHILE * fullest) + 1);
  if (after === 0 || after >= plan.length) return { rounds };
  const text = `${counted(after, 'round gives', 'rounds give')} ${rounds[after - 1].percentDone}% of the dates.`;
  return { rounds, stop: { after, text } };
}

export function fullestOf(plan: readonly Round[]): number {
  return Math.max(0, ...plan.map(({ length }) => length));
}

function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.floor((100 * part) / whole);
}

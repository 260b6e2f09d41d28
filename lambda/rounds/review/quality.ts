import { counted, listed } from '../../common/wording.ts';
import { Bound, type Merit, meritOf } from '../bound/bound.ts';
import { meetingsOfEach, type Night, type Round } from '../model.ts';
import { outlookOf } from '../outlook.ts';

/** How a plan compares with what no plan can beat. The numbers are for the whole night, with its past. */
export interface Quality {
  readonly text: string;
  readonly isBest: boolean;
  readonly plan: Merit;
  readonly bound: Merit;
}

export function qualityOf(night: Night, rounds: readonly Round[], pastCount: number): Quality {
  const past = rounds.slice(0, pastCount);
  const outlook = outlookOf(night, past);
  const datesOfEach = meetingsOfEach(night, rounds).map(({ length }) => length);
  const plan = { ...meritOf(outlook, datesOfEach, rounds.length), dates: rounds.flat().length };
  const limits = new Bound(outlook);
  const bound = {
    worstOff: limits.worstOffFrom(plan.worstOff),
    dates: past.flat().length + limits.dates,
    rounds: past.length + limits.rounds,
  };
  const gaps = gapsBetween(plan, bound);
  const size = `${counted(plan.dates, 'date')} in ${counted(plan.rounds, 'round')}`;
  const best = `No plan could do better${past.length > 0 ? ' from here' : ''} than ${size}.`;
  const text = gaps.length > 0 ? `This plan has ${size}, and the best might have up to ${listed(gaps)}.` : best;
  return { text: bound.dates === 0 ? 'No two guests can meet.' : text, isBest: gaps.length === 0, plan, bound };
}

function gapsBetween(plan: Merit, bound: Merit): string[] {
  const gaps: [number, string, string][] = [
    [bound.worstOff - plan.worstOff, 'more date for the guest with fewest', 'more dates for the guest with fewest'],
    [bound.dates - plan.dates, 'more date in all', 'more dates in all'],
    [plan.rounds - bound.rounds, 'round fewer', 'rounds fewer'],
  ];
  return gaps.filter(([gap]) => gap > 0).map(([gap, one, many]) => counted(gap, one, many));
}

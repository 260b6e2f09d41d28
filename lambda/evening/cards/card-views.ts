import { labelsOf } from '../guests/labels.ts';
import { areApart, areDatesSecret, type Plan, type State } from '../plan.ts';
import { introductionsTo } from '../results/contacts.ts';
import type { CardDate, Introductions } from './scorecard.ts';

/** What the plan puts on one guest's card. */
export interface CardView extends Partial<Introductions> {
  readonly name: string;
  readonly evening: string;
  readonly state: State;
  readonly absent?: true;
  readonly waiting?: true;
  readonly gaveUp?: true;
  readonly repliesApplied?: number;
  readonly dates: readonly CardDate[];
  /** The badges of the guests who are erased. */
  readonly gone?: readonly number[];
}

export function cardViewsOf(plan: Plan): CardView[] {
  const labels = labelsOf(plan);
  const dates = datesOfEach(plan, labels);
  const gone = plan.guests.flatMap(({ erased }, guest) => (erased ? [guest + 1] : []));
  return plan.guests.map(({ name, signedUpAs = name, absent, waiting, gaveUp, repliesApplied }, guest) => {
    // A label such as "Sam L." would say that another Sam is coming.
    const seesNoOthers = waiting || areDatesSecret(plan) || (gaveUp && dates[guest].length === 0);
    return {
      name: seesNoOthers ? signedUpAs : labels[guest],
      evening: plan.name,
      state: plan.state,
      absent: (absent && !waiting && !gaveUp) || undefined,
      waiting,
      gaveUp,
      repliesApplied,
      dates: seesNoOthers ? [] : dates[guest],
      gone,
      ...(plan.state === 'published' && introductionsTo(plan, guest, labels)),
    };
  });
}

function datesOfEach(plan: Plan, labels: readonly string[]): CardDate[][] {
  const dates = plan.guests.map((): CardDate[] => []);
  plan.rounds.forEach((meetings, index) => {
    const round = index + 1;
    for (const { table, first, second } of meetings) {
      if (plan.guests[first].erased || plan.guests[second].erased) continue;
      // Until a round has begun, an early answer can make one that lies ahead look past.
      if (round > plan.round && areApart(plan, first, second)) continue;
      dates[first].push({ round, table, badge: second + 1, name: labels[second] });
      dates[second].push({ round, table, badge: first + 1, name: labels[first] });
    }
  });
  return dates;
}

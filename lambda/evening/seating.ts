import { StateError } from '../common/errors.ts';
import { InvalidError } from '../common/invalid.ts';
import { planRounds } from '../rounds/plan.ts';
import type { Context, Plan } from './plan.ts';

export interface SeatingChanges {
  /** The first round that may change. The default is the first that hasn't begun. */
  readonly fromRound?: number;
  readonly rounds?: number;
}

/** Plans the rounds to come for the guests as they now are. */
export function reseat(plan: Plan, changes: SeatingChanges, context: Pick<Context, 'lastAnswered'>): Plan {
  const past = plan.rounds.slice(0, firstToChange(plan, changes, context.lastAnswered) - 1);
  const mostRounds = changes.rounds ?? plan.mostRounds;
  return { ...plan, mostRounds, rounds: planRounds(plan.guests, plan.apart, past, mostRounds) };
}

function firstToChange({ round, rounds }: Plan, { fromRound }: SeatingChanges, lastAnswered: number): number {
  if (fromRound === undefined) return Math.min(round || lastAnswered, rounds.length) + 1;
  if (fromRound <= round) throw new StateError(`Round ${round} has begun, so only later rounds can change.`);
  if (fromRound > rounds.length + 1)
    throw new InvalidError(`In fromRound: There are only ${rounds.length} rounds so far.`);
  return fromRound;
}

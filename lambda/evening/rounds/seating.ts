import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import type { Attendee, Meeting, Night } from '../../rounds/model.ts';
import { planNight } from '../../rounds/plan.ts';
import { repairNight } from '../../rounds/repair.ts';
import { type Review, reviewNight } from '../../rounds/review.ts';
import { unrecognised } from '../guests/earlier.ts';
import { areApart, areDatesSecret, type Context, type Plan } from '../plan.ts';

/** Null lifts a limit. */
export interface SeatingChanges {
  /** The first round that may change. The default is the first that hasn't begun. */
  readonly fromRound?: number;
  /** Plans the rounds to come anew. Without it, they are repaired. */
  readonly afresh?: boolean;
  readonly rounds?: number | null;
  readonly tables?: number | null;
  readonly seated?: string | null;
}

/** Fits the rounds to come to the guests as they now are. */
export function reseat(before: Plan, changes: SeatingChanges, context: Pick<Context, 'lastAnswered'>): Plan {
  const { rounds: most = before.mostRounds, tables = before.tables, seated = before.seated } = changes;
  const plan = { ...before, mostRounds: most ?? undefined, tables: tables ?? undefined, seated: seated ?? undefined };
  const pastCount = firstToChange(plan, changes, context.lastAnswered) - 1;
  const [past, planned] = [plan.rounds.slice(0, pastCount), plan.rounds.slice(pastCount)];
  const night = nightOf(plan);
  // Rounds that no guest has seen can be planned afresh.
  const { afresh = areDatesSecret(plan) } = changes;
  const rounds = afresh ? planNight(night, past) : repairNight(night, past, planned);
  return { ...plan, rounds, review: reviewNight(night, rounds, pastCount) };
}

/**
 * A repair leaves alone the rounds that it takes for past, and none is made while the evening is closed. Such a round
 * can still come to be played, so a pair who are kept apart are taken out of every round after `begun`.
 */
export function partPairs(plan: Plan, begun: number): Plan {
  return dropDates(plan, begun, ({ first, second }) => areApart(plan, first, second));
}

/** A round that has been undone is still to come, so those who have left since it began must come out of it. */
export function dropAbsentees(plan: Plan): Plan {
  return dropDates(plan, plan.round, ({ first, second }) => plan.guests[first].absent || plan.guests[second].absent);
}

function dropDates(plan: Plan, begun: number, isOff: (meeting: Meeting) => boolean | undefined): Plan {
  if (!plan.rounds.slice(begun).flat().some(isOff)) return plan;
  const rounds = plan.rounds.map((round, index) => (index < begun ? round : round.filter((date) => !isOff(date))));
  return { ...plan, rounds, review: undefined };
}

/** The stored review is dropped whenever it may be out of date. */
export function reviewOf(plan: Plan): Review {
  const review = plan.review ?? reviewNight(nightOf(plan), plan.rounds, Math.min(plan.round, plan.rounds.length));
  return { ...review, warnings: [...review.warnings, ...unrecognised(plan)] };
}

function nightOf(plan: Plan): Night {
  const { guests, apart, metBefore = [], mostRounds, tables, seated } = plan;
  return { guests: [...guests, ...placeholders(plan)], apart: [...apart, ...metBefore], mostRounds, tables, seated };
}

/** While only one of a sign-up's groups has members, they would be taken for one pool. An absentee for each group prevents that. */
function placeholders({ signUp, guests }: Plan): Attendee[] {
  const groups = new Set(guests.flatMap(({ group }) => (group ? [nameKey(group)] : [])));
  return groups.size > 1 ? [] : (signUp?.groups ?? []).map(({ name }) => ({ name, group: name, absent: true }));
}

function firstToChange({ round, rounds }: Plan, { fromRound }: SeatingChanges, lastAnswered: number): number {
  if (fromRound === undefined) return Math.min(round || lastAnswered, rounds.length) + 1;
  if (fromRound <= round) throw new StateError(`Round ${round} has begun, so only later rounds can change.`);
  if (fromRound > rounds.length + 1)
    throw new InvalidError(`In fromRound: There are only ${rounds.length} rounds so far.`);
  return fromRound;
}

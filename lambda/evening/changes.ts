import { InvalidError, StateError } from '../common/errors.ts';
import { hasPassed } from '../common/time.ts';
import { changeDetails, checkDetails, checkNotCancelled, type DetailChanges } from './announcing/details.ts';
import { changeDeadline, type DeadlineChanges } from './clock/deadline.ts';
import { changeTimer, NEW_TIMER, type TimerChanges } from './clock/timer.ts';
import { allowAgain, keepApart, type NamePair } from './guests/apart.ts';
import { applyRules } from './guests/apply-rules.ts';
import { type Merge, mergeGuests } from './guests/duplicates.ts';
import { addEarlierPairs } from './guests/earlier.ts';
import {
  addGuests,
  changeGuest,
  checkGuests,
  type Edit,
  editGuests,
  eraseGuests,
  guestCalled,
  type Marks,
  markGuests,
} from './guests/guests.ts';
import { type Context, isPublished, type NewGuest, type Plan, type Settings } from './plan.ts';
import { dropAbsentees, partPairs, reseat, reviewOf, type SeatingChanges } from './rounds/seating.ts';
import { admit, fillPlaces } from './sign-up/places.ts';
import { changeSignUp, inSignUpPool, type SignUpChanges } from './sign-up/sign-up.ts';

type Names = readonly string[];

export interface NewEvening extends Settings, Pick<SeatingChanges, 'rounds' | 'tables' | 'seated'> {
  readonly guests: readonly NewGuest[];
  readonly apart?: readonly NamePair[];
  readonly minutes?: number;
  readonly signUp?: SignUpChanges;
}

/** What an organiser can ask for in one request. Guests are given by name. */
export interface Changes
  extends SeatingChanges,
    TimerChanges,
    DeadlineChanges,
    DetailChanges,
    Marks,
    Pick<NewEvening, 'apart' | 'signUp'> {
  readonly reopen?: boolean;
  readonly round?: number;
  readonly replyTo?: string;
  readonly add?: readonly NewGuest[];
  readonly admit?: Names;
  readonly edit?: readonly Edit[];
  readonly remove?: Names;
  readonly allow?: readonly NamePair[];
  readonly merge?: readonly Merge[];
  readonly newLink?: string;
  readonly newJoinLink?: boolean;
  readonly newDoorKey?: boolean;
}

/** These only make sense while there are rounds to come. */
const SEATING_FIELDS = [
  'add',
  'admit',
  'allow',
  'merge',
  'absent',
  'present',
  'fromRound',
  'afresh',
  'rounds',
  'tables',
  'seated',
] as const;

export function newPlan(id: string, evening: NewEvening, context: Context): Plan {
  const { guests, apart = [], rounds, tables, seated, signUp, minutes = NEW_TIMER.minutes, ...settings } = evening;
  if (guests.length < 2 && !signUp)
    throw new InvalidError('In guests: An evening needs at least two guests, or sign-up.');
  checkDetails(settings);
  const createdAt = new Date(context.now).toISOString();
  const empty: Plan = {
    version: 2,
    id,
    revision: 0,
    contentRevision: 0,
    applied: [],
    ...settings,
    createdAt,
    changedAt: createdAt,
    state: 'open',
    guests: [],
    apart: [],
    rounds: [],
    round: 0,
    timer: { minutes },
    doorSecret: context.newSecret(),
  };
  const invited = addGuests(changeDeadline(empty, settings, context.now), guests, context);
  const listed = inSignUpPool(signUp ? changeSignUp(invited, signUp, context) : invited);
  checkGuests(listed, 'guests');
  const paired = addEarlierPairs(keepApart(listed, apart), context.earlier);
  const ruled = applyRules(paired, context);
  const plan = reseat(ruled, { rounds, tables, seated }, context);
  // If a standing rule leaves no dates, the evening is still made, so that the organiser can see the rule at work.
  if (plan.rounds.length === 0 && !signUp && ruled === paired)
    throw new InvalidError(['In guests: No two guests can meet.', ...reviewOf(plan).warnings].join(' '));
  return plan;
}

/** Makes all of the changes, or throws. The round comes first, so that the rest can't touch one that has begun. */
export function applyChanges(stored: Plan, changes: Changes, context: Context): Plan {
  const opened = changes.reopen ? reopen(stored, context.now) : stored;
  const { round = opened.round, replyTo } = changes;
  const announced = changeDetails(replyTo ? { ...opened, replyTo } : opened, changes);
  const begun = beginRound(changeDeadline(announced, changes, context.now), round);
  const timed = { ...begun, timer: changeTimer(begun.timer, changes, context.now) };
  const listed = changeGuests(changeKeys(timed, changes, context), changes, context);
  const placed = addEarlierPairs(fillPlaces(applyRules(listed, context)), context.earlier);
  const plan = round < stored.round ? dropAbsentees(placed) : placed;

  const needsRounds = SEATING_FIELDS.some((field) => changes[field] !== undefined) || isRegrouped(stored, plan);
  if (needsRounds) checkOpen(plan);
  const isOutOfDate = plan.state === 'open' && (plan !== placed || whoCanMeet(plan) !== whoCanMeet(stored));
  const seated = needsRounds || isOutOfDate ? reseat(plan, changes, context) : plan;
  return round > 0 ? partPairs(seated, Math.min(round, stored.round)) : seated;
}

/** Applies the standing rules as a change of their own. If they change nothing, it gives the same plan back. */
export function enforceRules(plan: Plan, context: Context): Plan {
  return applyRules(plan, context) === plan ? plan : applyChanges(plan, {}, context);
}

/** A deadline that has passed is lifted, or the evening would close again at once. */
function reopen(plan: Plan, now: number): Plan {
  if (isPublished(plan)) throw new StateError('The matches are published, so the evening can no longer reopen.');
  const opened: Plan = { ...plan, state: 'open', closing: undefined };
  return hasPassed(plan.closeAt, now) ? changeDeadline(opened, { closeAt: null }, now) : opened;
}

/** Naming the present round does nothing, so two devices can both ask for it. */
function beginRound(plan: Plan, round: number): Plan {
  if (round === plan.round) return plan;
  if (round > plan.round) checkNotCancelled(plan);
  if (round > plan.rounds.length) throw new InvalidError(`In round: There are only ${plan.rounds.length} rounds.`);
  return { ...plan, round, timer: { minutes: plan.timer.minutes } };
}

function changeKeys(before: Plan, { newLink, newDoorKey, newJoinLink }: Changes, { newSecret }: Context): Plan {
  let plan = before;
  if (newLink !== undefined)
    plan = changeGuest(plan, guestCalled(plan, newLink, 'newLink'), { secret: newSecret(), addedBy: undefined });
  if (newDoorKey) plan = { ...plan, doorSecret: newSecret() };
  if (!newJoinLink) return plan;
  if (!plan.signUp) throw new StateError('This evening has no sign-up.');
  return { ...plan, signUp: { ...plan.signUp, secret: newSecret() } };
}

/** Editing comes last, so every name in a request is one from before it. */
function changeGuests(before: Plan, changes: Changes, context: Context): Plan {
  const {
    remove = [],
    add = [],
    admit: admitted = [],
    apart = [],
    allow = [],
    merge = [],
    edit = [],
    signUp,
  } = changes;
  const called = (names: Names, field: string): number[] => names.map((name) => guestCalled(before, name, field));
  let plan = eraseGuests(before, called(remove, 'remove'));
  plan = called(admitted, 'admit').reduce(admit, plan);
  plan = addGuests(plan, add, context);
  plan = inSignUpPool(signUp ? changeSignUp(plan, signUp, context) : plan);
  plan = markGuests(plan, changes);
  plan = keepApart(allowAgain(plan, allow, context), apart);
  plan = merge.reduce((own, twice) => mergeGuests(own, twice, context), plan);
  plan = editGuests(plan, edit);
  const listing = (['add', 'admit', 'edit', 'signUp'] as const).find((field) => changes[field] !== undefined);
  if (listing) checkGuests(plan, listing);
  return plan;
}

function whoCanMeet({ guests, apart, metBefore }: Plan): string {
  return JSON.stringify([guests.map(({ absent = false }) => absent), apart, metBefore]);
}

/** Whether an edit has changed whom somebody can meet. */
function isRegrouped(before: Plan, after: Plan): boolean {
  const seatingOf = ({ group = '', also = [], seeks = [], age, ages, stays = false }: NewGuest): string =>
    JSON.stringify([group, also, seeks, age, ages, stays]);
  return before.guests.some((guest, index) => {
    const edited = after.guests[index];
    return !edited.erased && seatingOf(edited) !== seatingOf(guest);
  });
}

function checkOpen(plan: Plan): void {
  if (isPublished(plan)) throw new StateError('The matches are published, so the rounds can no longer change.');
  if (plan.state !== 'open') throw new StateError('The evening is closed. Reopen it to change the rounds.');
}

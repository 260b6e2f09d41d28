import { randomBytes } from 'node:crypto';
import { StateError } from '../../common/errors.ts';
import { InvalidError } from '../../common/invalid.ts';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { planRounds } from '../../rounds/plan.ts';
import type { Guest, NewGuest, Plan } from './model.ts';
import { changePlan, createPlan, type Evening, readPlan, withCards } from './store.ts';

/** 144 bits. */
const SECRET_BYTES = 18;

export interface NewEvening {
  readonly name: string;
  readonly date?: string;
  readonly guests: readonly NewGuest[];
  readonly apart?: readonly (readonly [string, string])[];
  readonly rounds?: number;
}

/** Guests are given by name. */
export interface Changes {
  readonly add?: readonly NewGuest[];
  readonly absent?: readonly string[];
  readonly present?: readonly string[];
  readonly apart?: readonly (readonly [string, string])[];
  readonly newLink?: string;
  /** The first round to plan again. The default is the one after the last that has an answer. */
  readonly fromRound?: number;
  readonly rounds?: number;
  readonly reopen?: boolean;
}

export async function createEvening({ name, date, guests, apart, rounds }: NewEvening): Promise<Evening> {
  const id = randomBytes(12).toString('hex');
  const empty: Plan = {
    version: 1,
    id,
    revision: 1,
    changedBy: '',
    name,
    date,
    createdAt: new Date().toISOString(),
    state: 'open',
    guests: [],
    apart: [],
    rounds: [],
  };
  const plan = replanned(empty, { add: guests, apart, rounds }, 1);
  if (plan.rounds.length === 0)
    throw new InvalidError('No two guests can meet. Check their groups, and whom each seeks.');
  return withCards(await createPlan(plan));
}

export async function readEvening(id: string): Promise<Evening> {
  return withCards(await readPlan(id));
}

export async function changeEvening(id: string, changes: Changes): Promise<Evening> {
  const { reopen, newLink, ...seating } = changes;
  const replans = Object.values(seating).some((value) => value !== undefined);
  const fromRound = changes.fromRound ?? (replans ? lastAnswered(await readEvening(id)) + 1 : 1);
  const plan = await changePlan(id, (stored) => {
    if (stored.state === 'published' && (reopen || replans))
      throw new StateError('The matches are published, so the evening can no longer change.');
    const opened: Plan = reopen ? { ...stored, state: 'open', closing: undefined } : stored;
    if (replans && opened.state !== 'open')
      throw new StateError('The evening is closed. Reopen it to change the rounds.');
    const next = replans ? replanned(opened, changes, fromRound) : opened;
    const loser = newLink === undefined ? -1 : indexOf(next.guests, newLink);
    const guests = next.guests.map((guest, index) => (index === loser ? { ...guest, secret: newSecret() } : guest));
    return { ...next, guests, revision: stored.revision + 1 };
  });
  return withCards(plan);
}

function replanned(
  plan: Plan,
  { add = [], absent = [], present = [], apart = [], rounds }: Changes,
  fromRound: number,
): Plan {
  if (fromRound > plan.rounds.length + 1) throw new InvalidError(`There are only ${plan.rounds.length} rounds so far.`);
  const guests: Guest[] = [...plan.guests, ...add.map((guest) => ({ ...guest, secret: newSecret() }))];
  checkGuests(guests);
  for (const name of [...absent, ...present]) {
    const index = indexOf(guests, name);
    guests[index] = { ...guests[index], absent: absent.includes(name) };
  }
  const allApart = [...plan.apart, ...apart.map(([a, b]) => [indexOf(guests, a), indexOf(guests, b)] as const)];
  const mostRounds = rounds ?? plan.mostRounds;
  return {
    ...plan,
    guests,
    apart: allApart,
    mostRounds,
    rounds: planRounds(guests, allApart, plan.rounds.slice(0, fromRound - 1), mostRounds),
  };
}

function checkGuests(guests: readonly Guest[]): void {
  if (guests.length > MOST_GUESTS)
    throw new InvalidError(`There are ${guests.length} guests. The limit is ${MOST_GUESTS}.`);
  const keys = guests.map(({ name }) => nameKey(name));
  const twin = guests.find((_, index) => keys.indexOf(keys[index]) !== index);
  if (twin)
    throw new InvalidError(`Two guests are called ${quote(twin.name)}. Tell them apart, as in "Sam K" and "Sam T".`);
  const stray = guests.some(({ group }) => group) && guests.find(({ group }) => !group);
  if (stray) throw new InvalidError(`${quote(stray.name)} has no group, but other guests do.`);
}

function indexOf(guests: readonly Guest[], name: string): number {
  const index = guests.findIndex((guest) => nameKey(guest.name) === nameKey(name));
  if (index < 0) throw new InvalidError(`No guest is called ${quote(name)}.`);
  return index;
}

function lastAnswered({ plan, cards }: Evening): number {
  const rounds = cards.flatMap(({ dates, answers }) =>
    dates.filter(({ badge }) => answers[badge]).map(({ round }) => round),
  );
  return Math.min(
    plan.rounds.length,
    rounds.reduce((last, round) => Math.max(last, round), 0),
  );
}

function newSecret(): string {
  return randomBytes(SECRET_BYTES).toString('base64url');
}

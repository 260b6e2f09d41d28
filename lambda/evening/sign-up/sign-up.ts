import { addressIn } from '../../common/address.ts';
import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { applyRules } from '../guests/apply-rules.ts';
import { addEarlierPairs } from '../guests/earlier.ts';
import { LONGEST_NAME } from '../guests/guests.ts';
import { fingerprintOf } from '../keys.ts';
import { type Context, countPlaces, type Plan, type SignUp, type SignUpGroup } from '../plan.ts';
import { reseat } from '../rounds/seating.ts';
import { askForLink, guestsAt, LINK_GAP } from './lost-links.ts';
import { fillPlaces, freePlaces, putOnWaitingList } from './places.ts';
import type { Ticket } from './tickets.ts';

export interface SignUpChanges {
  /** By group. A group that isn't named keeps its places. */
  readonly places?: Readonly<Record<string, number>>;
  readonly open?: boolean;
  readonly askAge?: boolean;
  readonly askSeeks?: boolean;
  readonly byMail?: boolean;
}

const MOST_GROUPS = 20;

export function changeSignUp(plan: Plan, changes: SignUpChanges, { newSecret, lastAnswered }: Context): Plan {
  // Its cards would hide the dates that guests are answering about.
  if (!plan.signUp && plan.round === 0 && lastAnswered > 0)
    throw new StateError('Guests are answering already. Say which round has begun, and then open sign-up.');
  const old: SignUp = plan.signUp ?? { secret: newSecret(), groups: [], open: true, askAge: false, askSeeks: false };
  const { places = {}, open = old.open, askAge = old.askAge, askSeeks = old.askSeeks, byMail = old.byMail } = changes;
  const groups = Object.entries(places).reduce(withPlaces, old.groups);
  if (groups.length === 0 || groups.length > MOST_GROUPS)
    throw new InvalidError(`In signUp.places: Expected the places for 1 to ${MOST_GROUPS} groups.`);
  if (groups.reduce((sum, group) => sum + group.places, 0) > MOST_GUESTS)
    throw new InvalidError(`In signUp.places: The limit is ${MOST_GUESTS} in all.`);
  return { ...plan, signUp: { ...old, groups, open, askAge, askSeeks, byMail } };
}

/** A sign-up for one group is one pool, and a guest who is listed with no group is in it. */
export function inSignUpPool(plan: Plan): Plan {
  if (plan.signUp?.groups.length !== 1) return plan;
  const [{ name: group }] = plan.signUp.groups;
  return { ...plan, guests: plan.guests.map((guest) => (guest.group || guest.erased ? guest : { ...guest, group })) };
}

/** Enters the tickets that the plan hasn't got. One that was promised a place gets it, whatever has changed since. */
export function addSignUps(before: Plan, tickets: readonly Ticket[], context: Context): Plan {
  const entered = tickets.toSorted(inTurn).reduce((plan, ticket) => withTicket(plan, ticket, context.now), before);
  if (entered === before) return before;
  const ruled = applyRules(entered, context);
  // A barred guest may have had a place for a moment, which another was refused.
  const plan = addEarlierPairs(ruled === entered ? entered : fillPlaces(ruled), context.earlier);
  const whoIsComing = ({ guests }: Plan): string => String([...guests.keys()].filter((guest) => !guests[guest].absent));
  return whoIsComing(plan) === whoIsComing(before) ? plan : reseat(plan, {}, context);
}

/** Those that were promised a place, and then the rest as they came. */
function inTurn(a: Ticket, b: Ticket): number {
  return Number(b.isPromised) - Number(a.isPromised) || (a.mailedAt ?? 0) - (b.mailedAt ?? 0) || a.number - b.number;
}

/** A group never moves in the list, since its tickets are filed by its place there. */
function withPlaces(groups: readonly SignUpGroup[], [name, places]: [string, number]): readonly SignUpGroup[] {
  const at = groups.findIndex((group) => nameKey(group.name) === nameKey(name));
  return at < 0 ? [...groups, { name, places, taken: [] }] : groups.with(at, { ...groups[at], places });
}

function withTicket(before: Plan, ticket: Ticket, now: number): Plan {
  const { group: at, number, card, secret, guest, isPromised, mailedAt } = ticket;
  const { signUp, guests, state, updates } = before;
  const group = signUp?.groups[at];
  if (!group || group.taken.includes(number)) return before;
  const groups = signUp.groups.with(at, { ...group, taken: [...group.taken, number] });
  const plan = { ...before, signUp: { ...signUp, groups } };
  // A request that was repeated takes a second ticket for one card.
  if (guests.some((own) => own.card === card)) return plan;
  const repeated = mailedAt === undefined ? undefined : repeatedSignUp(plan, guest.contact, now);
  if (repeated) return repeated;

  const hasRoom = isPromised ? countPlaces(plan) < MOST_GUESTS : freePlaces(plan, group.name) > 0;
  const name = unusedName(plan, guest.name);
  const newcomer = {
    ...guest,
    name,
    signedUpAs: guest.name,
    card,
    secret,
    mailedAt,
    updatesBefore: updates,
    revision: 0,
  };
  const added = { ...plan, guests: [...guests, newcomer] };
  return hasRoom && state === 'open' ? added : putOnWaitingList(added, guests.length);
}

/** By mail, one address holds one place. Whoever signs up with it again has lost their link, unless it has only just gone. */
function repeatedSignUp(plan: Plan, contact: string | undefined, now: number): Plan | undefined {
  const fingerprint = fingerprintOf(plan.id, addressIn(contact));
  const [holder] = guestsAt(plan, fingerprint);
  if (holder === undefined) return undefined;
  return now - (plan.guests[holder].mailedAt ?? 0) < LINK_GAP ? plan : askForLink(plan, fingerprint, now);
}

/** Organisers and their programs know a guest by name, so a second Sam Lee is "Sam Lee (2)" to them. */
function unusedName({ guests }: Plan, name: string): string {
  const used = new Set(guests.map((guest) => nameKey(guest.name)));
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : '';
    const own = name.slice(0, LONGEST_NAME - suffix.length) + suffix;
    if (!used.has(nameKey(own))) return own;
  }
}

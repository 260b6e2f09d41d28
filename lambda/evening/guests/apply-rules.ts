import { pairKey, pairOf } from '../../rounds/model.ts';
import { areApart, type Context, type Guest, listedGuests, type Plan } from '../plan.ts';
import { putOnWaitingList } from '../sign-up/places.ts';
import { changeGuest } from './guests.ts';
import { type Barred, hashesOf, isBarred, type StandingRules } from './standing-rules.ts';

/** Copies the rules' pairs and bars into the plan. With nothing to change, it gives the same plan back. */
export function applyRules(plan: Plan, { rules, lastAnswered }: Pick<Context, 'rules' | 'lastAnswered'>): Plan {
  if (!rules) return plan;
  const ruled = new Map(pairsUnder(rules, plan).map((pair) => [pairKey(pair), pair]));
  const added = [...ruled.values()].filter(([a, b]) => !areApart(plan, a, b));
  const parted = added.length > 0 ? { ...plan, apart: [...plan.apart, ...added] } : plan;
  return plan.state === 'open' ? applyBars(parted, barredUnder(rules), lastAnswered) : parted;
}

/** The pairs of an evening's guests whom a rule keeps apart. */
export function pairsUnder({ secret, rules }: StandingRules, plan: Plan): [number, number][] {
  const apart = rules.filter(({ kind }) => kind === 'apart');
  if (apart.length === 0) return [];
  const guestsByHash = new Map<string, number[]>();
  for (const guest of listedGuests(plan))
    for (const hash of contactsOf(plan.guests[guest]).flatMap((contact) => hashesOf(contact, secret)))
      guestsByHash.set(hash, [...(guestsByHash.get(hash) ?? []), guest]);
  const guestsWith = (hashes: readonly string[]): number[] => hashes.flatMap((hash) => guestsByHash.get(hash) ?? []);
  return apart
    .flatMap(({ people: [one, other] }) =>
      guestsWith(one).flatMap((a) => guestsWith(other).map((b): [number, number] => [a, b])),
    )
    .filter(([a, b]) => a !== b);
}

function barredUnder({ secret, rules }: StandingRules): Barred | undefined {
  const hashes = rules.filter(({ kind }) => kind === 'bar').flatMap(({ people }) => people.flat());
  return hashes.length > 0 ? { secret, hashes } : undefined;
}

/** A guest is put on the waiting list only once, so the organiser can admit them. One who has had a date stays. */
function applyBars(before: Plan, barred: Barred | undefined, lastAnswered: number): Plan {
  const havePlayed = new Set(
    before.rounds
      .slice(0, before.round || lastAnswered)
      .flat()
      .flatMap(pairOf),
  );
  let plan = before;
  for (const guest of listedGuests(before)) {
    const { contact, barred: wasBarred = false, absent } = before.guests[guest];
    if (isBarred(contact, barred) === wasBarred) continue;
    plan = changeGuest(plan, guest, { barred: !wasBarred || undefined });
    if (!wasBarred && !absent && !havePlayed.has(guest)) plan = putOnWaitingList(plan, guest);
  }
  const { signUp } = plan;
  const isSame = String(signUp?.barred?.hashes) === String(barred?.hashes);
  return !signUp || isSame ? plan : { ...plan, signUp: { ...signUp, barred } };
}

function contactsOf({ contact, wishes }: Guest): (string | undefined)[] {
  return [contact, wishes?.contact];
}

import type { Result } from '../../matching/result.ts';
import type { Guest } from '../../output/guests.ts';
import type { Introductions } from '../cards/scorecard.ts';
import { labelsOf } from '../guests/labels.ts';
import { listedGuests, type Plan } from '../plan.ts';
import { publishedFrom, standing, withNames } from './by-badge.ts';
import { introductionsTo, sharedContact, stillStands } from './contacts.ts';

/** The organiser's own record of a closing's result: the couples that still stand, under today's names. */
export function resultOf(plan: Plan, solved: Result): Result {
  return withNames(withoutWithdrawn(plan, solved), (guest) => ({
    name: plan.guests[guest].name,
    contact: sharedContact(plan.guests[guest]),
  }));
}

/** What each guest's slip or row says. Until publishing it is a preview, which has names and nobody else's contact. */
export function recipientsOf(plan: Plan, solved: Result): Guest[] {
  const labels = labelsOf(plan);
  const previews = publishedFrom(withoutWithdrawn(plan, solved), plan);
  const preview = (guest: number): Introductions => {
    const named = (others: readonly number[]) => others.map((other) => ({ badge: other + 1, name: labels[other] }));
    return { matches: named(previews[guest].matches), friends: named(previews[guest].friends) };
  };
  const tookPart = (guest: number): boolean => !plan.guests[guest].absent || isIn(solved, guest);
  return listedGuests(plan)
    .filter(tookPart)
    .map((guest) => {
      const { name, contact } = plan.guests[guest];
      const { matches, friends } = plan.state === 'published' ? introductionsTo(plan, guest, labels) : preview(guest);
      const [partner, ...further] = matches;
      return { name, contact, partner, further, friends: [...friends] };
    });
}

function withoutWithdrawn(plan: Plan, solved: Result): Result {
  return standing(solved, (a, b) => stillStands(plan, a, b));
}

function isIn({ events }: Result, guest: number): boolean {
  const badge = String(guest + 1);
  return events.some(
    ({ pairs, unmatched }) =>
      pairs.some(({ first, second }) => first === badge || second === badge) ||
      unmatched.some(({ name }) => name === badge),
  );
}

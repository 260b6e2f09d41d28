import type { Introduction, Introductions } from '../cards/scorecard.ts';
import { areApart, type Guest, type Plan } from '../plan.ts';

/**
 * The one rule for who gets whose contact. Cards, slips and lists show what this gives, and nothing else.
 * It only ever narrows what was published, so taking something back can't make a new match for anyone.
 *
 * @param labels What guests call each other: see `labelsOf`.
 */
export function introductionsTo(plan: Plan, guest: number, labels: readonly string[]): Introductions {
  const published = plan.state === 'published' ? plan.published?.[guest] : undefined;
  const introduce = (others: readonly number[] = []): Introduction[] =>
    others
      .filter((other) => stillStands(plan, guest, other))
      .map((other) => ({ badge: other + 1, name: labels[other], contact: sharedContact(plan.guests[other]) }));
  return { matches: introduce(published?.matches), friends: introduce(published?.friends) };
}

/** Whether nothing has come between two guests since they answered. One who only left early keeps their matches. */
export function stillStands(plan: Plan, a: number, b: number): boolean {
  const isWilling = ({ erased, wishes }: Guest, other: number): boolean =>
    !erased && !wishes?.takenBack?.includes(other + 1);
  return isWilling(plan.guests[a], b) && isWilling(plan.guests[b], a) && !areApart(plan, a, b);
}

/** A guest who chose an empty contact shares none. */
export function sharedContact({ contact, wishes }: Guest): string | undefined {
  return (wishes?.contact ?? contact) || undefined;
}

import { BLANK, type DatingEvent, NOBODY, POINT, scoreOf } from './model.ts';
import type { Unmatched } from './result.ts';

/** Everyone without a partner, the first group first, each with the most specific reason that is true. */
export function leftOver(event: DatingEvent, partners: readonly number[], least: number): Unmatched[] {
  const { first, second, firstRatings, secondRatings, pool } = event;
  const width = second.names.length;
  if (partners.length === width && !partners.includes(NOBODY)) return [];
  const taken = new Set(partners.filter((partner) => partner !== NOBODY));
  const unmatched: Unmatched[] = [];

  const reasonFor = (cells: readonly number[], given: Int16Array, received: Int16Array): string => {
    const best = cells.reduce((most, cell) => Math.max(most, scoreOf(given[cell], received[cell])), 0);
    if (event.decided && !cells.some((cell) => given[cell] > 0)) return 'said yes to nobody';
    if (cells.every((cell) => given[cell] === BLANK)) return 'rated nobody';
    if (best === 0) return 'no possible partner';
    if (best < least) return `no pair scores ${least / POINT} or more`;
    if (pool && taken.size === width - 1) return 'the number of guests is odd';
    return taken.size === cells.length ? 'the other group is smaller' : 'every possible partner was needed elsewhere';
  };

  first.names.forEach((name, person) => {
    if (partners[person] !== NOBODY) return;
    const cells = second.names.map((_, other) => person * width + other);
    const reason = first.absences?.[person] ?? reasonFor(cells, firstRatings, secondRatings);
    unmatched.push({ name, reason, contact: first.contacts?.[person] });
  });
  second.names.forEach((name, person) => {
    if (pool || taken.has(person)) return;
    const cells = first.names.map((_, other) => other * width + person);
    const reason = second.absences?.[person] ?? reasonFor(cells, secondRatings, firstRatings);
    unmatched.push({ name, reason, contact: second.contacts?.[person] });
  });
  return unmatched;
}

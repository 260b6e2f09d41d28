// The rules of a night, stated apart from the planner.

import assert from 'node:assert/strict';

export const keyOf = (a, b) => `${Math.min(a, b)} ${Math.max(a, b)}`;
export const keysIn = (rounds) => rounds.flat().map(({ first, second }) => keyOf(first, second));
export const involves = (guest) => (date) => date.first === guest || date.second === guest;
export const datesOf = (rounds, guest) => rounds.flat().filter(involves(guest));
export const tablesOf = (rounds, guest) => [...new Set(datesOf(rounds, guest).map(({ table }) => table))];

/** Each date with its round and table. */
export const seatsIn = (rounds) =>
  rounds.flatMap((round, at) => round.map(({ table, first, second }) => `${keyOf(first, second)} @ ${at} ${table}`));

/** Every pair who may still meet. */
export function openPairs({ guests, apart }, past = []) {
  const isPool = new Set(guests.filter(({ name }) => name).map(({ group }) => group)).size === 1;
  const seeks = (a, b) =>
    a.seeks ? [b.group, ...(b.also ?? [])].some((group) => a.seeks.includes(group)) : isPool || a.group !== b.group;
  const wants = (a, b) => !a.absent && seeks(a, b) && (!a.ages || (a.ages[0] <= b.age && b.age <= a.ages[1]));
  const barred = new Set([...apart.map(([a, b]) => keyOf(a, b)), ...keysIn(past)]);
  return guests.flatMap((a, first) =>
    guests.flatMap((b, second) =>
      first < second && wants(a, b) && wants(b, a) && !(a.stays && b.stays) && !barred.has(keyOf(first, second))
        ? [[first, second]]
        : [],
    ),
  );
}

export function assertKeepsRules(night, past, rounds) {
  const { guests, tables = Infinity, mostRounds = 50 } = night;
  const toCome = rounds.slice(past.length);
  assert.deepEqual(rounds.slice(0, past.length), past, 'the past changed');
  assert(rounds.length <= Math.max(mostRounds, past.length), 'there are too many rounds');
  assert.notEqual(toCome.at(-1)?.length, 0, 'the last round is empty');

  const open = new Set(openPairs(night, past).map(([a, b]) => keyOf(a, b)));
  for (const key of keysIn(toCome)) assert(open.delete(key), `${key} may not meet, or meet twice`);
  assert(open.size === 0 || rounds.length >= mostRounds, 'the night ends with pairs still to meet');

  for (const round of toCome) {
    assert.equal(
      new Set(round.flatMap(({ first, second }) => [first, second])).size,
      2 * round.length,
      'two dates at once',
    );
    assert.equal(new Set(round.map(({ table }) => table)).size, round.length, 'a table is used twice');
    assert(
      round.every(({ table }) => table >= 1 && table <= tables),
      'there is no such table',
    );
  }
  const staying = [...guests.keys()].filter((guest) => guests[guest].stays && !guests[guest].absent);
  if (staying.length > tables) return;
  for (const guest of staying) assert(tablesOf(toCome, guest).length <= 1, `${guest} should stay at one table`);
}

/** The most rounds running that any guest with a date sits out. */
export function longestWait(rounds) {
  const guests = new Set(rounds.flat().flatMap(({ first, second }) => [first, second]));
  const rows = [...guests].map((guest) => rounds.map((round) => (round.some(involves(guest)) ? 'x' : '.')).join(''));
  return Math.max(...rows.flatMap((row) => row.split('x').map(({ length }) => length)));
}

/** Of the guests who may meet several groups, how many there are, and how many meet only one. */
export function mixOf(night, rounds) {
  const groupsMet = (pairs) => {
    const met = night.guests.map(() => new Set());
    for (const [a, b] of pairs) {
      met[a].add(night.guests[b].group);
      met[b].add(night.guests[a].group);
    }
    return met.map(({ size }) => size);
  };
  const could = groupsMet(openPairs(night));
  const did = groupsMet(rounds.flat().map(({ first, second }) => [first, second])).filter(
    (_, guest) => could[guest] > 1,
  );
  return { several: did.length, onlyOne: did.filter((count) => count <= 1).length };
}

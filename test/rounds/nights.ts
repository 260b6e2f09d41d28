// Seeded nights, for the tests and the benchmark.

import { seeded } from '../support/events.ts';

const ALL = ['Men', 'Women', 'Non-binary'];

export const people = (count, group?, more = {}) =>
  Array.from({ length: count }, (_, index) => ({ name: `${group ?? 'Guest'} ${index + 1}`, group, ...more }));

export const nightOf = (guests, more = {}) => ({ guests, apart: [], ...more });

export const twoGroups = (men, women, more = {}) => nightOf([...people(men, 'Men'), ...people(women, 'Women')], more);

export const whole = (random, least, most) => least + Math.floor(random() * (most - least + 1));

/** One in 20 is non-binary and seeks everyone. Of the rest, 3 in 5 seek the other group, 1 their own, and 1 everyone. */
function mixedGuest(random) {
  if (random() < 0.05) return { group: 'Non-binary', seeks: ALL };
  const [group, other] = random() < 0.5 ? ['Men', 'Women'] : ['Women', 'Men'];
  return { group, seeks: [[other], [other], [other], [group], ALL][whole(random, 0, 4)] };
}

function withAges(random, guest) {
  const age = whole(random, 25, 45);
  return { ...guest, age, ages: [age - whole(random, 4, 10), age + whole(random, 4, 10)] };
}

const eitherGroup = (random) => ({ group: random() < 0.5 ? 'Men' : 'Women' });

/** Each kind draws one guest. */
export const GUESTS = {
  'two groups': eitherGroup,
  'one pool': () => ({}),
  mixed: mixedGuest,
  'a fifth seek both groups': (random) => ({
    ...eitherGroup(random),
    ...(random() < 0.2 && { seeks: ['Men', 'Women'] }),
  }),
  'two groups with age ranges': (random) => withAges(random, eitherGroup(random)),
  'one pool with age ranges': (random) => withAges(random, {}),
  'mixed with age ranges': (random) => withAges(random, mixedGuest(random)),
};

/** About one guest in ten is kept apart from another. */
export function randomNight(kind, size, seed, more = {}) {
  const random = seeded(seed);
  const guests = Array.from({ length: size }, (_, index) => ({ name: `Guest ${index + 1}`, ...GUESTS[kind](random) }));
  const apart = Array.from({ length: Math.ceil(size / 20) }, () => [
    whole(random, 0, size - 1),
    whole(random, 0, size - 1),
  ]);
  return { guests, apart, ...more };
}

/** A night of any kind, which may be short of rounds or tables, and have guests who stay or are absent. */
export function anyNight(seed, least, most) {
  const random = seeded(-seed);
  const kinds = Object.keys(GUESTS);
  const kind = kinds[seed % kinds.length];
  const size = whole(random, least, most);
  const night = randomNight(kind, size, seed, {
    mostRounds: random() < 0.5 ? whole(random, 1, Math.ceil(size / 2)) : undefined,
    tables: random() < 0.3 ? whole(random, 2, Math.max(2, size >> 1)) : undefined,
  });
  const staying = random() < 0.3 ? 2 : 0;
  const guests = night.guests.map((guest, at) => ({ ...guest, stays: at < staying, absent: random() < 0.03 }));
  return { ...night, guests, kind };
}

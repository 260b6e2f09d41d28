import { BLANK } from '../../lambda/matching/model.ts';

/** A seeded source of numbers in [0, 1): a linear congruential generator, read from its high bits. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

const normal = (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const onScale = (rating) => Math.min(10, Math.max(1, rating));

function realistic(random, people, steps) {
  const generosity = Array.from({ length: people }, () => normal(random));
  const appeal = Array.from({ length: people }, () => normal(random));
  return (rater, rated) =>
    onScale(Math.round(steps * (6.1 + generosity[rater] + appeal[rated] + 1.2 * normal(random))) / steps);
}

/** Each kind gives a function from a rater and a rated person, numbered across both groups, to a rating. */
export const KINDS = {
  realistic: (random, people) => realistic(random, people, 1),
  uniform: (random) => () => 1 + Math.floor(10 * random()),
  'all equal': () => () => 7,
  'realistic, two decimals': (random, people) => realistic(random, people, 100),
  'uniform, two decimals': (random) => () => (100 + Math.floor(901 * random())) / 100,
};

/** Alphabetic names whose order is not the order of their numbers. */
export const nameOf = (prefix, index) =>
  prefix + [1, 26, 676].map((unit) => String.fromCharCode(97 + (Math.floor((index * 7919) / unit) % 26))).join('');

/** `rate(rater, rated)` numbers the first group from 0 and the second group after it. `null` is a blank. */
export function makeEvent(first, second, rate, name = '1') {
  const namesOf = (group, prefix) =>
    Array.isArray(group) ? group : Array.from({ length: group }, (_, index) => nameOf(prefix, index));
  const [rows, columns] = [namesOf(first, 'M'), namesOf(second, 'W')];
  const held = (rating) => (rating === null ? BLANK : Math.round(100 * rating));
  const firstRatings = new Int16Array(rows.length * columns.length);
  const secondRatings = new Int16Array(firstRatings.length);
  for (let row = 0, cell = 0; row < rows.length; row++) {
    for (let column = 0; column < columns.length; column++, cell++) {
      firstRatings[cell] = held(rate(row, rows.length + column));
      secondRatings[cell] = held(rate(rows.length + column, row));
    }
  }
  return { name, first: { names: rows }, second: { names: columns }, firstRatings, secondRatings };
}

export const randomEvent = (kind, first, second, seed) =>
  makeEvent(first, second, KINDS[kind](seeded(seed), first + second));

/** One pool, in which `rate(rater, rated)` numbers everyone from 0. */
export function makePool(size, rate) {
  const group = { names: Array.isArray(size) ? size : Array.from({ length: size }, (_, index) => nameOf('P', index)) };
  const { length } = group.names;
  const firstRatings = new Int16Array(length * length).fill(BLANK);
  const secondRatings = firstRatings.slice();
  for (let rater = 0; rater < length; rater++) {
    for (let rated = 0; rated < length; rated++) {
      const rating = rater === rated ? null : rate(rater, rated);
      if (rating === null) continue;
      firstRatings[rater * length + rated] = Math.round(100 * rating);
      secondRatings[rated * length + rater] = Math.round(100 * rating);
    }
  }
  return { name: '1', first: group, second: group, firstRatings, secondRatings, pool: true };
}

export const randomPool = (kind, size, seed) => makePool(size, KINDS[kind](seeded(seed), size));

/** The event's ratings as `rate` would give them. */
export function ratingsOf({ first, second, firstRatings, secondRatings }) {
  const [rows, width] = [first.names.length, second.names.length];
  return (rater, rated) => {
    const held =
      rater < rows ? firstRatings[rater * width + rated - rows] : secondRatings[rated * width + rater - rows];
    return held === BLANK ? null : held / 100;
  };
}

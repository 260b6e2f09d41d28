import { LIMITS } from '../../lambda/input/limits.ts';
import { KINDS, makeEvent, makePool, seeded } from '../support/events.ts';
import { heading, inFreshProcess, row } from './measure.ts';

const SIZE = LIMITS.peoplePerSide;
const USUAL = 'realistic, two decimals';

/** A person's place in their group, from 0 to 1. */
const place = (person) => (person % SIZE) / SIZE;
const sparse = (share) => (random, people) => {
  const rate = KINDS[USUAL](random, people);
  return (rater, rated) => (random() < share ? rate(rater, rated) : null);
};

const SHAPES = {
  [USUAL]: KINDS[USUAL],
  'all equal': KINDS['all equal'],
  'one group unanimous': () => (rater, rated) => (rater < SIZE ? 1 + 9 * place(rated) : 10),
  'everyone unanimous': () => (_, rated) => 1 + 9 * place(rated),
  'each gives everyone one rating': () => (rater) => 1 + 9 * place(rater),
  'the sum of two appeals': () => (rater, rated) => 1 + 4.5 * (place(rater) + place(rated)),
  'the product of two appeals': () => (rater, rated) => 1 + 9 * place(rater) * place(rated),
  'opposites attract': () => (rater, rated) => 1 + 9 * Math.abs(place(rater) - place(rated)),
  'circles of three': () => (rater, rated) => (Math.floor(rater / 3) === Math.floor(rated / 3) ? 10 : 2),
  'one answer in 30': sparse(1 / 30),
};

heading(
  `Shapes of ratings, at ${SIZE}`,
  'ratings',
  'two groups, ms',
  'times the first row',
  'one pool, ms',
  'times the first row',
);
const timesOf = (shape) =>
  [makeEvent(SIZE, SIZE, shape(seeded(1), 2 * SIZE)), makePool(SIZE, shape(seeded(1), SIZE))].map(
    (event) => inFreshProcess('ours', event).first,
  );
const usual = timesOf(SHAPES[USUAL]);
for (const [name, shape] of Object.entries(SHAPES)) {
  const [groups, pool] = name === USUAL ? usual : timesOf(shape);
  row(name, groups, groups / usual[0], pool, pool / usual[1]);
}

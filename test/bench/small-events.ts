import assert from 'node:assert';
import { solveByPermutation } from '../../lambda/matching/permutation.ts';
import { KINDS, randomEvent, seeded } from '../support/events.ts';
import { totalsOf } from '../support/oracles.ts';
import { heading, milliseconds, race, row } from './measure.ts';

const SIZE = 10;
const EVENTS = 2_000;
const ENUMERATED = 5;

/** Tries all 10! permutations, with running totals and no pruning. */
function enumerate({ firstRatings, secondRatings }) {
  const scores = firstRatings.map((rating, cell) => Math.min(rating, secondRatings[cell]));
  const gaps = firstRatings.map((rating, cell) => Math.abs(rating - secondRatings[cell]));
  const order = Int32Array.from({ length: SIZE }, (_, index) => index);
  const best = { couples: SIZE, score: 0, difference: 0 };
  const permute = (person, score, difference) => {
    if (person === SIZE && (score > best.score || (score === best.score && difference < best.difference))) {
      Object.assign(best, { score, difference });
    }
    for (let seat = person; seat < SIZE; seat++) {
      const partner = order[seat];
      order[seat] = order[person];
      order[person] = partner;
      permute(person + 1, score + scores[person * SIZE + partner], difference + gaps[person * SIZE + partner]);
      order[person] = order[seat];
      order[seat] = partner;
    }
  };
  permute(0, 0, 0);
  return best;
}

/** The least of a few runs, which leaves out pauses that aren't the solver's. */
const timeOf = (event, runs = 3) =>
  Math.min(...Array.from({ length: runs }, () => milliseconds(() => solveByPermutation(event))));

/** Changes one rating at a time, and keeps each change that makes the solver slower. */
function slowestNear(start, seed) {
  const random = seeded(seed);
  const event = structuredClone(start);
  let slowest = timeOf(event);
  for (let step = 0; step < 3_000; step++) {
    const chart = random() < 0.5 ? event.firstRatings : event.secondRatings;
    const cell = Math.floor(random() * chart.length);
    const before = chart[cell];
    chart[cell] = Math.max(0, Math.floor(random() * 1200) - 200) && 100 + Math.floor(random() * 901);
    const time = timeOf(event);
    if (time > slowest) slowest = time;
    else chart[cell] = before;
    if (step % 50 === 0) slowest = timeOf(event);
  }
  return timeOf(event, 10);
}

const columns = ['ratings', 'ours, µs', 'enumeration, µs', 'ratio', 'slowest found, µs'];
heading('10 a side, permutation solver', ...columns);
for (const [seed, kind] of Object.keys(KINDS).entries()) {
  const events = Array.from({ length: EVENTS }, (_, index) => randomEvent(kind, SIZE, SIZE, index));
  const few = events.slice(0, ENUMERATED);
  for (const event of few)
    assert.deepEqual(totalsOf(event, solveByPermutation(event).partners.entries()), enumerate(event));
  const [all, some] = race(
    5,
    () => events.forEach(solveByPermutation),
    () => few.forEach(enumerate),
  );
  const [ours, theirs] = [all / EVENTS, some / ENUMERATED];
  const times = events.map((event) => timeOf(event));
  const worst = events[times.indexOf(Math.max(...times))];
  const slowest = Math.max(timeOf(worst, 10), slowestNear(worst, seed));
  row(kind, 1000 * ours, 1000 * theirs, theirs / ours, 1000 * slowest);
}

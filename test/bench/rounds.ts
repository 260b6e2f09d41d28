import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { planNight } from '../../lambda/rounds/plan.ts';
import { reviewNight } from '../../lambda/rounds/review.ts';
import { bundleFunction } from '../../lib/bundles.ts';
import { GUESTS, randomNight } from '../rounds/nights.ts';
import { bestByProgram } from '../rounds/program.ts';
import { mixOf } from '../rounds/rules.ts';
import { heading, row } from './measure.ts';

const PROGRAM_SECONDS = 20;

const folder = process.argv[2];
await bundleFunction(join(import.meta.dirname, 'first-plan.ts'), folder);
const inFreshProcess = (night) =>
  JSON.parse(execFileSync(process.execPath, [join(folder, 'index.mjs')], { input: JSON.stringify(night) }));

heading(
  'The slowest of six nights, in ms of CPU',
  'guests',
  'plan 60, by the clock',
  'plan 60',
  'warm',
  'plan 500',
  'review 500',
  'repair 500',
);
for (const kind of Object.keys(GUESTS)) {
  const [small, large] = [60, 500].map((size) =>
    [{}, { mostRounds: 12 }, { tables: size / 5 }].flatMap((limits) =>
      [1, 2].map((seed) => inFreshProcess(randomNight(kind, size, seed, limits))),
    ),
  );
  const slowest = (runs, step) => Math.max(...runs.map((run) => run[step]));
  row(
    kind,
    ...['elapsed', 'plan', 'again'].map((step) => slowest(small, step)),
    ...['plan', 'review', 'repair'].map((step) => slowest(large, step)),
  );
}

heading('Mixed nights beside an integer program', 'guests', 'rounds', 'ours, ms of CPU', 'highs, ms', 'ratio');
for (const [size, mostRounds] of [[20], [30, 12], [30], [60, 12], [60]]) {
  const night = randomNight('mixed', size, 1, { mostRounds });
  const { plan, quality } = inFreshProcess(night);
  const started = performance.now();
  const best = bestByProgram(night, [], PROGRAM_SECONDS);
  const theirs = performance.now() - started;
  if (best) assert.deepEqual(quality.plan, best);
  row(size, mostRounds ?? 'all', plan, ...(best ? [theirs, theirs / plan] : [`over ${PROGRAM_SECONDS} s`, '']));
}

heading('200 random nights', 'guests', 'rounds', 'reach the bound, %', 'could meet several groups, and meet one, %');
for (const [label, kind, sizeOf, mostRounds] of [
  ['mixed, 10 to 60', 'mixed', (seed) => 10 + (seed % 51)],
  ['mixed, 10 to 60', 'mixed', (seed) => 10 + (seed % 51), 12],
  ['mixed, 60', 'mixed', () => 60, 12],
  ['a fifth seek both groups, 60', 'a fifth seek both groups', () => 60, 12],
]) {
  const totals = { best: 0, several: 0, onlyOne: 0 };
  for (let seed = 0; seed < 200; seed++) {
    const night = randomNight(kind, sizeOf(seed), seed, { mostRounds });
    const rounds = planNight(night, []);
    const { several, onlyOne } = mixOf(night, rounds);
    totals.best += reviewNight(night, rounds, 0).quality.isBest;
    totals.several += several;
    totals.onlyOne += onlyOne;
  }
  row(label, mostRounds ?? 'all', totals.best / 2, (100 * totals.onlyOne) / totals.several);
}

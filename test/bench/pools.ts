import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { randomPool } from '../support/events.ts';
import { poolTotals, weightedPairs } from '../support/oracles.ts';
import { heading, inFreshProcess, median, row } from './measure.ts';

const SEEDS = [1, 2, 3];
const POOLS = [
  ['realistic', 100],
  ['realistic', 1000],
  ['realistic', 1001],
  ['realistic, two decimals', 1000],
];

const program = join(process.argv[2], 'lemon');
const hasLemon =
  spawnSync('g++', ['-O2', '-o', program, join(import.meta.dirname, 'lemon_peer.cpp'), '-llemon']).status === 0;

function lemon(event) {
  const input = [event.first.names.length, ...weightedPairs(event).map((pair) => pair.join(' '))].join('\n');
  const [first, ...partners] = execFileSync(program, { input, encoding: 'utf8' }).split(' ').map(Number);
  return { first, totals: poolTotals(event, partners) };
}

function runsFor(event) {
  const runs = [inFreshProcess('ours', event, 3), ...(hasLemon ? [lemon(event)] : [])];
  for (const { totals } of runs) assert.deepEqual(totals, runs[0].totals);
  return runs;
}

heading('One pool', 'ratings', 'people', 'first call, ms', 'warm, ms', 'LEMON, ms', 'ratio');
for (const [kind, size] of POOLS) {
  const events = SEEDS.map((seed) => runsFor(randomPool(kind, size, seed)));
  const [ours, native] = events[0].map((_, solver) => median(events.map((runs) => runs[solver].first)));
  const warm = median(events.map(([own]) => own.warm));
  row(kind, size.toLocaleString('en'), ours, warm, ...(hasLemon ? [native, native / ours] : ['not installed', '']));
}

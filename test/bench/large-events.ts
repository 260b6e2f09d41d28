import assert from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { KINDS, randomEvent } from '../support/events.ts';
import { costMatrix, totalsOf } from '../support/oracles.ts';
import { heading, inFreshProcess, median, row } from './measure.ts';

const SEEDS = [1, 2, 3, 4, 5];
const REPEATS = 5;

const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import scipy']).status === 0,
);

function scipy(event) {
  const costs = costMatrix(event);
  const input = Buffer.concat(costs.map(({ buffer }) => Buffer.from(buffer)));
  const args = [join(import.meta.dirname, 'scipy_peer.py'), costs.length, 1 + REPEATS];
  const { partners, ...times } = JSON.parse(execFileSync(python, args, { input }));
  return { ...times, totals: totalsOf(event, partners.entries()) };
}

function runsFor(event) {
  const runs = [
    inFreshProcess('ours', event, REPEATS),
    inFreshProcess('munkres', event, REPEATS),
    ...(python ? [scipy(event)] : []),
  ];
  for (const { totals } of runs) assert.deepEqual(totals, runs[0].totals);
  return runs;
}

heading('Two groups', 'ratings', 'a side', 'first call, ms', 'munkres', 'SciPy', 'ratio', 'warm, ms', 'warm ratio');
for (const kind of Object.keys(KINDS)) {
  for (const size of [1000, 2000]) {
    const events = SEEDS.map((seed) => runsFor(randomEvent(kind, size, size, seed)));
    const timesOf = (call) => events[0].map((_, solver) => median(events.map((runs) => runs[solver][call])));
    const [[first, ...peers], [warm, ...warmPeers]] = [timesOf('first'), timesOf('warm')];
    row(
      kind,
      size,
      first,
      peers[0],
      peers[1] ?? 'not installed',
      Math.min(...peers) / first,
      warm,
      Math.min(...warmPeers) / warm,
    );
  }
}

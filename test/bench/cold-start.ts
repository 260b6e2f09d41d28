import assert from 'node:assert';
import { join } from 'node:path';
import { bundleFunction } from '../../lib/bundles.ts';
import { SAMPLE } from '../support/files.ts';
import { SOLVER_BUNDLE, startBucket } from './function.ts';
import { heading, median, row } from './measure.ts';

const folder = process.argv[2];
await bundleFunction(join(import.meta.dirname, 's3-only.ts'), folder);
const bucket = await startBucket(folder);
const rounds = [];
while (rounds.length < 21) {
  rounds.push([await bucket.invoke(SOLVER_BUNDLE, SAMPLE), await bucket.invoke(join(folder, 'index.mjs'), SAMPLE)]);
}
await bucket.stop();
assert.equal(JSON.parse(rounds[0][0].status).state, 'solved');
const [ours, floor] = [0, 1].map((bundle) => median(rounds.map((round) => round[bundle].time)));
heading('Loading the bundle and solving the sample', 'ours, ms', 'S3 calls alone, ms', 'ratio');
row(ours, floor, ours / floor);

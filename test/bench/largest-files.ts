import assert from 'node:assert';
import { unzipSync } from 'fflate';
import { read } from '../../lib/index.ts';
import { KINDS, makeEvent, nameOf, randomEvent, seeded } from '../support/events.ts';
import * as files from './files.ts';
import { SOLVER_BUNDLE, startBucket } from './function.ts';
import { heading, row } from './measure.ts';

const DECIMALS = 'realistic, two decimals';
/** Just under the limits of a function with the least memory. */
const SHARE_IN_512 = 0.108;

// Each takes the share of its full size to make.
const event = (size, share, kind = 'realistic') => {
  const side = Math.floor(size * Math.sqrt(share));
  return randomEvent(kind, side, side, 1);
};
const events = (count, size, share, prefix = '') => {
  const names = (group) => Array.from({ length: size }, (_, index) => nameOf(prefix + group, index));
  const rate = KINDS.realistic(seeded(1), 2 * size);
  return Array.from({ length: count * share }, () => makeEvent(names('M'), names('W'), rate));
};

/** Each is at, or just under, the first limit that its shape meets. */
const LARGEST = {
  'classic, 10 million pairs': (share) => files.classicFile([2000, 2000, 1414].map((size) => event(size, share))),
  // Quotation marks grow the most when they are escaped, and one letter past Latin-1 doubles a string's size.
  'classic, 50,000 events with long names': (share) =>
    files.classicFile(events(50_000, 5, share, `Ł${'"'.repeat(14)}`)),
  'CSV rows, one event': (share) => files.ratingRowsFile(event(1660, share)),
  'CSV rows, 50,000 events': (share) => files.eventRowsFile(events(50_000, 5, share)),
  'CSV charts, decimals': (share) => files.chartsFile(event(2000, share, DECIMALS)),
  'CSV form, decimals': (share) => files.formFile(event(2000, share, DECIMALS)),
  JSON: (share) => files.jsonFile(event(875, share)),
  'XLSX charts': (share) => files.chartsWorkbook(event(1100, share)),
  'XLSX rows': (share) => files.ratingRowsWorkbook(event(510, share)),
};

const unpackedSize = (file) =>
  file[0] === 0x50 ? Object.values(unzipSync(file)).reduce((sum, part) => sum + part.length, 0) : file.length;

async function readingTime(file) {
  const started = performance.now();
  await read(file);
  return performance.now() - started;
}

const folder = process.argv[2];
const [bucket, smallBucket] = [await startBucket(folder), await startBucket(folder, 512)];
const columns = ['file', 'MiB', 'whole job, s', 'peak, MiB', 'reading, s', 'growth a byte', 'peak in 512 MiB'];
heading('The largest files', ...columns);
for (const [name, make] of Object.entries(LARGEST)) {
  const [quarter, full] = [Buffer.from(await make(0.25)), Buffer.from(await make(1))];
  const { time, mebibytes, status } = await bucket.invoke(SOLVER_BUNDLE, full);
  assert.deepEqual(JSON.parse(status).problems, []);
  const small = await smallBucket.invoke(SOLVER_BUNDLE, Buffer.from(await make(SHARE_IN_512)));
  assert.deepEqual(JSON.parse(small.status).problems, []);
  await read(quarter);
  const [brief, long] = [await readingTime(quarter), await readingTime(full)];
  const growth = long / unpackedSize(full) / (brief / unpackedSize(quarter));
  row(name, unpackedSize(full) / 2 ** 20, time / 1000, mebibytes, long / 1000, growth, small.mebibytes);
}
await Promise.all([bucket.stop(), smallBucket.stop()]);

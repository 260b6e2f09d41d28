import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { FORMATS } from '../../lambda/output/formats.ts';
import { RefusalError, read, solve, write } from '../../lib/index.ts';
import { EXAMPLES, example } from '../support/files.ts';

const SCRAPS = [
  '',
  '',
  ',',
  ',,,',
  ';',
  '\t',
  '\n',
  '\r',
  '"',
  '[',
  ']',
  '{',
  '<',
  '>',
  '0',
  '7',
  '-',
  '.',
  'Ben',
  '\0',
  '\xe9',
];

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(9999)),
    length: fc.oneof(fc.nat(3), fc.nat(200)),
    scrap: fc.option(fc.constantFrom(...SCRAPS)),
  }),
  { minLength: 1, maxLength: 6 },
);

/** Each edit replaces a stretch with a scrap, or doubles it. */
function mangle(bytes, changes) {
  const text = changes.reduce((before, { at, length, scrap }) => {
    const start = Math.floor((before.length * at) / 10_000);
    return (
      before.slice(0, start) + (scrap ?? before.slice(start, start + length).repeat(2)) + before.slice(start + length)
    );
  }, Buffer.from(bytes).toString('latin1'));
  return Buffer.from(text, 'latin1');
}

async function expectSolvedOrRefused(file) {
  const input = await read(file).catch((error) => error);
  if (input instanceof Error) {
    if (!(input instanceof RefusalError)) throw input;
    expect(input.problems.length).toBeGreaterThan(0);
    expect(input.message).not.toMatch(/undefined|NaN|\[object/);
    return;
  }
  const result = solve(input);
  result.events.forEach(({ pairs, unmatched }, index) => {
    const { first, second, pool } = input.events[index];
    expect(2 * pairs.length + unmatched.length).toBe(first.names.length + (pool ? 0 : second.names.length));
  });
  for (const format of FORMATS) expect(write(result, format, input)).not.toMatch(/undefined|NaN/);
}

const check = (numRuns, arbitrary, fileOf) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (value) => expectSolvedOrRefused(fileOf(value))),
    { seed: 1, numRuns },
  );

test.each(['sample.txt', ...EXAMPLES])('a mangled %s is solved or cleanly refused', (name) =>
  check(400, edits, (changes) => mangle(example(name), changes)),
);

test('so is a workbook that is mangled inside', () => {
  const parts = unzipSync(example('two-charts.xlsx'));
  return check(200, fc.tuple(fc.constantFrom(...Object.keys(parts)), edits), ([name, changes]) =>
    zipSync({ ...parts, [name]: mangle(parts[name], changes) }),
  );
});

test('so are random bytes', () => check(400, fc.uint8Array({ maxLength: 200 }), (bytes) => bytes));

test('so are random tables', () => {
  const cell = fc.constantFrom('', '', 'Al', 'Bo', 'Cy', 'Q [Al]', '1', '2', '7', 'rater', 'rated', 'rating', 'group');
  const table = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 8 });
  return check(3000, table, (rows) => rows.join('\n'));
});

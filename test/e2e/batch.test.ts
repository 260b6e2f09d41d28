import pLimit from 'p-limit';
import { beforeEach, expect, test } from 'vitest';
import { oneCouple, SAMPLE, SAMPLE_TEXT } from '../support/files.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';
import { s3Error } from '../support/wiretap.ts';

const stack = await testStack({ environment: { AWS_MAX_ATTEMPTS: '1' } });
const NONE = { solved: 0, skipped: 0, refused: 0, failed: 0 };

beforeEach(stack.empty);

test('an empty bucket gives an empty summary', async () => {
  expect(await stack.summaryOfRun()).toMatchObject({ version: 1, succeeded: true, counts: NONE, attention: [] });
});

test('solves again what has changed, or has lost an output, and nothing else', async () => {
  for (const name of ['same', 'changed', 'damaged', 'mended', 'options']) {
    await stack.put(`batch/${name}`, oneCouple(name === 'mended' ? 'x' : 5));
  }
  await stack.put('batch/folder/', '');
  expect((await stack.summaryOfRun()).counts).toEqual({ ...NONE, solved: 4, refused: 1 });
  await stack.put('batch/changed', SAMPLE);
  await stack.put('batch/mended', SAMPLE);
  await stack.put('batch/options', oneCouple(5), { solver: 'assignment' });
  await stack.remove('results/batch/damaged/guests.csv');
  expect(await stack.summaryOfRun()).toMatchObject({ counts: { ...NONE, solved: 4, skipped: 1 }, attention: [] });
  expect(await stack.output('batch/changed')).toBe(SAMPLE_TEXT);
});

test('picks up an upload and a request that failed', async () => {
  stack.wiretap.intercept = (call, forward) => (call.key.startsWith('results/') ? s3Error(503, 'SlowDown') : forward());
  await stack.put('incoming/missed.txt', SAMPLE);
  expect((await stack.call('/matchings', SAMPLE)).status).toBe(503);
  await expect.poll(stack.takeDeadLetters, EVENTUALLY).toHaveLength(1);
  stack.wiretap.intercept = undefined;
  expect((await stack.summaryOfRun()).counts).toEqual({ ...NONE, solved: 2 });
  expect(await stack.output('incoming/missed.txt')).toBe(SAMPLE_TEXT);
});

test.each([
  ['fails', () => s3Error(500, 'InternalError')],
  ['crashes the function', () => stack.functions.stop()],
])("a file that always %s doesn't stop its group, and the next run completes it", async (_, fault) => {
  for (const name of ['a', 'b', 'c']) await stack.put(`batch/${name}`, SAMPLE);
  stack.wiretap.intercept = (call, forward) => (call.key === 'batch/b' ? fault() : forward());
  expect(await stack.summaryOfRun()).toMatchObject({
    succeeded: false,
    counts: { ...NONE, solved: 2, failed: 1 },
    attention: [{ key: 'batch/b' }],
  });
  expect(await stack.takeDeadLetters()).toMatchObject([{ key: 'batch/b' }]);
  stack.wiretap.intercept = undefined;
  expect(await stack.summaryOfRun()).toMatchObject({ succeeded: true, counts: { ...NONE, solved: 1, skipped: 2 } });
});

test('a key with no room for its results needs attention', async () => {
  const key = `batch/${'x'.repeat(1010)}`;
  await stack.put(key, SAMPLE);
  expect((await stack.summaryOfRun()).attention).toEqual([{ key, reason: expect.stringContaining('too long') }]);
});

test('110 good files and 3 bad ones, in a listing of two pages, are reported as such, and a second run solves nothing', async () => {
  const bad = ['batch/0007 bad', 'batch/0500 bad', 'batch/1099 bad'];
  // A folder's marker is listed and grouped like a file, and costs the function no call.
  const others = Array.from(
    { length: 1100 },
    (_, index) => `batch/${String(index).padStart(4, '0')}${index % 10 ? '/' : ''}`,
  );
  await pLimit(10).map([...others, ...bad], (key) => stack.put(key, oneCouple(bad.includes(key) ? 'x' : 5)));
  const attention = bad.map((key) => ({ key }));
  const first = await stack.summaryOfRun();
  expect(first).toMatchObject({ succeeded: true, counts: { ...NONE, solved: 110, refused: 3 }, attention });

  const from = stack.wiretap.calls.length;
  expect(await stack.summaryOfRun()).toMatchObject({ counts: { ...NONE, skipped: 113 }, attention });
  const writes = stack.wiretap.calls.slice(from).filter(({ method }) => !['GET', 'HEAD'].includes(method));
  expect(writes.map(({ key }) => key)).toEqual([expect.stringMatching(/^runs\//)]);
});

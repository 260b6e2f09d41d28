import { beforeEach, describe, expect, test } from 'vitest';
import { FORMATS, OUTPUTS } from '../../lambda/output/formats.ts';
import { read, solve, write } from '../../lib/index.ts';
import { AWS_FAULTS, atEachCall } from '../support/faults.ts';
import { oneCouple } from '../support/files.ts';
import { EVENTUALLY, testStack, uploadEvent } from '../support/stack.ts';

// The SDK's own retries would hide a single fault from the code under test.
const stack = await testStack({ environment: { AWS_MAX_ATTEMPTS: '1' } });
const { wiretap } = stack;

const OLD = oneCouple(3, 'Old');
const NEW = oneCouple(8, 'New');
/** Under batch/ nothing is triggered, so a test decides when each event arrives. */
const KEY = 'batch/night.csv';
const deliver = () => stack.invoke(uploadEvent(KEY));

beforeEach(stack.empty);

async function expectResultsOf(file, key = KEY) {
  expect(await stack.services.get(key)).toBe(file);
  expect((await stack.statusOf(key)).state).toBe('solved');
  const input = await read(file);
  for (const format of FORMATS) {
    expect(await stack.output(key, OUTPUTS[format].file)).toBe(write(solve(input), format, input));
  }
}

async function overwrite(before, after) {
  await stack.put(KEY, before);
  await deliver();
  await stack.put(KEY, after);
}

// The jobs meet every kind of fault in test/jobs. These are what the workflow and the trigger must carry.
test.each(['a 500', 'a throttle', 'a lost answer', 'a crash'])(
  'after %s at any one S3 call, a batch run completes, and counts the file once',
  (fault) =>
    atEachCall(stack, AWS_FAULTS[fault], {
      arrange: () => stack.put(KEY, NEW),
      act: stack.summaryOfRun,
      async check(summary) {
        expect(summary).toMatchObject({ succeeded: true, counts: { solved: 1, skipped: 0, refused: 0, failed: 0 } });
        await expectResultsOf(NEW);
      },
    }),
);

test('duplicate and late events rewrite nothing', async () => {
  await overwrite(OLD, NEW);
  await Promise.all([deliver(), deliver(), deliver()]);
  const from = wiretap.calls.length;
  await stack.invoke({ Records: [{ s3: { object: { key: KEY, eTag: 'of-the-old-version', sequencer: '00' } } }] });
  expect(wiretap.calls.slice(from).filter(({ method }) => method === 'PUT')).toEqual([]);
  await expectResultsOf(NEW);
});

describe('through the upload trigger', () => {
  const key = 'incoming/night.csv';
  function failReads(times) {
    let reads = 0;
    wiretap.intercept = (call, forward) =>
      call.method === 'GET' && call.key === key && reads++ < times ? AWS_FAULTS['a 500']() : forward();
  }

  test('a passing fault is retried', async () => {
    failReads(2);
    await stack.put(key, NEW);
    await expectResultsOf(NEW, key);
    expect(await stack.takeDeadLetters()).toEqual([]);
  });

  test('a lasting one leaves a dead letter that can be replayed', async () => {
    failReads(3);
    await stack.put(key, NEW);
    const letters = [];
    await expect.poll(async () => letters.push(...(await stack.takeDeadLetters())), EVENTUALLY).toBe(1);
    expect(stack.logs.join()).toContain('"FilesFailed":1');
    await stack.invoke(letters[0].requestPayload);
    await expectResultsOf(NEW, key);
  });
});

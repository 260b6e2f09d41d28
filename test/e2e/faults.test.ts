import { beforeEach, describe, expect, test } from 'vitest';
import { FORMATS, OUTPUTS } from '../../lambda/output/formats.ts';
import { read, solve, write } from '../../lib/index.ts';
import { faultsIn, retried } from '../support/faults.ts';
import { oneCouple } from '../support/files.ts';
import { EVENTUALLY, testStack, uploadEvent } from '../support/stack.ts';

// The SDK's own retries would hide a single fault from the code under test.
const stack = await testStack({ environment: { AWS_MAX_ATTEMPTS: '1' } });
const { wiretap } = stack;

const OLD = oneCouple(3, 'Old');
const NEW = oneCouple(8, 'New');
const BAD = oneCouple('x');
/** Under batch/ nothing is triggered, so a test decides when each event arrives. */
const KEY = 'batch/night.csv';
const deliver = () => stack.invoke(uploadEvent(KEY));

const { FAULTS, atEachCall } = faultsIn(stack);

beforeEach(stack.empty);

async function expectResultsOf(file, key = KEY) {
  expect(await stack.services.get(key)).toBe(file);
  expect((await stack.statusOf(key)).state).toBe(file === BAD ? 'refused' : 'solved');
  const input = file === BAD ? undefined : await read(file);
  for (const format of FORMATS) {
    expect(await stack.output(key, OUTPUTS[format].file)).toBe(input && write(solve(input), format, input));
  }
}

async function overwrite(before, after) {
  await stack.put(KEY, before);
  await deliver();
  await stack.put(KEY, after);
}

describe.each(Object.entries(FAULTS))('%s at any one S3 call loses nothing', (_, fault) => {
  test.each([
    ['a new version', NEW],
    ['a refused version', BAD],
  ])("Lambda's retry completes %s", (_, file) =>
    atEachCall(fault, {
      arrange: () => overwrite(OLD, file),
      ...retried(deliver),
      check: () => expectResultsOf(file),
    }),
  );

  test('a batch run completes, and counts the file once', () =>
    atEachCall(fault, {
      arrange: () => stack.put(KEY, NEW),
      act: stack.summaryOfRun,
      async check(summary) {
        expect(summary).toMatchObject({ succeeded: true, counts: { solved: 1, skipped: 0, refused: 0, failed: 0 } });
        await expectResultsOf(NEW);
      },
    }));

  test('a request fails visibly, and the next run completes whatever it stored', () =>
    atEachCall(fault, {
      async act() {
        const { status } = await stack.call('/matchings', NEW);
        expect([201, 500, 503]).toContain(status);
        return status === 201;
      },
      recover: () => stack.runBatch(),
      async check() {
        for (const key of await stack.keys('requests/')) await expectResultsOf(NEW, key);
      },
    }));
});

describe.each([
  ['a good version', OLD, NEW],
  ['a refused version', OLD, BAD],
  ['a mended version', BAD, NEW],
])('%s that arrives at any point of a solve wins', (_, before, after) => {
  const arrange = () => overwrite(oneCouple(1), before);
  const check = () => expectResultsOf(after);
  const overtake = () => stack.put(KEY, after).then(deliver);

  test('when a second worker finishes it while the first is held up', () =>
    atEachCall((forward) => overtake().then(forward), { arrange, act: deliver, check }));

  test('by the next run, when the worker that was held up then dies', () =>
    atEachCall((forward) => overtake().then(() => FAULTS['a crash'](forward)), {
      arrange,
      act: () => deliver().catch(stack.summaryOfRun),
      check,
    }));
});

test('duplicate and late events rewrite nothing', async () => {
  await overwrite(OLD, NEW);
  await Promise.all([deliver(), deliver(), deliver()]);
  const from = wiretap.calls.length;
  await stack.invoke({ Records: [{ s3: { object: { key: KEY, eTag: 'of-the-old-version', sequencer: '00' } } }] });
  expect(wiretap.calls.slice(from).filter(({ method }) => method === 'PUT')).toEqual([]);
  await expectResultsOf(NEW);
});

test('an input that is deleted at any point is not an error', () =>
  atEachCall((forward) => stack.remove(KEY).then(forward), {
    arrange: () => stack.put(KEY, NEW),
    act: deliver,
    check: (outcome) => expect(outcome).toBeNull(),
  }));

test('a damaged status is replaced', async () => {
  await overwrite(NEW, NEW);
  await stack.put(`results/${KEY}/status.json`, '{"version":');
  await deliver();
  await expectResultsOf(NEW);
});

describe('through the upload trigger', () => {
  const key = 'incoming/night.csv';
  function failReads(times) {
    let reads = 0;
    wiretap.intercept = (call, forward) =>
      call.method === 'GET' && call.key === key && reads++ < times ? FAULTS['a 500']() : forward();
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

import { beforeEach, describe, expect, test } from 'vitest';
import { FORMATS, OUTPUTS } from '../../lambda/output/formats.ts';
import { read, solve, write } from '../../lib/index.ts';
import { testApp } from '../support/app.ts';
import { atEachCall, FAULTS, retried } from '../support/faults.ts';
import { oneCouple } from '../support/files.ts';

const app = await testApp();

const OLD = oneCouple(3, 'Old');
const NEW = oneCouple(8, 'New');
const BAD = oneCouple('x');
/** Under batch/ nothing is triggered, so a test decides when each event arrives. */
const KEY = 'batch/night.csv';
const deliver = () => app.runTask(KEY);

beforeEach(app.empty);

async function expectResultsOf(file, key = KEY) {
  expect(await app.get(key)).toBe(file);
  expect(JSON.parse(await app.output(key, 'status.json')).state).toBe(file === BAD ? 'refused' : 'solved');
  const input = file === BAD ? undefined : await read(file);
  for (const format of FORMATS) {
    expect(await app.output(key, OUTPUTS[format].file)).toBe(input && write(solve(input), format, input));
  }
}

async function overwrite(before, after) {
  await app.put(KEY, before);
  await deliver();
  await app.put(KEY, after);
}

describe.each(Object.entries(FAULTS))('%s at any one call loses nothing', (_, fault) => {
  test.each([
    ['a new version', NEW],
    ['a refused version', BAD],
  ])('a retry completes %s', (_, file) =>
    atEachCall(app, fault, {
      arrange: () => overwrite(OLD, file),
      ...retried(deliver),
      check: () => expectResultsOf(file),
    }),
  );

  test('a request fails visibly, and the next run completes whatever it stored', () =>
    atEachCall(app, fault, {
      async act() {
        const { status } = await app.call('/matchings', NEW);
        expect([201, 500, 503]).toContain(status);
        return status === 201;
      },
      recover: () => app.runBatch(),
      async check() {
        for (const key of await app.keys('requests/')) await expectResultsOf(NEW, key);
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
  const overtake = () => app.put(KEY, after).then(deliver);

  test('when a second worker finishes it while the first is held up', () =>
    atEachCall(app, (forward) => overtake().then(forward), { arrange, act: deliver, check }));

  test('by the next run, when the worker that was held up then dies', () =>
    atEachCall(app, (forward, call) => overtake().then(() => FAULTS['a crash'](forward, call)), {
      arrange,
      act: () => deliver().catch(app.runBatch),
      check,
    }));
});

test('an input that is deleted at any point is not an error', () =>
  atEachCall(app, (forward) => app.remove(KEY).then(forward), {
    arrange: () => app.put(KEY, NEW),
    act: deliver,
    check: (outcome) => expect(outcome).toBeUndefined(),
  }));

test('a damaged status is replaced', async () => {
  await overwrite(NEW, NEW);
  await app.put(`results/${KEY}/status.json`, '{"version":');
  await deliver();
  await expectResultsOf(NEW);
});

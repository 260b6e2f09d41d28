import { expect, test } from 'vitest';
import { Workflow } from '../../lib/local/workflow.ts';
import { host } from '../support/evening.ts';
import { oneCouple } from '../support/files.ts';
import { latch } from '../support/latch.ts';
import { testStack } from '../support/stack.ts';

const environment = { MATCHMAKER_MEMORY_MIB: '512', RETENTION_DAYS: '30', PUBLIC_URL: 'https://dates.example.com' };
const stack = await testStack({ environment });

test('with little memory, a file too large for it is refused, and says why', async () => {
  await stack.put('incoming/large.csv', oneCouple(5) + ',,\n'.repeat(3_000_000));
  expect((await stack.statusOf('incoming/large.csv')).problems).toEqual([
    {
      message:
        'The file is too large. The limit is 7 MiB. This installation has little memory, which lowers its limits.',
    },
  ]);
  expect((await stack.send('POST', '/uploads')).body.maxBytes).toBe(7 * 2 ** 20);
});

test.each([
  [29, true],
  [30, false],
])('with retention, an input of %i days whose results have gone is solved again: %s', async (days, isSolved) => {
  await stack.empty();
  await stack.put('batch/old.csv', oneCouple(5));
  const lastModified = new Date(Date.now() - days * 86_400_000).toUTCString();
  stack.wiretap.intercept = async ({ key }, forward) => {
    const answer = await forward();
    return key === 'batch/old.csv'
      ? { ...answer, headers: { ...answer.headers, 'last-modified': lastModified } }
      : answer;
  };
  expect((await stack.summaryOfRun()).succeeded).toBe(true);
  expect((await stack.keys('results/')).length > 0).toBe(isSolved);
});

test("with a custom domain, guests' links use it", async () => {
  expect((await host(stack, ['Al', 'Bea'])).guests[0].link).toMatch(/^https:\/\/dates\.example\.com\/card#/);
});

test('the local workflow, like the real one, lets nothing catch States.Runtime', async () => {
  const Broken = {
    Type: 'Task',
    Parameters: { 'key.$': '$.missing' },
    Catch: [{ ErrorEquals: ['States.ALL'], Next: 'Done' }],
  };
  const definition = { StartAt: 'Broken', States: { Broken, Done: { Type: 'Succeed' } } };
  await expect(new Workflow(stack, () => {}).run(definition, {}, {})).rejects.toThrow('nothing at $.missing');
});

const impatient = await testStack({ gatewayMilliseconds: 50 });

test('the local gateway, like the real one, stops waiting for a function', async () => {
  const release = latch();
  impatient.wiretap.intercept = (_, forward) => release.promise.then(forward);
  expect((await impatient.send('GET', '/matchings')).status).toBe(503);
  release.resolve();
});

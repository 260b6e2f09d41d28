import { describe, expect, test } from 'vitest';
import { host, yes } from '../support/evening.ts';
import { faultsIn } from '../support/faults.ts';
import { testStack } from '../support/stack.ts';

// The SDK's own retries would hide a single fault from the code under test.
const stack = await testStack({ environment: { AWS_MAX_ATTEMPTS: '1' } });
const { FAULTS, atEachCall } = faultsIn(stack);
/** A throttle takes the same path as a 500. */
const { 'a throttle': _, ...DISTINCT_FAULTS } = FAULTS;

let evening = {};
async function arrange() {
  evening = await host(stack, ['Al', 'Bea', 'Cy']);
  await evening.answer('Al', 'Bea', yes(8));
  await evening.answer('Bea', 'Al', yes(7));
}
const answersOf = async (name) =>
  Object.fromEntries((await evening.card(name)).dates.map((date) => [date.name, date.rating]));
const leftBehind = async () => (await stack.keys('')).filter((key) => !key.startsWith('work/erased/'));
/** Something else happens just before an S3 call. */
const racing = (other) => (forward) => other().then(forward);

describe.each(Object.entries(DISTINCT_FAULTS))('%s at any one S3 call loses nothing', (_name, fault) => {
  test('of an answer', () =>
    atEachCall(fault, {
      arrange,
      leastCalls: 2,
      act: () => evening.answer('Al', 'Cy', yes(3)),
      async check({ status }) {
        if (status !== 200) await evening.answer('Al', 'Cy', yes(3));
        expect(await answersOf('Al')).toEqual({ Bea: 8, Cy: 3 });
      },
    }));

  test('of a new plan', () =>
    atEachCall(fault, {
      arrange,
      act: () => evening.send('PATCH', '', { add: [{ name: 'Di' }], fromRound: 1 }),
      async check() {
        const { guests } = (await evening.send('GET')).body;
        expect(await answersOf('Al')).toEqual({ Bea: 8 });
        expect((await evening.card('Al')).dates).toHaveLength(guests.length - 1);
      },
    }));

  test('of closing, which can be repeated', () =>
    atEachCall(fault, {
      arrange,
      act: () => evening.send('POST', '/close'),
      check: async () => expect((await evening.close()).pairs).toMatchObject([{ score: 7 }]),
    }));

  test('of publishing, which can be repeated', () =>
    atEachCall(fault, {
      arrange: () => arrange().then(() => evening.close()),
      act: () => evening.send('POST', '/publish'),
      async check() {
        await evening.send('POST', '/publish');
        expect((await evening.card('Bea')).matches).toMatchObject([{ name: 'Al' }]);
      },
    }));

  test('of deleting, which can be repeated', () =>
    atEachCall(fault, {
      arrange: () => arrange().then(() => evening.close()),
      act: () => evening.send('DELETE'),
      async check() {
        await evening.send('DELETE');
        expect(await leftBehind()).toEqual([]);
      },
    }));
});

describe('an answer that was acknowledged is counted', () => {
  test('when another answer on the same card gets in between', () =>
    atEachCall(
      racing(() => evening.answer('Al', 'Bea', yes(2))),
      {
        arrange,
        leastCalls: 2,
        act: () => evening.answer('Al', 'Cy', yes(3)),
        check: async () => expect(await answersOf('Al')).toEqual({ Bea: 2, Cy: 3 }),
      },
    ));

  test('when it comes at any point of a new plan, even one that drops its date', () => {
    let status = 0;
    return atEachCall(
      racing(async () => ({ status } = await evening.answer('Al', 'Cy', yes(3)))),
      {
        arrange,
        leastCalls: 10,
        act: () => evening.send('PATCH', '', { apart: [['Al', 'Cy']], fromRound: 1 }),
        check: async () => expect(await answersOf('Al')).toEqual({ Bea: 8, Cy: status === 200 ? 3 : undefined }),
      },
    );
  });

  test('when it is a no that comes at any point of closing', async () => {
    const statuses = [];
    await atEachCall(
      racing(async () => statuses.push((await evening.answer('Al', 'Bea', { decision: 'no' })).status)),
      {
        arrange,
        act: () => evening.close(),
        check: ({ pairs }) => expect(pairs).toHaveLength(statuses.at(-1) === 200 ? 0 : 1),
      },
    );
    expect(new Set(statuses)).toEqual(new Set([200, 409]));
  });

  test('when closing gets in between its read and its write', () =>
    atEachCall(
      racing(() => evening.close()),
      {
        arrange,
        leastCalls: 2,
        act: () => evening.answer('Al', 'Bea', yes(2)),
        check: ({ status }) => expect(status).toBe(409),
      },
    ));
});

test('a yes that became a no after reopening is never published, wherever in closing that happens', () => {
  const changeOfMind = () =>
    evening.send('PATCH', '', { reopen: true }).then(() => evening.answer('Al', 'Bea', { decision: 'no' }));
  return atEachCall(racing(changeOfMind), {
    arrange,
    act: () => evening.send('POST', '/close'),
    async check() {
      await evening.send('POST', '/publish');
      expect(JSON.stringify(await evening.card('Bea'))).not.toContain('@');
    },
  });
});

test('an evening that is deleted at any point of closing stays deleted', () =>
  atEachCall(
    racing(() => evening.send('DELETE')),
    {
      arrange,
      act: () => evening.send('POST', '/close'),
      check: async () => expect(await leftBehind()).toEqual([]),
    },
  ));

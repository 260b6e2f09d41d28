import { describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { host, yes } from '../support/evening.ts';
import { atEachCall } from '../support/faults.ts';

const app = await testApp({ isTriggered: false });

let evening = {};
async function arrange() {
  evening = await host(app, ['Alma', 'Bea', 'Cy']);
  await evening.answer('Alma', 'Bea', yes(8));
  await evening.answer('Bea', 'Alma', yes(7));
}
const closed = () => arrange().then(() => evening.close());
async function answersOf(name) {
  const { dates, calledOff = [] } = await evening.card(name);
  return Object.fromEntries(
    [...dates, ...calledOff].map(({ badge, rating }) => [evening.guests[badge - 1].name, rating]),
  );
}
/** Something else happens just before an call. */
const racing = (other) => (forward) => other().then(forward);

describe('an answer that was acknowledged is counted', () => {
  test('when another answer on the same card gets in between', () =>
    atEachCall(
      app,
      racing(() => evening.answer('Alma', 'Bea', yes(2))),
      {
        arrange,
        leastCalls: 3,
        act: () => evening.answer('Alma', 'Cy', yes(3)),
        check: async () => expect(await answersOf('Alma')).toEqual({ Bea: 2, Cy: 3 }),
      },
    ));

  test('when it comes at any point of a new plan, even one that drops its date', () => {
    let status = 0;
    return atEachCall(
      app,
      racing(async () => ({ status } = await evening.answer('Alma', 'Cy', yes(3)))),
      {
        arrange,
        act: () => evening.send('PATCH', '', { absent: ['Cy'], fromRound: 1 }),
        check: async () => expect(await answersOf('Alma')).toEqual({ Bea: 8, Cy: status === 200 ? 3 : undefined }),
      },
    );
  });

  test('when it is a no that comes at any point of closing', async () => {
    const statuses = [];
    await atEachCall(
      app,
      racing(async () => statuses.push((await evening.answer('Alma', 'Bea', { decision: 'no' })).status)),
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
      app,
      racing(() => evening.close()),
      {
        arrange,
        leastCalls: 3,
        act: () => evening.answer('Alma', 'Bea', yes(2)),
        check: ({ status }) => expect(status).toBe(409),
      },
    ));
});

test('a yes that became a no after reopening is never published, wherever in closing that happens', () => {
  const changeOfMind = () =>
    evening.send('PATCH', '', { reopen: true }).then(() => evening.answer('Alma', 'Bea', { decision: 'no' }));
  return atEachCall(app, racing(changeOfMind), {
    arrange,
    act: () => evening.send('POST', '/close'),
    async check() {
      await evening.send('POST', '/publish');
      expect(JSON.stringify(await evening.card('Bea'))).not.toContain('@');
    },
  });
});

test('a contact that was chosen at any point of publishing is refused, or is the only one ever shown', async () => {
  const statuses = [];
  await atEachCall(
    app,
    racing(async () => statuses.push((await evening.as('Alma', 'PATCH', { contact: '@handle' })).status)),
    {
      arrange: closed,
      act: () => evening.send('POST', '/publish'),
      async check() {
        const [{ contact }] = (await evening.card('Bea')).matches;
        expect(contact).toBe(statuses.at(-1) === 200 ? '@handle' : 'Alma@example.com');
      },
    },
  );
  expect(new Set(statuses)).toEqual(new Set([200, 409]));
});

test('a pair who are kept apart at any point of publishing get no contact', () =>
  atEachCall(
    app,
    racing(() => evening.send('PATCH', '', { apart: [['Alma', 'Bea']] })),
    {
      arrange: closed,
      act: () => evening.send('POST', '/publish'),
      check: async () => expect((await evening.card('Bea')).matches).toEqual([]),
    },
  ));

test('a guest who is erased at any point of closing stays erased', () =>
  atEachCall(
    app,
    racing(() => evening.send('PATCH', '', { remove: ['Alma'] })),
    {
      arrange,
      act: () => evening.send('POST', '/close'),
      check: async () => expect(await app.contents()).not.toMatch(/Alma|"(rating|firstRating|secondRating)":8/),
    },
  ));

test('an evening that is deleted at any point of closing stays deleted', () =>
  atEachCall(
    app,
    racing(() => evening.send('DELETE')),
    {
      arrange,
      act: () => evening.send('POST', '/close'),
      check: async () => expect(await app.contents('evenings/')).not.toContain(evening.id),
    },
  ));

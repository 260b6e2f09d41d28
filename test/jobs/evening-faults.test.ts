import { describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { host, yes } from '../support/evening.ts';
import { atEachCall, FAULTS, retried } from '../support/faults.ts';

const app = await testApp({ isTriggered: false });

let evening = {};
async function arrange() {
  evening = await host(app, ['Alma', 'Bea', 'Cy']);
  await evening.answer('Alma', 'Bea', yes(8));
  await evening.answer('Bea', 'Alma', yes(7));
}
const closed = () => arrange().then(() => evening.close());
const published = () => closed().then(() => evening.send('POST', '/publish'));
const answersOf = async (name) =>
  Object.fromEntries((await evening.card(name)).dates.map((date) => [date.name, date.rating]));
const leftBehind = async () =>
  (await app.keys('')).filter((key) => key.includes(evening.id) && !key.startsWith('work/'));
/** A guest's request, and then the work that it calls for. */
const thenBackground = (request) => () => request().then((reply) => (reply.status < 500 ? app.runBackground() : reply));

describe.each(Object.entries(FAULTS))('%s at any one call loses nothing', (_name, fault) => {
  test('of an answer', () =>
    atEachCall(app, fault, {
      arrange,
      leastCalls: 3,
      ...retried(() => evening.answer('Alma', 'Cy', yes(3))),
      check: async () => expect(await answersOf('Alma')).toEqual({ Bea: 8, Cy: 3 }),
    }));

  test('of a walk-in, who is added once however often that is asked', () =>
    atEachCall(app, fault, {
      arrange,
      ...retried(() => evening.send('PATCH', '', { add: [{ name: 'Di' }], fromRound: 1 }, { 'idempotency-key': 'di' })),
      async check() {
        expect(await answersOf('Alma')).toStrictEqual({ Bea: 8, Cy: undefined, Di: undefined });
      },
    }));

  test('of a new round, which the next look at the night puts on the cards', () =>
    atEachCall(app, fault, {
      arrange,
      act: () => evening.send('PATCH', '', { round: 2 }),
      async check() {
        const { round } = (await evening.send('GET', '/progress')).body;
        expect((await evening.card('Cy')).round).toBe(round);
      },
    }));

  test('of closing, which can be repeated', () =>
    atEachCall(app, fault, {
      arrange,
      ...retried(() => evening.send('POST', '/close')),
      check: async () => expect((await evening.close()).pairs).toMatchObject([{ score: 7 }]),
    }));

  test('of publishing, which can be repeated', () =>
    atEachCall(app, fault, {
      arrange: closed,
      ...retried(() => evening.send('POST', '/publish')),
      check: async () => expect((await evening.card('Bea')).matches).toMatchObject([{ name: 'Alma' }]),
    }));

  test('of taking a match back, or of the work that follows', () =>
    atEachCall(app, fault, {
      arrange: published,
      ...retried(thenBackground(() => evening.takeBack('Alma', 'Bea'))),
      check: async () => expect((await evening.card('Bea')).matches).toEqual([]),
    }));

  test('of a guest erasing themselves, or of the work that follows', () =>
    atEachCall(app, fault, {
      arrange: published,
      ...retried(thenBackground(() => evening.as('Alma', 'DELETE'))),
      check: async () => expect(await app.contents()).not.toContain('Alma'),
    }));

  test('of deleting: the evening is whole, or no card opens and the background finishes', () =>
    atEachCall(app, fault, {
      arrange: closed,
      act: retried(() => evening.send('DELETE')).act,
      recover: app.runBackground,
      async check() {
        const opens = (await evening.card('Cy')).status !== 401;
        if (opens) expect((await evening.send('GET')).body.guests).toHaveLength(3);
        else if ((await app.keys('work/erased/')).length === 0) expect((await evening.send('GET')).status).toBe(404);
        if (!opens) expect(await leftBehind()).toEqual([]);
      },
    }));
});

test('a change whose answer was lost is not made again, though another organiser wrote in between', () => {
  let link = '';
  const thenAnother = async (forward, { method }) => {
    const answer = await forward();
    link = (await evening.send('PATCH', '', { minutes: 7 })).body.guests[0].link;
    // What the SDK's own retry of a write that had landed would get.
    return method === 'putIf' ? false : answer;
  };
  return atEachCall(app, thenAnother, {
    arrange,
    leastCalls: 8,
    act: () => evening.send('PATCH', '', { newLink: 'Alma', add: [{ name: 'Di' }], fromRound: 1 }),
    check({ status, body }) {
      expect([status, body.guests.length]).toEqual([200, 4]);
      expect([evening.guests[0].link, body.guests[0].link]).toContain(link);
    },
  });
});

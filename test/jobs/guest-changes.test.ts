import { describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { keyIn } from '../support/client.ts';
import { host, yes } from '../support/evening.ts';

const app = await testApp();
const slow = await testApp({ isTriggered: false });
const FOUR = ['Al', 'Bo', 'Cy', 'Di'];
const seatedIn = (round) => round.flatMap(({ first, second }) => [first, second]).sort();
const haveADate = ({ rounds }, ...pair) => rounds.flat().some((date) => String(seatedIn([date])) === String(pair));

describe('a pair who were kept apart', () => {
  test('can be allowed again, and then meet in a round to come', async () => {
    const evening = await host(app, FOUR, { apart: [['Al', 'Bo']] });
    await evening.send('PATCH', '', { round: 1 });
    const { body } = await evening.send('PATCH', '', { allow: [['Bo', 'Al']] });
    expect([haveADate(evening, 'Al', 'Bo'), haveADate(body, 'Al', 'Bo'), body.apart]).toEqual([false, true, []]);
    expect(body.rounds[0]).toEqual(evening.rounds[0]);
  });

  test('stay apart once either has answered, even if every round is undone', async () => {
    const evening = await host(app, FOUR);
    await evening.answer('Al', 'Bo', yes(9));
    await evening.answer('Bo', 'Al', yes(9));
    await evening.send('PATCH', '', { apart: [['Al', 'Bo']], round: 0 });
    const { status, body } = await evening.send('PATCH', '', { allow: [['Al', 'Bo']] });
    expect([status, body.detail]).toEqual([409, expect.stringContaining('stays withheld')]);
    expect((await evening.close()).unmatched).toContainEqual(
      expect.objectContaining({ name: 'Al', reason: 'no possible partner' }),
    );
    await evening.send('POST', '/publish');
    expect((await evening.card('Al')).matches).toEqual([]);
  });
});

describe('a guest who signed up twice', () => {
  async function signedUpTwice() {
    const evening = await host(app, [], { signUp: { places: { All: 3 } } });
    const links = [];
    for (const name of ['Sam Lee', 'Bo', 'sam lee', 'Cy']) {
      links.push((await app.send('POST', '/sign-ups', { name }, keyIn(evening.joinLink))).body.link);
      // Those who sign up within one moment get their badges in any order.
      await evening.send('GET');
    }
    return { ...evening, links, now: (await evening.send('GET')).body };
  }

  test('is pointed out, and merging frees a place and keeps one link', async () => {
    const { send, now, links } = await signedUpTwice();
    expect(now.guests.map(({ repeatOf }) => repeatOf)).toEqual([undefined, undefined, 'Sam Lee']);
    const { body } = await send('PATCH', '', { merge: [{ keep: now.guests[2].name, remove: 'Sam Lee' }] });
    expect([body.guests.map(({ name }) => name), body.waiting]).toEqual([['Bo', 'Sam Lee', 'Cy'], []]);
    const opens = async (link) => (await app.send('GET', '/scorecard', undefined, keyIn(link))).status;
    expect([await opens(links[0]), await opens(links[2])]).toEqual([401, 200]);
  });

  test('is not merged where that would lose an answer', async () => {
    const { send, now, links } = await signedUpTwice();
    await send('PATCH', '', { round: 3 });
    expect(await app.send('PUT', '/scorecard/3', yes(5), keyIn(links[1]))).toMatchObject({ status: 200 });
    expect((await send('PATCH', '', { merge: [{ keep: 'Sam Lee', remove: now.guests[2].name }] })).status).toBe(409);
  });
});

test('a guest who gives up their place keeps their card, leaves the rounds, and can come after all', async () => {
  const evening = await host(app, FOUR);
  const seated = async () => seatedIn((await evening.send('GET')).body.rounds.flat());
  await evening.as('Al', 'PATCH', { coming: false });
  expect(await seated()).not.toContain('Al');
  expect(await evening.card('Al')).toMatchObject({ name: 'Al', coming: false, dates: [] });
  await evening.as('Al', 'PATCH', { coming: true });
  expect(await seated()).toContain('Al');
});

test('a guest who asks for their place back is never told that they have one while their group is full', async () => {
  const evening = await host(slow, ['Al', 'Bo'], { signUp: { places: { All: 2 } } });
  await evening.as('Al', 'PATCH', { coming: false });
  await evening.send('PATCH', '', { add: [{ name: 'Cy' }] });
  await evening.send('GET');
  expect((await evening.as('Al', 'PATCH', { coming: true })).body.waiting).toBe(true);
  expect((await evening.send('GET')).body.waiting).toMatchObject([{ name: 'Al' }]);
});

test('a guest who has left is not seated in a round that is undone', async () => {
  const evening = await host(app, FOUR);
  await evening.send('PATCH', '', { round: 2 });
  await evening.send('PATCH', '', { absent: ['Al'] });
  const { body } = await evening.send('PATCH', '', { round: 1 });
  expect(body.rounds.map((round) => seatedIn(round).includes('Al'))).toEqual(body.rounds.map((_, at) => at === 0));
});

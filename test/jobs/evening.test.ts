import { beforeEach, describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { host, inGroups, yes } from '../support/evening.ts';

const app = await testApp();
beforeEach(app.empty);

const FOUR = inGroups({ women: ['Annika', 'Beatriz'], men: ['Cyrus', 'Dimitri'] });
const couplesIn = ({ pairs }) => pairs.map(({ first, second }) => [first, second].sort().join(' '));

async function answered() {
  const evening = await host(app, FOUR);
  await evening.answer('Annika', 'Cyrus', yes(8));
  await evening.answer('Cyrus', 'Annika', yes(7));
  await evening.answer('Beatriz', 'Dimitri', yes(10));
  await evening.answer('Dimitri', 'Beatriz', { rating: 10, decision: 'no' });
  await evening.answer('Annika', 'Dimitri', { decision: 'friend' });
  await evening.answer('Dimitri', 'Annika', yes(9));
  return evening;
}

describe('a guest', () => {
  test("sees nobody else's answers, group or contact until publishing, and then only their own matches", async () => {
    const evening = await answered();
    const untouched = await evening.card('Beatriz');
    expect(untouched.dates.map(({ decision }) => decision)).toEqual(expect.arrayContaining(['yes', undefined]));
    await evening.close('?matches=all');
    for (const { name } of FOUR) expect(JSON.stringify(await evening.card(name))).not.toMatch(/@|men|matches|secret/);
    await evening.send('POST', '/publish');
    expect(await evening.card('Beatriz')).toEqual({
      ...untouched,
      state: 'published',
      rule: 'all',
      matches: [],
      friends: [],
    });
    expect(await evening.card('Annika')).toMatchObject({
      matches: [{ name: 'Cyrus', contact: 'Cyrus@example.com' }],
      friends: [{ name: 'Dimitri', contact: 'Dimitri@example.com' }],
    });
  });

  test('has a key that opens one card and nothing else', async () => {
    const [evening, other] = [await host(app, FOUR), await host(app, FOUR)];
    const key = evening.keyOf('Annika');
    const wrongKeys = [
      key.replace('.1.', '.2.'),
      key.replace('.1.', '.9.'),
      key.replace(evening.id, other.id),
      `${key}x`,
      '../plan',
      app.token,
    ];
    for (const wrong of wrongKeys) expect((await app.send('GET', '/scorecard', undefined, wrong)).status).toBe(401);
    for (const path of ['/matchings', `/evenings/${evening.id}`])
      expect((await app.send('GET', path, undefined, key)).status).toBe(403);
  });

  test.each([
    ['Beatriz', yes(5), 404],
    ['Cyrus', yes(11), 400],
    ['Cyrus', { decision: 'maybe' }, 400],
    ['Cyrus', {}, 400],
    ['Cyrus', 'not JSON', 400],
    ['Cyrus', ' '.repeat(2_000), 413],
  ])('is refused a wrong answer (%#)', async (about, answer, status) => {
    const evening = await host(app, FOUR);
    expect((await evening.answer('Annika', about, answer)).status).toBe(status);
    expect((await evening.send('GET')).body.guests[0].answered).toBe(0);
  });

  test('keeps their answers under a new link, and the old one stops working', async () => {
    const evening = await answered();
    const before = await evening.card('Annika');
    const { guests } = (await evening.send('PATCH', '', { newLink: 'Annika' })).body;
    expect(await evening.card('Annika')).toMatchObject({ status: 401 });
    expect((await app.send('GET', '/scorecard', undefined, guests[0].link.split('#')[1])).body).toEqual(before);
  });
});

describe('closing', () => {
  test('stops answers, and can be repeated with other choices', async () => {
    const evening = await answered();
    expect(couplesIn(await evening.close())).toEqual(['Annika Cyrus']);
    expect((await evening.answer('Annika', 'Cyrus', yes(1))).status).toBe(409);
    expect(couplesIn(await evening.close('?least=8'))).toEqual([]);
  });

  test('takes no option that would turn a no into a yes', async () => {
    expect(couplesIn(await (await answered()).close('?columns=decision%3Dnone'))).toEqual(['Annika Cyrus']);
  });

  test('takes a rating with no decision for no yes, even when nobody gave a decision', async () => {
    const evening = await host(app, ['Al', 'Bea']);
    await evening.answer('Al', 'Bea', { rating: 9 });
    await evening.answer('Bea', 'Al', { rating: 9 });
    expect(await evening.close()).toMatchObject({ pairs: [] });
  });

  test('works with no answers, and with names that look like something else', async () => {
    const names = ['Yes', 'No', '7', 'Total', 'n/a', 'a@b.co', '=1+1', 'Mark', 'Ann (7)', '#7'];
    const evening = await host(app, names);
    expect((await evening.close()).unmatched.map(({ name }) => name).sort()).toEqual(names.toSorted());
    await evening.send('PATCH', '', { reopen: true });
    for (const [index, name] of names.entries()) await evening.answer(name, names[index ^ 1], yes(5));
    expect(couplesIn(await evening.close()).sort()).toEqual([
      '#7 Ann (7)',
      '7 Total',
      '=1+1 Mark',
      'No Yes',
      'a@b.co n/a',
    ]);
  });

  test('must come before publishing, after which nothing changes', async () => {
    const evening = await answered();
    expect((await evening.send('POST', '/publish')).status).toBe(409);
    await evening.close();
    await evening.send('PATCH', '', { reopen: true });
    expect((await evening.send('POST', '/publish')).status).toBe(409);
    await evening.close();
    const { matching } = (await evening.send('POST', '/publish')).body;
    const refusals = [
      await evening.send('POST', '/close?least=9'),
      await evening.send('PATCH', '', { reopen: true }),
      await evening.send('PATCH', '', { add: [{ name: 'Eve', group: 'women' }] }),
      await app.send('PATCH', `/matchings/${matching}?least=9`),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([409, 409, 409, 409]);
  });
});

test('a walk-in and a no-show change no past round and no answer', async () => {
  const evening = await host(app, inGroups({ women: ['Ann', 'Bea', 'Cat'], men: ['Dan', 'Eli', 'Fox'] }));
  const [{ first, second }] = evening.rounds[0];
  await evening.answer(first, second, yes(6));
  const { rounds } = (await evening.send('PATCH', '', { add: [{ name: 'Gus', group: 'men' }], absent: ['Fox'] })).body;
  expect(rounds[0]).toEqual(evening.rounds[0]);
  const later = rounds
    .slice(1)
    .flat()
    .map(({ second: man }) => man);
  expect([later.filter((name) => name === 'Gus').length, later.includes('Fox')]).toEqual([3, false]);
  expect((await evening.card(first)).dates[0]).toMatchObject({ name: second, ...yes(6) });
});

test.each([
  [{ guests: [{ name: 'Al' }, { name: 'al ' }] }, 'Two guests are called'],
  [{ guests: [{ name: 'Al' }] }, 'at least two'],
  [{ guests: [{ name: 'Al', group: 'a' }, { name: 'Bo' }] }, '"Bo" has no group'],
  [{ guests: [{ name: 'Al' }, { name: 7 }] }, 'In guests.1.name'],
  [{ apart: [['Annika', 'Zed']] }, 'No guest is called "Zed"'],
  [{ rounds: 51 }, 'The limit is 50'],
  [{ guests: Array.from({ length: 501 }, (_, index) => ({ name: `G${index}` })) }, 'The limit is 500'],
])('a wrong evening is refused with its cause, and stores nothing (%#)', async (wrong, cause) => {
  const { status, body } = await app.send('POST', '/evenings', { name: 'Night', guests: FOUR, ...wrong });
  expect([status, body.detail]).toEqual([400, expect.stringContaining(cause)]);
  expect(await app.keys('')).toEqual([]);
});

test('deleting erases the plan, the cards and the results, and leaves other evenings', async () => {
  const other = await host(app, FOUR);
  const kept = await app.keys('');
  const evening = await answered();
  await evening.close();
  for (const _ of ['once', 'again']) expect((await evening.send('DELETE')).status).toBe(204);
  expect((await app.keys('')).filter((key) => !key.startsWith('work/erased/'))).toEqual(kept);
  expect((await app.send('GET', '/evenings')).body.evenings).toMatchObject([{ id: other.id, guests: 4 }]);
  expect(await app.contents('evenings/')).not.toContain(evening.id);
  expect([(await evening.send('GET')).status, (await evening.card('Annika')).status]).toEqual([404, 401]);
});

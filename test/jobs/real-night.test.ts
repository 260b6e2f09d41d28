import { beforeEach, describe, expect, test } from 'vitest';
import { FORMATS } from '../../lambda/output/formats.ts';
import { testApp } from '../support/app.ts';
import { host, yes } from '../support/evening.ts';
import { EVENTUALLY } from '../support/stack.ts';

const app = await testApp({ retentionDays: 30 });
beforeEach(app.empty);

const FOUR = ['Alma', 'Boris', 'Cleo', 'Dario'];
const callsOf = async (action) => {
  const from = app.wiretap.calls.length;
  await action();
  return app.wiretap.calls.slice(from);
};

async function twoCouples(more = {}) {
  const evening = await host(app, FOUR, more);
  for (const [a, b, rating] of [
    ['Alma', 'Boris', 9],
    ['Cleo', 'Dario', 8],
    ['Boris', 'Dario', 2],
  ])
    await Promise.all([evening.answer(a, b, yes(rating)), evening.answer(b, a, yes(rating))]);
  const { matching } = (await evening.send('POST', '/close')).body;
  const output = async (format) => (await app.call(`/matchings/${matching}?format=${format}`)).text();
  return { ...evening, matching, output, publish: () => evening.send('POST', `/publish?matching=${matching}`) };
}

describe('the round', () => {
  test('reaches every card with no card written, and what has begun is fixed', async () => {
    const evening = await host(app, FOUR);
    const calls = await callsOf(() => evening.send('PATCH', '', { round: 2, timer: 'start' }));
    expect(calls.filter(({ isWrite, key }) => isWrite && key.includes('cards'))).toEqual([]);
    const { round, timer, dates } = await evening.card('Alma');
    expect([round, timer.state]).toEqual([2, 'running']);
    expect((await evening.answer('Alma', dates[2].name, yes(5))).status).toBe(409);
    expect((await evening.send('PATCH', '', { absent: ['Cleo'], fromRound: 2 })).status).toBe(409);
    const { rounds } = (await evening.send('PATCH', '', { absent: ['Cleo'] })).body;
    expect([rounds.slice(0, 2), rounds[2].length]).toEqual([evening.rounds.slice(0, 2), 1]);
  });

  test('is watched by reading only the cards that have changed', async () => {
    const evening = await host(app, FOUR);
    await evening.answer('Alma', 'Boris', yes(5));
    const { body } = await evening.send('GET', `/progress?since=${evening.asOf}`);
    expect(body).toMatchObject({
      revision: evening.revision,
      guests: expect.arrayContaining([{ badge: 1, answered: 1, unanswered: expect.any(Array) }]),
    });
    const later = new Date(Date.now() + 10_000).toISOString();
    const calls = await callsOf(() => evening.send('GET', `/progress?since=${later}`));
    expect(calls.filter(({ method, key }) => method === 'get' && key.includes('cards/'))).toEqual([]);
  });
});

describe('slips and lists', () => {
  test("hold nobody else's contact until publishing, and then the one that was chosen", async () => {
    const evening = await twoCouples();
    await evening.as('Alma', 'PATCH', { contact: 'a-handle' });
    expect(await evening.output('slips')).not.toMatch(/example\.com|a-handle/);
    await evening.publish();
    expect(await evening.output('guests')).toContain(
      'Alma,Alma@example.com,Boris,Boris@example.com\r\n1,Boris,Boris@example.com,Alma,a-handle',
    );
    expect((await evening.as('Alma', 'PATCH', { contact: 'another' })).status).toBe(409);
  });

  test.each([
    ['is kept apart', (evening) => evening.send('PATCH', '', { apart: [['Alma', 'Boris']] })],
    ['takes a yes back', (evening) => evening.takeBack('Alma', 'Boris')],
  ])('drop a couple that %s, as the cards do, and make no new one', async (_, part) => {
    const evening = await twoCouples();
    await evening.publish();
    await part(evening);
    await expect.poll(async () => (await evening.card('Boris')).matches, EVENTUALLY).toEqual([]);
    expect((await evening.output('slips')).match(/\w+@example/g)).toEqual(['Dario@example', 'Cleo@example']);
    expect(JSON.parse(await evening.output('json')).events[0]).toMatchObject({ score: 8, pairs: [{ score: 8 }] });
  });
});

test('a guest who erases themselves is gone from every object and format, and the rest keep their matches', async () => {
  const evening = await twoCouples({ matches: 'all' });
  await evening.publish();
  expect((await evening.as('Alma', 'DELETE')).status).toBe(204);
  await expect.poll(app.contents, EVENTUALLY).not.toContain('Alma');
  for (const format of FORMATS) expect(await evening.output(format)).toMatch(/^(?!.*Alma).*Cleo/s);
  expect((await evening.card('Dario')).matches.map(({ name }) => name)).toEqual(['Cleo', 'Boris']);
  expect((await evening.card('Alma')).status).toBe(401);
});

test('a guest who is mended after publishing keeps their link, and their match gets the right address', async () => {
  const evening = await twoCouples();
  await evening.publish();
  await evening.send('PATCH', '', { edit: [{ name: 'alma', to: { name: 'Alva', contact: 'alva@example.com' } }] });
  expect((await evening.card('Alma')).name).toBe('Alva');
  expect((await evening.card('Boris')).matches).toEqual([{ badge: 1, name: 'Alva', contact: 'alva@example.com' }]);
  expect(await evening.output('text')).toContain('Alva Boris');
});

test('only the matching that was looked at is published', async () => {
  const evening = await twoCouples();
  await evening.send('POST', '/close?matches=all');
  expect([(await evening.publish()).status, (await evening.card('Alma')).state]).toEqual([409, 'closed']);
});

test("deleting a published evening's matching takes it off the list, and leaves its cards, report and slips", async () => {
  const evening = await twoCouples();
  await evening.publish();
  const listed = async () => (await app.send('GET', '/matchings')).body.matchings;
  expect(await listed()).toMatchObject([{ id: evening.matching, name: 'Spring Social', state: 'solved' }]);
  await app.send('DELETE', `/matchings/${evening.matching}`);
  expect([await listed(), await evening.output('slips')]).toEqual([[], expect.stringContaining('Boris@example.com')]);
  expect(await evening.output('html')).toContain('Alma');
  expect((await evening.card('Alma')).matches).toHaveLength(1);
});

test('a matching that is not published can be erased', async () => {
  const { matching } = await twoCouples();
  await app.send('DELETE', `/matchings/${matching}`);
  expect((await app.send('GET', `/matchings/${matching}`)).status).toBe(404);
});

test('the same Idempotency-Key makes one evening', async () => {
  const body = { name: 'Twice', guests: FOUR.map((name) => ({ name })) };
  const post = (own = body) => app.send('POST', '/evenings', own, app.token, { 'idempotency-key': 'once' });
  const [one, two] = await Promise.all([post(), post()]);
  expect([one.status, one.body.guests]).toEqual([201, two.body.guests]);
  expect((await post({ ...body, name: 'Another' })).status).toBe(409);
});

test('a complaint is not swallowed by a key that was used before', async () => {
  const evening = await host(app, FOUR);
  const change = (changes) => evening.send('PATCH', '', changes, { 'idempotency-key': 'same' });
  await change({ timer: 'start' });
  expect((await change({ apart: [['Alma', 'Boris']] })).body.apart).toHaveLength(1);
});

test('an evening with nobody left to meet can still be closed, looked at and published', async () => {
  const evening = await host(app, ['Alma', 'Boris']);
  await evening.send('PATCH', '', { remove: ['Boris'] });
  const { matching } = (await evening.send('POST', '/close')).body;
  for (const rest of ['/outcomes', ...FORMATS.map((format) => `?format=${format}`)])
    expect((await app.call(`/matchings/${matching}${rest}`)).status).toBe(200);
  await evening.send('POST', '/publish');
  expect((await evening.card('Alma')).matches).toEqual([]);
});

test.each([
  [[], 'Expected an object'],
  [{ round: 9 }, 'In round: There are only 3 rounds'],
  [{ round: '2' }, 'In round: Expected a whole number'],
  [{ remove: 'Alma' }, 'In remove: Expected a list of names'],
  [{ round: 1, remove: ['Alma', 'Zed'] }, 'In remove: No guest is called "Zed"'],
  [{ apart: [['Alma', 'alma']] }, 'In apart: "Alma" is named twice'],
  [{ edit: [{ name: 'Alma' }] }, 'In edit.0.to: This field is needed'],
  [{ edit: [{ name: 'Alma', to: { email: 'x' } }] }, 'In edit.0.to.email: There is no such field'],
  [{ edit: [{ name: 'Alma', to: { name: 'boris' } }] }, 'In edit: Two guests are called'],
])('the change %j is refused by field, and changes nothing', async (change, cause) => {
  const evening = await host(app, FOUR);
  const before = await app.contents();
  const { status, body } = await evening.send('PATCH', '', JSON.stringify(change));
  expect([status, body.detail]).toEqual([400, expect.stringContaining(cause)]);
  expect(await app.contents()).toBe(before);
});

test('the batch run erases an evening that is due, whole, and none before its night', async () => {
  const nextYear = `${new Date().getFullYear() + 1}-12-31`;
  const evenings = [
    await host(app, FOUR, { keepDays: 7 }),
    await host(app, FOUR),
    await host(app, FOUR, { keepDays: 7, date: nextYear }),
  ];
  for (const { id } of evenings) {
    const plan = JSON.parse(await app.get(`evenings/${id}/plan.json`));
    await app.put(
      `evenings/${id}/plan.json`,
      JSON.stringify({ ...plan, changedAt: new Date(Date.now() - 8 * 86_400_000) }),
    );
  }
  await app.runBatch();
  const left = await Promise.all(evenings.map(async ({ id }) => (await app.keys(`evenings/${id}`)).length));
  expect(left).toEqual([0, 6, 6]);
});

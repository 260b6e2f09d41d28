import { beforeEach, describe, expect, test } from 'vitest';
import { FORMATS } from '../../lambda/output/formats.ts';
import { host, yes } from '../support/evening.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';

const stack = await testStack({ environment: { RETENTION_DAYS: '30' } });
beforeEach(stack.empty);

const FOUR = ['Alma', 'Boris', 'Cleo', 'Dario'];
const callsOf = async (action) => {
  const from = stack.wiretap.calls.length;
  await action();
  return stack.wiretap.calls.slice(from);
};

async function twoCouples(more = {}) {
  const evening = await host(stack, FOUR, more);
  for (const [a, b, rating] of [
    ['Alma', 'Boris', 9],
    ['Cleo', 'Dario', 8],
    ['Boris', 'Dario', 2],
  ])
    await Promise.all([evening.answer(a, b, yes(rating)), evening.answer(b, a, yes(rating))]);
  const { matching } = (await evening.send('POST', '/close')).body;
  const output = async (format) => (await stack.call(`/matchings/${matching}?format=${format}`)).text();
  return { ...evening, matching, output, publish: () => evening.send('POST', `/publish?matching=${matching}`) };
}

describe('the round', () => {
  test('reaches every card with no card written, and what has begun is fixed', async () => {
    const evening = await host(stack, FOUR);
    const calls = await callsOf(() => evening.send('PATCH', '', { round: 2, timer: 'start' }));
    expect(calls.filter(({ method, key }) => method === 'PUT' && key.includes('cards'))).toEqual([]);
    const { round, timer, dates } = await evening.card('Alma');
    expect([round, timer.state]).toEqual([2, 'running']);
    expect((await evening.answer('Alma', dates[2].name, yes(5))).status).toBe(409);
    expect((await evening.send('PATCH', '', { absent: ['Cleo'], fromRound: 2 })).status).toBe(409);
    const { rounds } = (await evening.send('PATCH', '', { absent: ['Cleo'] })).body;
    expect([rounds.slice(0, 2), rounds[2].length]).toEqual([evening.rounds.slice(0, 2), 1]);
  });

  test('is watched by reading only the cards that have changed', async () => {
    const evening = await host(stack, FOUR);
    await evening.answer('Alma', 'Boris', yes(5));
    const { body } = await evening.send('GET', `/progress?since=${evening.asOf}`);
    expect(body).toMatchObject({
      revision: evening.revision,
      guests: expect.arrayContaining([{ badge: 1, answered: 1, unanswered: expect.any(Array) }]),
    });
    const later = new Date(Date.now() + 10_000).toISOString();
    const calls = await callsOf(() => evening.send('GET', `/progress?since=${later}`));
    expect(calls.filter(({ key }) => key.includes('cards/'))).toEqual([]);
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
  await expect.poll(stack.contents, EVENTUALLY).not.toContain('Alma');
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

test("an evening's matching is listed, and can be erased while the cards keep what was published", async () => {
  const evening = await twoCouples();
  await evening.publish();
  const listed = async () => (await stack.send('GET', '/matchings')).body.matchings;
  expect(await listed()).toMatchObject([{ id: evening.matching, name: 'Spring Social', state: 'solved' }]);
  await stack.send('DELETE', `/matchings/${evening.matching}`);
  expect([await listed(), (await stack.send('GET', `/matchings/${evening.matching}`)).status]).toEqual([[], 404]);
  expect((await evening.card('Alma')).matches).toHaveLength(1);
});

test('the same Idempotency-Key makes one evening', async () => {
  const body = { name: 'Twice', guests: FOUR.map((name) => ({ name })) };
  const post = (own = body) => stack.send('POST', '/evenings', own, stack.token, { 'idempotency-key': 'once' });
  const [one, two] = await Promise.all([post(), post()]);
  expect([one.status, one.body.guests]).toEqual([201, two.body.guests]);
  expect((await post({ ...body, name: 'Another' })).status).toBe(409);
});

test('a complaint is not swallowed by a key that was used before', async () => {
  const evening = await host(stack, FOUR);
  const change = (changes) => evening.send('PATCH', '', changes, { 'idempotency-key': 'same' });
  await change({ timer: 'start' });
  expect((await change({ apart: [['Alma', 'Boris']] })).body.apart).toHaveLength(1);
});

test('an evening with nobody left to meet can still be closed, looked at and published', async () => {
  const evening = await host(stack, ['Alma', 'Boris']);
  await evening.send('PATCH', '', { remove: ['Boris'] });
  const { matching } = (await evening.send('POST', '/close')).body;
  for (const rest of ['/outcomes', ...FORMATS.map((format) => `?format=${format}`)])
    expect((await stack.call(`/matchings/${matching}${rest}`)).status).toBe(200);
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
  const evening = await host(stack, FOUR);
  const before = await stack.contents();
  const { status, body } = await evening.send('PATCH', '', JSON.stringify(change));
  expect([status, body.detail]).toEqual([400, expect.stringContaining(cause)]);
  expect(await stack.contents()).toBe(before);
});

test('the batch run erases an evening that is due, whole, and none before its night', async () => {
  const nextYear = `${new Date().getFullYear() + 1}-12-31`;
  const evenings = [
    await host(stack, FOUR, { keepDays: 7 }),
    await host(stack, FOUR),
    await host(stack, FOUR, { keepDays: 7, date: nextYear }),
  ];
  for (const { id } of evenings) {
    const plan = JSON.parse(await stack.services.get(`evenings/${id}/plan.json`));
    await stack.put(
      `evenings/${id}/plan.json`,
      JSON.stringify({ ...plan, changedAt: new Date(Date.now() - 8 * 86_400_000) }),
    );
  }
  await stack.runBatch();
  const left = await Promise.all(evenings.map(async ({ id }) => (await stack.keys(`evenings/${id}`)).length));
  expect(left).toEqual([0, 6, 6]);
});

test('a stalled S3 call is tried again', async () => {
  const evening = await host(stack, FOUR);
  let stalls = 1;
  stack.wiretap.intercept = (_, forward) => (stalls-- > 0 ? new Promise(() => {}) : forward());
  expect((await evening.answer('Alma', 'Boris', yes(5))).status).toBe(200);
});

test('on a stack with no mail, asking for letters says why there are none', async () => {
  const { body } = await (await host(stack, FOUR)).send('POST', '/mail', { kind: 'invitation' });
  expect([body.status, body.detail]).toEqual([409, expect.stringContaining('mailFrom')]);
});

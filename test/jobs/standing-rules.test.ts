import { beforeEach, describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { keyIn } from '../support/client.ts';
import { host, yes } from '../support/evening.ts';
import { atEachCall, FAULTS, retried } from '../support/faults.ts';

const app = await testApp();
beforeEach(app.empty);

const FOUR = ['Al', 'Bo', 'Cy', 'Di'];
const APART = { apart: ['al@example.com', 'mailto:BO@example.com'], note: 'May' };
const addRule = async (rule, key) => (await app.send('POST', '/standing-rules', rule, key)).body;
const meet = ({ rounds }) => rounds.flat().some(({ first, second }) => [first, second].sort().join() === 'Al,Bo');
const namesOf = (guests) => guests.map(({ name }) => name);

async function closedOnAYes() {
  const evening = await host(app, FOUR);
  await Promise.all([evening.answer('Al', 'Bo', yes(8)), evening.answer('Bo', 'Al', yes(8))]);
  await evening.close();
  return evening;
}

describe('a rule that keeps two apart', () => {
  test('holds at evenings that are open, closed or published already, with nobody opening them', async () => {
    const [open, closed, published] = [await host(app, FOUR), await closedOnAYes(), await closedOnAYes()];
    await published.send('POST', '/publish');
    await addRule(APART);
    expect(namesOf((await open.card('Al')).dates)).not.toContain('Bo');
    await closed.send('POST', '/publish');
    expect([(await closed.card('Al')).matches, (await published.card('Bo')).matches]).toEqual([[], []]);
  });

  test('knows a walk-in, a mended contact, and an address or phone number however it is written', async () => {
    await addRule({ apart: ['+44 7700 900123', 'bo+dating@example.com'] });
    const evening = await host(app, ['Bo', 'Cy', 'Di']);
    const added = await evening.send('PATCH', '', { add: [{ name: 'Al', contact: 'al@example.com, 07700 900-123' }] });
    const other = await host(app, FOUR);
    const mended = await other.send('PATCH', '', { edit: [{ name: 'Al', to: { contact: '07700900123' } }] });
    expect([meet(added.body), meet(other), meet(mended.body)]).toEqual([false, true, false]);
  });

  test("is its organiser's alone, even at an evening from before rules, and lasts through a new key", async () => {
    const { id, key } = (await app.send('POST', '/keys', { name: 'Olga' })).body;
    const asOlga = { ...app, token: key, send: (method, path, body, own = key) => app.send(method, path, body, own) };
    const [hers, tokens] = [await host(asOlga, FOUR), await host(app, FOUR)];
    for (const plan of await app.keys('evenings/'))
      await app.put(plan, (await app.get(plan)).replace(/"owner":"\w*",/, ''));
    await addRule(APART, key);
    expect([meet((await hers.send('GET')).body), meet((await tokens.send('GET')).body)]).toEqual([false, true]);
    const replaced = (await app.send('POST', '/keys', { name: 'Olga', replaces: id })).body.key;
    const rulesOf = async (own) => (await app.send('GET', '/standing-rules', undefined, own)).body.rules;
    expect([await rulesOf(replaced), await rulesOf(app.token)]).toMatchObject([[{ kind: 'apart', note: 'May' }], []]);
  });

  test("holds no address, is made once, can't be overruled, and brings nothing back when deleted", async () => {
    const { id } = await addRule(APART);
    expect((await addRule({ ...APART, apart: APART.apart.toReversed() })).id).toBe(id);
    expect(await app.contents()).not.toMatch(/example/i);
    const evening = await host(app, FOUR);
    const allow = () => evening.send('PATCH', '', { allow: [['Al', 'Bo']] });
    expect((await allow()).body.detail).toContain('standing rule');
    await app.send('DELETE', `/standing-rules/${id}`);
    expect([meet((await evening.send('GET')).body), meet(await host(app, FOUR))]).toEqual([false, true]);
    expect(meet((await allow()).body)).toBe(true);
  });

  test.each(Object.entries(FAULTS))('with %s at any one call, holds once it is tried again', (_, fault) => {
    let evening = {};
    return atEachCall(app, fault, {
      async arrange() {
        evening = await closedOnAYes();
        await evening.send('POST', '/publish');
      },
      ...retried(() => app.send('POST', '/standing-rules', APART)),
      check: async () => expect((await evening.card('Al')).matches).toEqual([]),
    });
  });

  test('that is made at any point of publishing withholds the contact', () => {
    let evening = {};
    return atEachCall(app, (forward) => addRule(APART).then(forward), {
      arrange: async () => (evening = await closedOnAYes()),
      act: () => evening.send('POST', '/publish'),
      check: async () => expect((await evening.card('Al')).matches).toEqual([]),
    });
  });
});

describe('a barred guest', () => {
  test('is told what anyone who waits is told, holds nobody up, and gets a place once the rule goes', async () => {
    const evening = await host(app, ['Al'], { signUp: { places: { All: 3 } } });
    const { id } = await addRule({ bar: 'bo@example.com' });
    const join = async (name) =>
      (await app.send('POST', '/sign-ups', { name, contact: `${name}@example.com` }, keyIn(evening.joinLink))).body;
    const [bo, cy] = [await join('Bo'), await join('Cy')];
    expect([bo.waiting, cy.waiting]).toEqual([true, false]);
    const card = () => app.send('GET', '/scorecard', undefined, keyIn(bo.link)).then(({ body }) => body);
    expect(JSON.stringify(await card())).not.toMatch(/barred|hashes|secret/);
    for (const coming of [false, true]) await app.send('PATCH', '/scorecard', { coming }, keyIn(bo.link));
    expect((await evening.send('GET')).body.waiting).toMatchObject([{ name: 'Bo', barred: true }]);
    await app.send('DELETE', `/standing-rules/${id}`);
    expect((await card()).waiting).toBeUndefined();
  });

  test('loses a place that they have, unless they have had a date or the organiser admits them', async () => {
    const [ahead, underWay] = [await host(app, FOUR), await host(app, FOUR)];
    await underWay.send('PATCH', '', { round: 1 });
    await addRule({ bar: 'bo@example.com' });
    expect([(await ahead.card('Bo')).waiting, (await underWay.card('Bo')).waiting]).toEqual([true, undefined]);
    await ahead.send('PATCH', '', { admit: ['Bo'] });
    expect(meet((await ahead.send('GET')).body)).toBe(true);
  });

  test('who walks in is held, and the door is not told why', async () => {
    await addRule({ bar: 'bo@example.com' });
    const { id, doorKey } = await host(app, ['Al', 'Cy']);
    const { body } = await app.send(
      'PATCH',
      `/evenings/${id}`,
      { add: [{ name: 'Bo', contact: 'bo@example.com' }] },
      doorKey,
    );
    expect([body.waiting, namesOf(body.guests)]).toEqual([[{ name: 'Bo' }], ['Al', 'Cy']]);
  });
});

test.each([
  [{}, 'Expected either apart or bar'],
  [{ bar: ' ' }, 'In bar: Expected an email address'],
  [{ apart: ['al@example.com', 'AL@example.com'] }, 'Both contacts are the same'],
  [{ bar: 'al@example.com', note: 'It is al@example.com' }, 'In note'],
])('the rule %j is refused', async (rule, cause) => {
  expect(await addRule(rule)).toMatchObject({ status: 400, detail: expect.stringContaining(cause) });
});

import { afterAll, expect, test } from 'vitest';
import { ROUTES } from '../../lambda/routes/table.ts';
import { keyIn } from '../support/client.ts';
import { oneCouple } from '../support/files.ts';
import { machine } from '../support/server.ts';
import { testStack } from '../support/stack.ts';

const stack = await testStack();
const server = await machine(afterAll).startServer();
const make = async (path, body, key, home = stack) => (await home.send('POST', path, body, key)).body;
const GUESTS = [{ name: 'Al', contact: 'al@example.com', age: 41 }, { name: 'Bo' }];

/** An organiser with a key, an evening and a file's matching. */
async function organiser(name, home = stack) {
  const { id, key } = await make('/keys', { name }, undefined, home);
  const evening = await make('/evenings', { name, guests: GUESTS, signUp: { places: { All: 9 } } }, key, home);
  const file = (await home.send('POST', '/matchings', oneCouple(5), key)).headers.get('location').split('/')[2];
  return { id, key, evening, file };
}

const OWNERS = ['token', 'owner'];
const ORGANISERS = [...OWNERS, 'other organiser'];
const ANYONE = [...ORGANISERS, 'door', 'other door', 'guest', 'join', 'revoked', 'nobody'];

function callersOf({ key, who }) {
  const organisers = key.includes('{id}') ? OWNERS : ORGANISERS;
  const byWho = { anyone: ANYONE, deployer: ['token'], organiser: organisers, door: [...organisers, 'door'] };
  return byWho[who] ?? [who];
}

/** Those that destroy come last, and of those the key's own. */
const destroys = ({ key }) =>
  ['DELETE /scorecard', 'DELETE /matchings/{id}', 'DELETE /evenings/{id}', 'DELETE /keys/{id}'].indexOf(key);
const BODIES = {
  'PATCH /evenings/{id}': { round: 1 },
  'POST /sign-ups': { name: 'Cy' },
  'POST /sign-ups/link': { contact: 'cy@example.com' },
  'PATCH /scorecard': { contact: '@al' },
  'PUT /scorecard/{badge}': { decision: 'yes' },
};

test("the door has three routes, and only the token's routes are about keys", () => {
  const keysFor = (role) => ROUTES.filter(({ who }) => who === role).map(({ key }) => key);
  expect(keysFor('door')).toEqual(['GET /evenings/{id}', 'GET /evenings/{id}/progress', 'PATCH /evenings/{id}']);
  expect(keysFor('deployer')).toEqual(['POST /keys', 'GET /keys', 'DELETE /keys/{id}']);
});

test.each([
  ['the stack', stack],
  ['the server', server],
])('on %s, every route lets in just those whom it names', async (_, home) => {
  const [owner, other, revoked] = [
    await organiser('Owner', home),
    await organiser('Other', home),
    await make('/keys', { name: 'Gone' }, undefined, home),
  ];
  await home.send('DELETE', `/keys/${revoked.id}`);
  const keys = {
    'other organiser': other.key,
    'other door': other.evening.doorKey,
    door: owner.evening.doorKey,
    join: keyIn(owner.evening.joinLink),
    guest: keyIn(owner.evening.guests[0].link),
    revoked: revoked.key,
    nobody: '',
    owner: owner.key,
    token: home.token,
  };
  const ids = {
    matchings: owner.file,
    evenings: owner.evening.id,
    keys: owner.id,
    'standing-rules': owner.id.repeat(2),
  };
  for (const declared of ROUTES.toSorted((a, b) => destroys(a) - destroys(b))) {
    const [route, allowed] = [declared.key, callersOf(declared)];
    const [method, pattern] = route.split(' ');
    const path = pattern
      .replace('{id}', ids[pattern.split('/')[1]])
      .replace('{badge}', '2')
      .replace('{path+}', 'card/');
    const letIn = [];
    for (const [caller, key] of Object.entries(keys)) {
      const { status } = await home.send(method, path, BODIES[route], key);
      if (![401, 403, 404].includes(status)) letIn.push(caller);
      if (caller === 'other organiser' && allowed === OWNERS) expect(status, route).toBe(404);
    }
    expect(letIn.sort(), route).toEqual(allowed.toSorted());
  }
});

test("an organiser lists only their own, can't look back at another's evening, and keeps all under a new key", async () => {
  const [one, two] = [await organiser('One'), await organiser('Two')];
  const { key } = await make('/keys', { name: 'One', replaces: one.id });
  const listed = async (kind) => (await stack.send('GET', `/${kind}`, undefined, key)).body[kind].map(({ id }) => id);
  expect([await listed('evenings'), await listed('matchings')]).toEqual([[one.evening.id], [one.file]]);
  expect((await stack.send('GET', '/evenings', undefined, one.key)).status).toBe(403);
  expect((await make('/evenings', { name: 'Next', guests: GUESTS, after: [two.evening.id] }, key)).status).toBe(404);
  expect(await stack.contents()).not.toContain(key.split('.')[2]);
});

test('listing evenings reads no plan', async () => {
  await organiser('One');
  const from = stack.wiretap.calls.length;
  await stack.send('GET', '/evenings');
  expect(
    stack.wiretap.calls
      .slice(from)
      .map(({ key }) => key)
      .sort(),
  ).toEqual(['', 'evenings/index.json']);
});

test('the door sees no contact or answer, and no link but that of the walk-in it has just added', async () => {
  const { evening } = await organiser('One');
  const door = (body, headers) => stack.send('PATCH', `/evenings/${evening.id}`, body, evening.doorKey, headers);
  const headers = { 'idempotency-key': 'one' };
  const linked = ({ body }) => body.guests.filter(({ link }) => link).map(({ name, arrived }) => [name, arrived]);
  const added = await door({ add: [{ name: 'Cy', contact: 'cy@example.com' }] }, headers);
  expect(JSON.stringify(added.body)).not.toMatch(/@|answered|"age"|door\.|join\./);
  expect(linked(added)).toEqual([['Cy', true]]);
  expect(linked(await door({ add: [{ name: 'Cy', contact: 'cy@example.com' }] }, headers))).toEqual([['Cy', true]]);
  expect((await door({ add: [{ name: 'Al' }] }, headers)).status).toBe(400);
  expect(linked(await door({ arrived: ['Al'] }))).toEqual([]);
  for (const body of [{ newLink: 'Al' }, { remove: ['Al'] }, { edit: [] }, { newDoorKey: true }, { apart: [] }])
    expect((await door(body)).status).toBe(403);
  await stack.send('PATCH', `/evenings/${evening.id}`, { newDoorKey: true });
  expect((await door({ round: 1 })).status).toBe(403);
});

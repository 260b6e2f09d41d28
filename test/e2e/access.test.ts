import { expect, test } from 'vitest';
import { oneCouple } from '../support/files.ts';
import { testStack } from '../support/stack.ts';

const stack = await testStack();
const keyIn = (link) => link.split('#')[1];
const make = async (path, body, key) => (await stack.send('POST', path, body, key)).body;
const GUESTS = [{ name: 'Al', contact: 'al@example.com', age: 41 }, { name: 'Bo' }];

/** An organiser with a key, an evening and a file's matching. */
async function organiser(name) {
  const { id, key } = await make('/keys', { name });
  const evening = await make('/evenings', { name, guests: GUESTS, signUp: { places: { All: 9 } } }, key);
  const file = (await stack.send('POST', '/matchings', oneCouple(5), key)).headers.get('location').split('/')[2];
  return { id, key, evening, file };
}

const OWNERS = ['token', 'owner'];
const ORGANISERS = [...OWNERS, 'other organiser'];
const ANYONE = [...ORGANISERS, 'door', 'other door', 'guest', 'join', 'revoked', 'nobody'];

/** Who is let into each route. A route that is missing here fails the test. Those that destroy come last. */
const RULES = {
  'GET /': ANYONE,
  'HEAD /': ANYONE,
  'GET /card': ANYONE,
  'GET /join': ANYONE,
  'POST /matchings': ORGANISERS,
  'GET /matchings': ORGANISERS,
  'POST /uploads': ORGANISERS,
  'POST /guest-lists': ORGANISERS,
  'POST /evenings': ORGANISERS,
  'GET /evenings': ORGANISERS,
  'GET /matchings/{id}': OWNERS,
  'GET /matchings/{id}/status': OWNERS,
  'GET /matchings/{id}/outcomes': OWNERS,
  'PATCH /matchings/{id}': OWNERS,
  'GET /evenings/{id}': [...OWNERS, 'door'],
  'GET /evenings/{id}/progress': [...OWNERS, 'door'],
  'PATCH /evenings/{id}': [...OWNERS, 'door'],
  'POST /evenings/{id}/preview': OWNERS,
  'GET /evenings/{id}/mail': OWNERS,
  'POST /evenings/{id}/mail': OWNERS,
  'GET /matchings/{id}/mail': OWNERS,
  'POST /matchings/{id}/mail': OWNERS,
  'GET /sign-ups': ['join'],
  'POST /sign-ups': ['join'],
  'GET /scorecard': ['guest'],
  'PATCH /scorecard': ['guest'],
  'PUT /scorecard/{badge}': ['guest'],
  'DELETE /scorecard/{badge}': ['guest'],
  'POST /evenings/{id}/close': OWNERS,
  'POST /evenings/{id}/publish': OWNERS,
  'POST /keys': ['token'],
  'GET /keys': ['token'],
  'DELETE /scorecard': ['guest'],
  'DELETE /matchings/{id}': OWNERS,
  'DELETE /evenings/{id}': OWNERS,
  'DELETE /keys/{id}': ['token'],
};
const BODIES = {
  'PATCH /evenings/{id}': { round: 1 },
  'POST /sign-ups': { name: 'Cy' },
  'PATCH /scorecard': { contact: '@al' },
  'PUT /scorecard/{badge}': { decision: 'yes' },
};

test('every route has a rule, and lets in just those whom it names', async () => {
  const routes = stack.template.all('AWS::ApiGatewayV2::Route').map(({ properties }) => properties.RouteKey);
  expect(Object.keys(RULES).sort()).toEqual(routes.sort());

  const [owner, other, revoked] = [
    await organiser('Owner'),
    await organiser('Other'),
    await make('/keys', { name: 'Gone' }),
  ];
  await stack.send('DELETE', `/keys/${revoked.id}`);
  const keys = {
    'other organiser': other.key,
    'other door': other.evening.doorKey,
    door: owner.evening.doorKey,
    join: keyIn(owner.evening.joinLink),
    guest: keyIn(owner.evening.guests[0].link),
    revoked: revoked.key,
    nobody: '',
    owner: owner.key,
    token: stack.token,
  };
  const ids = { matchings: owner.file, evenings: owner.evening.id, keys: owner.id };
  for (const [route, allowed] of Object.entries(RULES)) {
    const [method, pattern] = route.split(' ');
    const path = pattern.replace('{id}', ids[pattern.split('/')[1]]).replace('{badge}', '2');
    const letIn = [];
    for (const [caller, key] of Object.entries(keys)) {
      const { status } = await stack.send(method, path, BODIES[route], key);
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

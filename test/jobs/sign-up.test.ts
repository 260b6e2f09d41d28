import { beforeEach, describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { atEachCall, FAULTS, retried } from '../support/faults.ts';

const app = await testApp({ isTriggered: false });
beforeEach(app.empty);

const keyIn = (link) => link.split('#')[1];
const namesOf = (guests) => guests.map(({ name }) => name);

async function open(places, more = {}) {
  const { body: made } = await app.send('POST', '/evenings', { name: 'Open', signUp: { places }, ...more });
  return {
    join: (guest, headers) => app.send('POST', '/sign-ups', guest, keyIn(made.joinLink), headers),
    look: async () => (await app.send('GET', `/evenings/${made.id}`)).body,
    change: async (changes) => (await app.send('PATCH', `/evenings/${made.id}`, changes)).body,
  };
}
const cardAt = async ({ body }) => (await app.send('GET', '/scorecard', undefined, keyIn(body.link))).body;

test('a crowd signs up at once, and each is told truly whether they have a place', async () => {
  const evening = await open({ Women: 4, Men: 3 });
  const people = Array.from({ length: 16 }, (_, at) => ({ name: `G${at}`, group: at % 2 ? 'men' : 'WOMEN' }));
  const replies = await Promise.all(people.map((guest) => evening.join(guest)));
  const { guests, waiting, rounds } = await evening.look();
  expect(namesOf(guests).sort()).toEqual(namesOf(people.filter((_, at) => !replies[at].body.waiting)).sort());
  expect([guests.length, waiting.length, rounds.flat().length]).toEqual([7, 9, 12]);
  expect(await app.contents('evenings/')).not.toMatch(/isPromised/);
});

test('a freed place goes to the first who is waiting, ahead of a newcomer, and their card says so', async () => {
  const evening = await open({ All: 1 });
  const [al, bo] = [
    await evening.join({ name: 'Al' }),
    await evening.join({ name: 'Bo' }),
    await evening.join({ name: 'Cy' }),
  ];
  expect(await cardAt(bo)).toMatchObject({ name: 'Bo', waiting: true });
  await app.send('DELETE', '/scorecard', undefined, keyIn(al.body.link));
  await app.runBackground();
  expect(await cardAt(bo)).not.toHaveProperty('waiting');
  expect((await evening.join({ name: 'Di' })).body.waiting).toBe(true);
  await evening.look();
  expect(namesOf((await evening.change({ signUp: { places: { all: 2 } } })).waiting)).toEqual(['Di']);
  expect(namesOf((await evening.change({ admit: ['Di'] })).guests)).toEqual(['Bo', 'Cy', 'Di']);
});

test("once guests are arriving, a no-show's place isn't given to someone who may be at home", async () => {
  const evening = await open({ All: 2 }, { guests: [{ name: 'Al' }, { name: 'Bo' }] });
  await evening.join({ name: 'Cy' });
  await evening.change({ arrived: ['Al'] });
  expect(namesOf((await evening.change({ absent: ['Bo'] })).waiting)).toEqual(['Cy']);
  expect((await evening.change({ arrived: ['Cy'] })).status).toBe(409);
});

test('two of one name both join, and only the organiser can tell before the night', async () => {
  const evening = await open({ Women: 2, Men: 2 }, { firstNames: true });
  await evening.join({ name: 'Sam Lee', group: 'Women' });
  await evening.look();
  const again = await evening.join({ name: 'sam lee', group: 'Women' });
  expect(await evening.look()).toMatchObject({
    guests: [{}, { name: 'sam lee (2)', repeatOf: 'Sam Lee' }],
    rounds: [],
  });
  const stranger = await evening.join({ name: 'Tom Hill', group: 'Men' });
  await evening.look();
  expect([await cardAt(again), await cardAt(stranger)]).toMatchObject([{ name: 'sam lee' }, { dates: [] }]);
  await evening.change({ round: 1 });
  expect(namesOf((await cardAt(stranger)).dates).sort()).toEqual(['Sam #1', 'sam #2']);
});

test.each([
  [{}, { name: 'Al', group: 'Cats' }, 400, 'In group: Expected one of "Women" and "Men"'],
  [{}, { name: 'Al', group: 'Men', seeks: ['Cats'] }, 400, 'In seeks'],
  [{}, { name: 'Al', group: 'Men', contact: 'x'.repeat(3_000) }, 413, 'too large'],
  [{ signUp: { askAge: true } }, { name: 'Al', group: 'Men' }, 400, 'In age'],
  [{ signUp: { open: false } }, { name: 'Al', group: 'Men' }, 409, 'Sign-up is closed'],
  [{ newJoinLink: true }, { name: 'Al', group: 'Men' }, 401, "doesn't open a sign-up"],
])('after %j, a sign-up is refused and stores nothing (%#)', async (change, guest, status, cause) => {
  const evening = await open({ Women: 1, Men: 1 });
  await evening.change(change);
  const before = await app.keys('');
  expect((await evening.join(guest)).body).toMatchObject({ status, detail: expect.stringContaining(cause) });
  expect(await app.keys('')).toEqual(before);
});

describe.each(Object.keys(FAULTS))('with %s at any one call', (fault) => {
  let [evening, reply] = [{}, {}];
  test('a guest who tries again is listed once, and their link works', () =>
    atEachCall(app, FAULTS[fault], {
      arrange: async () => (evening = await open({ All: 1 })),
      ...retried(async () => {
        reply = await evening.join({ name: 'Al' }, { 'idempotency-key': 'sixteen-or-more-characters' });
        return reply.status === 201 ? evening.look() : reply;
      }),
      async check() {
        expect(await evening.look()).toMatchObject({ guests: [{ name: 'Al', link: reply.body.link }], waiting: [] });
        expect(await cardAt(reply)).toMatchObject({ badge: 1 });
      },
    }));
});

import { beforeEach, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { atEachCall, FAULTS } from '../support/faults.ts';
import { oneCouple } from '../support/files.ts';

const app = await testApp();
beforeEach(app.empty);

let path = '';
async function arrange() {
  path = (await app.send('POST', '/matchings', oneCouple(5))).headers.get('location');
}
const privateKeys = async () => (await app.keys('')).filter((key) => !/^(work|runs)\//.test(key));

test('erases one input with its results, and can be repeated', async () => {
  await arrange();
  const others = await privateKeys();
  await arrange();
  for (const _ of ['once', 'again']) expect((await app.send('DELETE', path)).status).toBe(204);
  expect(await privateKeys()).toEqual(others);
  for (const route of ['', '/status', '/outcomes']) expect((await app.send('GET', path + route)).status).toBe(404);
  expect((await app.send('PATCH', path)).status).toBe(404);
});

test.each(['r', 'requests', '..%2Fresults', '%2A'])('%s is no id, and erases nothing', async (id) => {
  await arrange();
  expect((await app.send('DELETE', `/matchings/${id}`)).status).toBe(404);
  expect((await app.send('GET', path)).status).toBe(200);
});

test('after a fault at any one call, changing the options can be repeated', () =>
  atEachCall(app, FAULTS['a lost answer'], {
    arrange,
    act: () => app.send('PATCH', `${path}?least=6`),
    async check() {
      await app.send('PATCH', `${path}?least=6`);
      expect((await app.send('GET', path)).body).toMatchObject({ least: 6, events: [{ pairs: [] }] });
    },
  }));

test("erasing at any point of a late trigger's or a batch run's work isn't undone by it", () => {
  const id = `r${'a'.repeat(32)}`;
  return atEachCall(app, (forward) => app.send('DELETE', `/matchings/${id}`).then(forward), {
    arrange: () => app.put(`requests/${id}`, oneCouple(5)),
    act: () => app.runTask(`requests/${id}`),
    check: async () => expect(await privateKeys()).toEqual([]),
  });
});

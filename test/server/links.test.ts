import { afterAll, expect, test } from 'vitest';
import { keyIn } from '../support/client.ts';
import { host } from '../support/evening.ts';
import { machine } from '../support/server.ts';

const server = await machine(afterAll).startServer();
const open = (path, headers = {}) =>
  server.send('GET', path.replace(server.apiUrl, ''), undefined, '', { accept: 'text/html', ...headers });
const tagsIn = (page) =>
  Object.fromEntries([...page.matchAll(/<meta property="og:(\w+)" content="([^"]*)"/g)].map(([, ...tag]) => tag));
const DETAILS = { name: '"Wine" & <Dine>', date: '2027-03-06', time: '19:30', venue: 'Corn Hall' };
const announce = () => host(server, ['Annika'], { ...DETAILS, signUp: { places: { All: 9 } } });

test("the link to post gives a chat app the evening's name and time as text, and nothing private", async () => {
  const { linkToPost, joinLink } = await announce();
  const { body: page } = await open(linkToPost.split('#')[0]);
  expect(tagsIn(page).title).toMatch(/^&(quot|#34);Wine&(quot|#34); &(amp|#38); &(lt|#60);Dine/);
  expect(tagsIn(page).description).toMatch(/6 March 2027.*19:30/);
  expect(page).not.toMatch(new RegExp(`<Dine>|Corn Hall|Annika|${keyIn(joinLink).split('.')[2]}`));
});

test('a guessed code and a link that has been replaced show nothing of the evening', async () => {
  const { id, linkToPost, send } = await announce();
  const titleAt = async (link) => tagsIn((await open(link.split('#')[0])).body).title;
  const plain = await titleAt('/join');
  expect([plain, await titleAt(`/join?e=${id}00000000`)]).toEqual([expect.any(String), plain]);
  await send('PATCH', '', { newJoinLink: true });
  expect(await titleAt(linkToPost)).toBe(plain);
});

test.each([
  ['an escaped #', (link) => link.replace('#', '%23')],
  ['an escaped # and a tracking code', (link) => `${link.replace('#', '%23')}?utm_source=x`],
  ['an escaped # and a bracket', (link) => `${link.replace('#', '/%23')}).`],
])('a link with %s leads to what it was', async (_, mangle) => {
  const { guests, joinLink } = await announce();
  for (const link of [guests[0].link, joinLink]) expect((await open(mangle(link))).headers.get('location')).toBe(link);
});

test('a link with a slash too many leads to the card, and the browser keeps its key', async () => {
  expect((await open('/card/')).headers.get('location')).toBe('/card');
});

test('any other wrong link gives a person a page in their language, and a program JSON', async () => {
  const [person, program] = [
    await open('//example.com/cards', { 'accept-language': 'de-AT' }),
    await open('/cards', { accept: 'application/json' }),
  ];
  expect([person.status, person.body]).toEqual([404, expect.stringContaining('<html lang="de"')]);
  expect([program.status, program.body.detail]).toEqual([404, 'There is no such route.']);
});

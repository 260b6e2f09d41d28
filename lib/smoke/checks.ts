import type { EveningView } from '../../lambda/evening/views/types.ts';
import { type Client, ensure, waitFor } from './client.ts';

export type Check = (client: Client) => Promise<void>;

const FILE = 'rater,rated,rating,decision\nAl,Bea,7,yes\nBea,Al,9,yes\nAl,Cat,10,yes\nCat,Al,10,no\n';
const NAMED = 'name=Smoke%20test';

function ensureCouple(text: string): void {
  ensure(text.includes('\nAl Bea\n'), 'the couples are wrong');
}

/** In order. The last erases what the others made. */
export const CHECKS: Readonly<Record<string, Check>> = {
  async 'the page loads'(client) {
    ensure((await client.expect(200, 'GET', '/', { key: '' })).includes('Matchmaker'), "the page isn't Matchmaker's");
    await client.expect(200, 'HEAD', '/', { key: '' });
  },

  async 'a call without the token is turned away'(client) {
    await client.expect(401, 'GET', '/matchings', { key: '' });
  },

  async 'a file is solved'(client) {
    ensureCouple(await client.expect(201, 'POST', `/matchings?format=text&${NAMED}`, { body: FILE }));
  },

  async 'a bad file is refused'(client) {
    const text = await client.expect(422, 'POST', `/matchings?${NAMED}`, { body: FILE.replace('7', '77') });
    ensure(text.includes('77'), "the refusal doesn't name the cell");
  },

  async 'an upload is solved by the trigger, and again with other options'(client) {
    const { id, url, fields } = JSON.parse(await client.expect(201, 'POST', `/uploads?${NAMED}`));
    const form = new FormData();
    for (const [name, value] of Object.entries<string>(fields)) form.append(name, value);
    form.append('file', new Blob([FILE]));
    const { status } = await fetch(url, { method: 'POST', body: form });
    ensure(status === 204, `the bucket answered ${status}`);
    const solved = async (): Promise<string> => {
      await waitFor('the trigger', 60, async () => (await client.call('GET', `/matchings/${id}`)).status !== 202);
      return client.expect(200, 'GET', `/matchings/${id}?format=text`);
    };
    ensureCouple(await solved());
    await client.expect(200, 'PATCH', `/matchings/${id}?least=8&${NAMED}`);
    ensure((await solved()).includes('Score = 0'), 'the new options were ignored');
  },

  async 'an evening runs from guest list to matches'(client) {
    const guests = ['Al', 'Bea'].map((name) => ({ name, contact: `${name}@example.com` }));
    const evening: EveningView = JSON.parse(
      await client.expect(201, 'POST', '/evenings', { body: JSON.stringify({ name: 'Smoke test', guests }) }),
    );
    const [al, bea] = evening.guests.map(({ link }) => link.split('#')[1]);
    const body = JSON.stringify({ rating: 8, decision: 'yes' });
    await client.expect(200, 'GET', '/card', { key: '' });
    await client.expect(401, 'GET', '/scorecard', { key: al.replace('.1.', '.9.') });
    await client.expect(200, 'PUT', '/scorecard/2', { key: al, body });
    await client.expect(200, 'PUT', '/scorecard/1', { key: bea, body });
    await client.expect(200, 'POST', `/evenings/${evening.id}/close`);
    await client.expect(409, 'PUT', '/scorecard/2', { key: al, body });
    await client.expect(200, 'POST', `/evenings/${evening.id}/publish`);
    ensure(
      (await client.expect(200, 'GET', '/scorecard', { key: al })).includes('Bea@example.com'),
      'the card shows no match',
    );
  },

  async 'a guest signs up, the door checks them in, and they erase themselves'(client) {
    const body = JSON.stringify({ name: 'Smoke test', signUp: { places: { All: 1 } } });
    const {
      id,
      joinLink = '',
      doorKey,
    }: EveningView = JSON.parse(await client.expect(201, 'POST', '/evenings', { body }));
    const signUp = { key: joinLink.split('#')[1], body: JSON.stringify({ name: 'Cy' }) };
    const key = JSON.parse(await client.expect(201, 'POST', '/sign-ups', signUp)).link.split('#')[1];
    // The door's own view takes nothing in, so only the background can have listed them.
    const isListed = async (): Promise<boolean> =>
      (await client.expect(200, 'GET', `/evenings/${id}`, { key: doorKey })).includes('"Cy"');
    await waitFor('the sign-up', 60, isListed);
    await client.expect(200, 'PATCH', `/evenings/${id}`, { key: doorKey, body: JSON.stringify({ arrived: ['Cy'] }) });
    await client.expect(403, 'POST', `/evenings/${id}/close`, { key: doorKey });
    await client.expect(204, 'DELETE', '/scorecard', { key });
    await waitFor('the erasure', 60, async () => !(await isListed()));
  },

  async "an organiser's key reaches nobody else's events"(client) {
    const { key } = JSON.parse(
      await client.expect(201, 'POST', '/keys', { body: JSON.stringify({ name: 'Smoke test' }) }),
    );
    await client.expect(200, 'GET', '/evenings', { key });
    await client.expect(404, 'GET', client.made[0], { key });
  },

  async 'what was made is erased'(client) {
    ensure(client.made.length > 0, 'nothing was made');
    for (const path of client.made) await client.expect(204, 'DELETE', path);
    for (const path of client.made) await client.expect(404, 'GET', path);
  },
};

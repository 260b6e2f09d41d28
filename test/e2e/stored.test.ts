import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { write } from '../../lib/index.ts';
import { testStack } from '../support/stack.ts';

/** A bucket as a release left it. Never regenerate these files: add a folder for a new format. */
function fixture(name) {
  const folder = join('test/fixtures', name);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]));
}

const STORED = fixture('version-1');
const [SOLVED, REFUSED] = ['1', '2'].map((digit) => `r${digit.repeat(32)}`);
const stored = (id, file) => STORED.get(`results/requests/${id}/${file}`);

const stack = await testStack();
for (const [key, body] of STORED) await stack.put(key, body);

test('stored results and refusals are still served', async () => {
  expect(await (await stack.call(`/matchings/${SOLVED}`)).text()).toBe(stored(SOLVED, 'matching.json'));
  const { problems } = await (await stack.call(`/matchings/${REFUSED}`)).json();
  expect(problems).toEqual(JSON.parse(stored(REFUSED, 'status.json')).problems);
});

test('a stored result can still be written out', () => {
  expect(write(JSON.parse(stored(SOLVED, 'matching.json')), 'text')).toBe(stored(SOLVED, 'matching.txt'));
});

test('a result from before slips gives them, with the same couples', async () => {
  const [{ pairs }] = JSON.parse(stored(SOLVED, 'matching.json')).events;
  const slips = await (await stack.call(`/matchings/${SOLVED}?format=slips`)).text();
  expect(pairs).not.toEqual([]);
  for (const { first, second } of pairs) expect(slips).toMatch(new RegExp(`Dear ${first},.*<bdi>${second}</bdi>`));
  expect(await stack.output(`requests/${SOLVED}`, 'status.json')).toBe(stored(SOLVED, 'status.json'));
});

test('stored statuses are still current, and a new summary has every field of an old one', async () => {
  const summary = await stack.summaryOfRun();
  expect(summary.counts).toEqual({ solved: 0, skipped: 2, refused: 0, failed: 0 });
  const old = JSON.parse(STORED.get('runs/summary.json'));
  expect(Object.keys(summary)).toEqual(expect.arrayContaining(Object.keys(old)));
});

test('stored inputs still give the same result', async () => {
  const response = await stack.call('/matchings', STORED.get(`requests/${SOLVED}`));
  expect(await response.json()).toMatchObject(JSON.parse(stored(SOLVED, 'matching.json')));
});

describe('stored evenings', () => {
  const EVENINGS = fixture('evenings-version-1');
  const METADATA = JSON.parse(EVENINGS.get('metadata.json'));
  beforeAll(async () => {
    for (const [key, body] of EVENINGS) await stack.put(key, body, METADATA[key]);
  });

  const PUBLISHED = '038562aacd12a004d0e8f8d7';
  const oldKey = (id) => `${id}.1.${JSON.parse(EVENINGS.get(`evenings/${id}/plan.json`)).guests[0].secret}`;

  test('an old link opens its card before any organiser has looked', async () => {
    const { body } = await stack.send('GET', '/scorecard', undefined, oldKey(PUBLISHED));
    expect(body).toMatchObject({ round: 0, matches: [{ badge: 3, name: 'Cy', contact: 'Cy@example.com' }] });
  });

  async function opened(state) {
    const { id } = (await stack.send('GET', '/evenings')).body.evenings.find((evening) => evening.state === state);
    const { body: evening } = await stack.send('GET', `/evenings/${id}`);
    const { body: card } = await stack.send('GET', '/scorecard', undefined, evening.guests[0].link.split('#')[1]);
    return { evening, card };
  }

  test('a published one still shows its matches, and its result is still current', async () => {
    const { evening, card } = await opened('published');
    expect(card).toMatchObject({ matches: [{ name: 'Cy', contact: 'Cy@example.com' }], friends: [{ name: 'Di' }] });
    const { body } = await stack.send('GET', `/matchings/${evening.matching}`);
    expect(body).toEqual(JSON.parse(EVENINGS.get(`results/requests/${evening.matching}/matching.json`)));
  });

  test('an open one keeps its answers, and can be closed', async () => {
    const { evening, card } = await opened('open');
    expect(card.dates).toContainEqual(expect.objectContaining({ name: 'Cy', rating: 8, decision: 'yes' }));
    const { matching } = (await stack.send('POST', `/evenings/${evening.id}/close`)).body;
    expect((await stack.send('GET', `/matchings/${matching}?format=text`)).body).toContain('\nAl Cy\n');
    await stack.send('POST', `/evenings/${evening.id}/publish`);
    expect((await stack.send('GET', '/scorecard', undefined, oldKey(evening.id))).body.matches).toMatchObject([
      { name: 'Cy' },
    ]);
  });

  test('a guest of a published one is erased from its stored input and results too, and the couples stay', async () => {
    const id = PUBLISHED;
    await stack.send('PATCH', `/evenings/${id}`, { remove: ['Di'] });
    const { matching } = (await stack.send('GET', `/evenings/${id}`)).body;
    for (const prefix of [`evenings/${id}`, 'requests/e', 'results/requests/e'])
      expect(await stack.contents(prefix)).not.toMatch(/\bDi\b/);
    expect((await stack.send('GET', `/matchings/${matching}?format=text`)).body).toContain('\nAl Cy\n');
  });
});

describe('a stored evening with sign-up and mail', () => {
  const STORED = fixture('evenings-version-2');
  const plan = JSON.parse([...STORED].find(([key]) => key.endsWith('plan.json'))[1]);

  test("opens with its organiser's key, its door key and its guests' links, and shows what it did", async () => {
    for (const [key, body] of STORED) await stack.put(key, body);
    const { key, evening, card, result } = JSON.parse(STORED.get('seen.json'));
    const get = async (path, bearer) => (await stack.send('GET', path, undefined, bearer)).body;
    expect(await get(`/evenings/${plan.id}`, key)).toMatchObject(evening);
    expect(await get(`/matchings/${evening.matching}`, key)).toMatchObject(result);
    expect(await get('/scorecard', evening.guests[0].link.split('#')[1])).toMatchObject(card);
    expect(await get(`/evenings/${plan.id}`, evening.doorKey)).toMatchObject({ round: 2 });
  });
});

import { spawnSync } from 'node:child_process';
import { zipSync } from 'fflate';
import { beforeEach, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { example, oneCouple } from '../support/files.ts';
import { testStack } from '../support/stack.ts';

const stack = await testStack();
beforeEach(stack.empty);

test.each([[{}], [{ matches: 'all', same: 'Ben=Benjamin, Jr' }]])(
  'a yes or no form gives one result on every route, with %o',
  async (options) => {
    const form = example('yes-or-no.csv');
    const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
    const command = spawnSync(process.execPath, [manifest.bin.matchmaker, '-f', 'json', ...flags], { input: form });
    const result = JSON.parse(command.stdout);
    expect(result.events[0].pairs.map(({ second }) => second)).toEqual(['Elif', 'Freya', 'Grace']);
    expect(result.events[0].further?.length).toBe(options.matches && 1);

    expect((await stack.send('POST', `/matchings?${new URLSearchParams(options)}`, form)).body).toEqual(result);
    const keys = ['incoming/form.csv', 'batch/form.csv'];
    for (const key of keys) await stack.put(key, form, options);
    await stack.statusOf(keys[0]);
    await stack.runBatch();
    for (const key of keys) expect(JSON.parse(await stack.output(key, 'matching.json'))).toEqual(result);
  },
);

describe('several files are one input', () => {
  const FILES = { 'men.csv': 'rater,rated,rating\nAl,Bea,4', 'women.csv': 'rater,rated,rating\nBea,Al,6' };

  test('as parts of a form, whose fields are options', async () => {
    const form = new FormData();
    for (const [name, text] of Object.entries(FILES)) form.append('file', new Blob([text]), name);
    form.append('same', 'Al=Alan');
    form.append('format', 'text');
    expect((await stack.send('POST', '/matchings', form)).body).toContain('Score = 4.\n\nAlan Bea');
  });

  test('as a ZIP in the bucket', async () => {
    await stack.put(
      'incoming/night.zip',
      zipSync(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, Buffer.from(text)]))),
    );
    await stack.statusOf('incoming/night.zip');
    expect(await stack.output('incoming/night.zip')).toContain('Score = 4.\n\nAl Bea');
  });
});

test('the list is newest first and paged, with each name, time and state', async () => {
  await stack.send('POST', '/matchings?filename=first.csv', oneCouple(5));
  // S3 keeps times to the second.
  await new Promise((resolve) => setTimeout(resolve, 1_100));
  await stack.send('POST', '/matchings?filename=x.csv&name=Soir%C3%A9e', oneCouple(77));
  const { body: first } = await stack.send('GET', '/matchings?limit=1');
  const { body: second } = await stack.send('GET', `/matchings?limit=1&cursor=${first.next}`);
  expect(first.matchings).toEqual([
    { id: expect.any(String), name: 'Soirée', time: expect.stringMatching(/^20.*Z$/), state: 'refused' },
  ]);
  expect(second).toEqual({ matchings: [expect.objectContaining({ name: 'first.csv', state: 'solved' })] });
  for (const query of ['limit=0', 'limit=x', 'cursor=x'])
    expect((await stack.send('GET', `/matchings?${query}`)).status).toBe(400);
});

test('the outcomes of other choices are worked out, and nothing is stored', async () => {
  const path = (await stack.send('POST', '/matchings?least=6', example('one-pool.csv'))).headers.get('location');
  stack.wiretap.calls.length = 0;
  const { matches, least } = (await stack.send('GET', `${path}/outcomes`)).body;
  expect(matches).toMatchObject([
    { value: 1, couples: 2, alone: 1 },
    { value: 2, couples: 4, alone: 0 },
    { value: 3 },
    { value: 'all', couples: 6 },
  ]);
  expect(least.at(-2)).toEqual({ value: 9, couples: 1, alone: 3 });
  expect(stack.wiretap.calls.filter(({ method }) => method === 'PUT')).toEqual([]);
});

test('a question is answered with the option, and stored couples outlast a reader that would ask it', async () => {
  const file = 'Name,Date,Rating,Chemistry\nAl,Bea,5,Spark\nBea,Al,6,Spark\nAl,Cy,9,Flat\nCy,Al,9,Spark';
  const refused = await stack.send('POST', '/matchings', file);
  const path = refused.headers.get('location');
  const means = refused.body.reading.questions.map(({ about }, at) => ['means', `${about}=${['yes', 'no'][at]}`]);
  await stack.send('PATCH', `${path}?${new URLSearchParams(means)}`);
  const { body: result } = await stack.send('GET', path);
  expect(result).toMatchObject({ events: [{ pairs: [{ first: 'Al', second: 'Bea' }] }], reading: { questions: [] } });

  // As an earlier release left it: solved, by a reader that had no such option.
  const key = `requests/${path.split('/').at(-1)}`;
  const status = JSON.parse(await stack.output(key, 'status.json'));
  const knownOptions = status.knownOptions.filter((name) => name !== 'means');
  const old = { ...status, knownOptions, input: { ...status.input, options: {} } };
  await stack.put(`results/${key}/status.json`, JSON.stringify(old));
  expect((await stack.send('GET', path)).body).toEqual(result);
  expect((await stack.send('GET', `${path}/outcomes`)).body).toEqual({ matches: [], least: [] });
});

test('HEAD / has the headers of the page', async () => {
  const [head, get] = [await stack.send('HEAD', '/'), await stack.send('GET', '/')];
  expect([head.status, head.headers.get('content-security-policy')]).toEqual([
    200,
    get.headers.get('content-security-policy'),
  ]);
});

test('the local gateway, like the real one, damages other bytes that are labelled as text', async () => {
  const response = await stack.call('/matchings', Buffer.from(oneCouple(5, 'Zoë'), 'latin1'), {
    'content-type': 'text/csv',
  });
  expect(response.status).toBe(415);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLE, SAMPLE_TEXT } from '../support/files.ts';
import { testStack, uploadEvent } from '../support/stack.ts';

const stack = await testStack({ token: 'example-token' });
const FOLDER = 'events/payloads';

/** For each sample payload, what it needs in the bucket and what it must give. */
const CHECKS = {
  'authorizer.json': async (run) =>
    expect(await run('Authorizer')).toEqual({ isAuthorized: true, context: { role: 'deployer' } }),
  async 'upload.json'(run) {
    const key = 'incoming/Café night +1.txt';
    await stack.put(key, SAMPLE);
    await stack.statusOf(key);
    await stack.remove(`results/${key}/matching.txt`);
    await run();
    expect(await stack.output(key)).toBe(SAMPLE_TEXT);
  },
  'post-matchings.json': async (run) => expect(await run()).toMatchObject({ statusCode: 201, body: SAMPLE_TEXT }),
  async 'get-matching.json'(run, { pathParameters }) {
    await stack.put(`requests/${pathParameters.id}`, SAMPLE);
    await stack.invoke(uploadEvent(`requests/${pathParameters.id}`));
    expect(await run()).toMatchObject({ statusCode: 200, body: SAMPLE_TEXT });
  },
  'post-uploads.json': async (run) => expect(JSON.parse((await run()).body)).toHaveProperty('fields.Policy'),
  'get-page.json': async (run) => expect((await run()).body).toContain('<h1>Matchmaker</h1>'),
  async 'batch-group.json'(run) {
    await stack.put('batch/group.txt', SAMPLE);
    expect(await run()).toEqual([{ key: 'batch/group.txt', outcome: 'solved' }]);
  },
  async 'batch-file.json'(run) {
    await stack.put('batch/file.txt', SAMPLE);
    expect(await run()).toEqual([{ key: 'batch/file.txt', outcome: 'solved' }]);
  },
  async 'batch-summary.json'(run, { sweeps }) {
    const children = {
      SUCCEEDED: { Input: '{}', Output: '[{"key":"batch/a","outcome":"solved"}]' },
      FAILED: { Input: '{"Items":[{"Key":"batch/b"},{"Key":"batch/c/"}]}' },
    };
    for (const [state, child] of Object.entries(children)) await stack.put(`work/${state}`, JSON.stringify([child]));
    const ResultFiles = { SUCCEEDED: [{ Key: 'work/SUCCEEDED' }], FAILED: [{ Key: 'work/FAILED' }], PENDING: [] };
    await stack.put(sweeps.batch.ResultWriterDetails.Key, JSON.stringify({ ResultFiles }));
    expect(await run()).toEqual({
      summary: 'runs/2026-03-07T020000Z-example.json',
      counts: { solved: 1, skipped: 0, refused: 0, failed: 1 },
      complete: false,
    });
  },
};

test.each(readdirSync(FOLDER))('%s runs through its handler', (name) => {
  const payload = JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8'));
  return CHECKS[name]((handler) => stack.invoke(payload, handler), payload);
});

test('any other payload is an error', async () => {
  await expect(stack.invoke({})).rejects.toThrow('not from the bucket, the API or the batch workflow');
});

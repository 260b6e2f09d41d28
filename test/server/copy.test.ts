import { afterAll, beforeEach, expect, test } from 'vitest';
import { host, yes } from '../support/evening.ts';
import { SAMPLE } from '../support/files.ts';
import { machine } from '../support/server.ts';
import { mailingThrough, smtpError, startSmtp } from '../support/smtp.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';

const { newFolder, run, startServer } = machine(afterAll);
const stack = await testStack();
const BUCKET = `s3://${stack.services.bucket}`;
const copy = (from, to) => run(['copy', from, to], stack.services.environment).ended;
const COPIED = { code: 0, printed: expect.stringMatching(/^Copied \d+ objects .*\n$/) };
beforeEach(stack.empty);

test('a running night moves to a bucket and back, with its links, keys and results as they were', async () => {
  const first = await startServer();
  const { key } = (await first.send('POST', '/keys', { name: 'Olga' })).body;
  const file = (await first.send('POST', '/matchings?least=2', SAMPLE, key)).headers.get('location');
  const evening = await host(first, ['Al', 'Bo']);
  await evening.answer('Al', 'Bo', yes(7));
  expect(await copy(first.folder, BUCKET)).toEqual(COPIED);
  const status = await stack.output(file.replace('/matchings', 'requests'), 'status.json');
  expect((await stack.send('GET', file, undefined, key)).status).toBe(200);
  expect((await stack.send('PUT', '/scorecard/1', yes(8), evening.keyOf('Bo'))).status).toBe(200);

  const folder = newFolder();
  expect(await copy(BUCKET, folder)).toEqual(COPIED);
  const second = await startServer({ folder });
  for (const step of ['close', 'publish']) await second.send('POST', `/evenings/${evening.id}/${step}`);
  const { body: card } = await second.send('GET', '/scorecard', undefined, evening.keyOf('Al'));
  expect(card.matches).toMatchObject([{ contact: 'Bo@example.com' }]);
  expect((await second.send('GET', file, undefined, key)).body).toEqual((await first.send('GET', file)).body);
  expect(await second.contents()).toContain(JSON.parse(status).finishedAt);
});

test('a backup keeps the token, and sends none of the letters that were waiting', async () => {
  const smtp = await startSmtp();
  const { flags, environment } = mailingThrough(smtp);
  const settings = { flags, environment: { ...environment, MATCHMAKER_TOKEN: '' } };
  const first = await startServer(settings);
  const token = /sign-in\/(\S+)/.exec(first.running.printed)[1];
  const { body: evening } = await first.send(
    'POST',
    '/evenings',
    { name: 'Spring', guests: [{ name: 'Al', contact: 'al@example.com' }, { name: 'Bo' }] },
    token,
  );
  smtp.hooks.connect = () => smtpError(421, 'Closed');
  await first.send('POST', `/evenings/${evening.id}/mail`, { kind: 'invitation' }, token);
  const folder = newFolder();
  expect(await copy(first.folder, folder)).toEqual(COPIED);
  await first.stop();
  smtp.hooks = {};
  const second = await startServer({ ...settings, folder });
  // Letters go in order, so any that had been copied would come before this one.
  await second.send('POST', `/evenings/${evening.id}/mail`, { kind: 'invitation', test: 'me@example.com' }, token);
  await expect.poll(smtp.recipients, EVENTUALLY).toEqual(['me@example.com']);
  await smtp.stop();
});

test('nothing is overwritten, and a copy to a bucket that was cut short can be finished', async () => {
  const [one, two] = [await startServer(), await startServer()];
  const [evening] = [await host(one, ['Al', 'Bo']), await host(two, ['Cy', 'Di'])];
  const refused = { code: 1, printed: expect.stringContaining('nothing is overwritten') };
  expect(await copy(one.folder, two.folder)).toEqual(refused);
  await copy(one.folder, BUCKET);
  const before = await stack.contents();
  expect(await copy(two.folder, BUCKET)).toEqual(refused);
  await stack.remove(`evenings/${evening.id}/plan.json`);
  expect(await copy(one.folder, BUCKET)).toEqual(COPIED);
  expect(await stack.contents()).toBe(before);
});

test.each([
  ['a folder that is not ours', () => newFolder(), "isn't a data folder"],
  ['a bucket that is not there', () => 's3://nowhere', "Can't read s3://nowhere"],
])('%s gets one line', async (_, from, message) => {
  const { code, printed } = await copy(from(), newFolder());
  expect([code, printed.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
});

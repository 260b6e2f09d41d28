import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, inject, onTestFinished, test } from 'vitest';
import { oneCouple, SAMPLE, SAMPLE_TEXT } from '../support/files.ts';
import { script } from '../support/scripts.ts';

const cwd = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
afterAll(() => rmSync(cwd, { recursive: true }));
mkdirSync(join(cwd, 'nights/may'), { recursive: true });
const FILES = { 'may/good.txt': SAMPLE, 'bad.csv': oneCouple('x'), '.DS_Store': '' };
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, 'nights', name), text);

/** Synthesis takes seconds, so only the test of `npm run dev` does its own. */
const start = (...args) =>
  spawnSync(process.execPath, script('bin/start.ts', ...args), {
    cwd,
    env: { MATCHMAKER_ASSEMBLY: inject('assembly') },
    encoding: 'utf8',
  });
const saved = (key) => readFileSync(join(cwd, 'out/results', key, 'matching.txt'), 'utf8');

test('npm start prints the sample as read back from the bucket, and saves it', () => {
  expect(start()).toMatchObject({ status: 0, stdout: SAMPLE_TEXT });
  expect(saved('incoming/sample.txt')).toBe(SAMPLE_TEXT);
});

test('npm start goes on past a refused file, and exits with 1', () => {
  expect(start('nights/bad.csv', 'nights/may/good.txt')).toMatchObject({
    status: 1,
    stdout: SAMPLE_TEXT,
    stderr: expect.stringContaining('Row 2, column C: Found "x"'),
  });
});

test("npm start takes the command's options, and --help", () => {
  expect(JSON.parse(start('-f', 'json', '--least', '7').stdout).least).toBe(7);
  expect(start('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--matches') });
});

test('npm start exits with 2 for a missing file', () => {
  expect(start('nope.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('no file at nope.csv') });
});

test('npm start -- --batch ends with the summary', () => {
  expect(start('--batch', 'nights').stdout).toMatch(/^batch\/bad.csv: .*\n1 solved, 0 skipped, 1 refused, 0 failed\n$/);
  expect(saved('batch/may/good.txt')).toBe(SAMPLE_TEXT);
});

test('npm run dev serves the API on the loopback address, with the given token', async () => {
  const env = { PORT: '0', MATCHMAKER_TOKEN: 'open-sesame' };
  const dev = spawn(process.execPath, script('bin/dev.ts'), { env, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => dev.kill());
  const [, url] = /Page: +(http:\/\/127\.0\.0\.1:\d+)/.exec(await once(dev.stdout, 'data'));
  const post = (headers) => fetch(`${url}/matchings?format=text`, { method: 'POST', body: SAMPLE, headers });
  expect(await (await post({ authorization: 'Bearer open-sesame' })).text()).toBe(SAMPLE_TEXT);
  expect((await post({})).status).toBe(401);
});

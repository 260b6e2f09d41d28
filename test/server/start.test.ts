import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { addressesOf } from '../../lib/server/addresses.ts';
import { greeting } from '../../lib/server/greeting.ts';
import { host } from '../support/evening.ts';
import { SAMPLE, SAMPLE_TEXT } from '../support/files.ts';
import { machine } from '../support/server.ts';

const { newFolder, run, startServer } = machine(afterAll);
const serveIn = (folder, ...flags) => run(['serve', '--data', folder, '--port', '0', ...flags]).ended;
const oneLine = (text) => ({ code: 1, printed: expect.stringMatching(new RegExp(`^.*${text}.*\n$`)) });

test('the first start prints a sign-in link, whose token is kept as a hash until a new one is asked for', async () => {
  const server = await startServer({ environment: { MATCHMAKER_TOKEN: '' } });
  const printedToken = () => /#\/sign-in\/(\S+)/.exec(server.running.printed)?.[1];
  const statusWith = async (token) => (await server.send('GET', '/keys', undefined, token)).status;
  const first = printedToken();
  expect(await server.contents()).not.toContain(first);
  expect((await server.stop()).code).toBe(0);
  await server.start();
  expect([printedToken(), await statusWith(first)]).toEqual([undefined, 200]);
  await server.stop();
  await server.start('--new-token');
  expect([await statusWith(first), await statusWith(printedToken())]).toEqual([403, 200]);
});

test('only its owner can read the folder, which says what format it is in', async () => {
  const folder = newFolder();
  mkdirSync(folder, { mode: 0o755 });
  await host(await startServer({ folder }), ['Al', 'Bo']);
  const paths = [folder, ...readdirSync(folder).map((name) => join(folder, name))];
  expect(paths.filter((path) => statSync(path).mode & 0o077)).toEqual([]);
  expect(JSON.parse(readFileSync(join(folder, 'matchmaker.json'), 'utf8'))).toEqual({ version: 1 });
});

test('a port in use, a second server and a folder that cannot be made each get one line', async () => {
  const server = await startServer();
  expect(await serveIn(newFolder(), '--port', server.port)).toEqual(oneLine('is in use.*--port'));
  expect(await serveIn(server.folder)).toEqual(oneLine('Another Matchmaker is using'));
  expect(await serveIn(join(server.folder, 'matchmaker.json', 'data'))).toEqual(
    oneLine("Can't write in.*not a directory"),
  );
  expect((await server.call('/health')).status).toBe(200);
});

test.each([
  ['of a newer format', (path) => writeFileSync(path('json'), '{"version":2}'), 'newer Matchmaker'],
  ['whose database is something else', (path) => writeFileSync(path('db'), 'x'.repeat(9_000)), 'damaged.*backup'],
  ['whose database is cut short', (path) => truncateSync(path('db'), 8_192), 'damaged.*backup'],
  ['whose database is empty', (path) => truncateSync(path('db'), 0), 'damaged.*backup'],
  ['whose database is gone', (path) => rmSync(path('db')), 'damaged.*backup'],
  ['that a copy did not finish', (path) => rmSync(path('json')), "copy that didn't finish"],
])('a folder %s is refused in one line', async (_, damage, message) => {
  const server = await startServer();
  await host(server, ['Al', 'Bo', 'Cy']);
  await server.stop();
  damage((extension) => join(server.folder, `matchmaker.${extension}`));
  expect(await serveIn(server.folder)).toEqual(oneLine(message));
});

test.each([
  [['--port', 'eighty'], {}, '--port must be'],
  [['--url', 'dates.example.com'], {}, '--url must be'],
  [[], { MATCHMAKER_SMTP: 'smtp://127.0.0.1:1' }, '--mail-from'],
  [['--mail-from', 'a@example.com'], { MATCHMAKER_SMTP: 'smtp://al:sec/ret@127.0.0.1' }, '%2F'],
  [[], { MATCHMAKER_TOKEN: 'short' }, 'at least 16'],
])('%j with %j is wrong usage', async (flags, environment, message) => {
  const { code, printed } = await run(['serve', ...flags], environment).ended;
  expect([code, printed]).toEqual([2, expect.stringContaining(message)]);
  expect(printed).not.toContain('sec/ret');
});

test.each(['serve', 'copy'])('a file called %s is still solved', async (name) => {
  const folder = newFolder();
  mkdirSync(folder);
  writeFileSync(join(folder, name), SAMPLE);
  expect(await run([name], {}, folder).ended).toEqual({ code: 0, printed: SAMPLE_TEXT });
});

describe('the address that phones are given', () => {
  const at = (address, internal = false) => [{ address, family: 'IPv4', internal }];
  const interfaces = {
    lo: at('127.0.0.1', true),
    docker0: at('172.17.0.1'),
    eth0: at('169.254.3.4'),
    wlan0: at('192.168.1.7'),
  };

  test.each([
    [{ host: '127.0.0.1' }, 'http://127.0.0.1:80', undefined],
    [{ host: '0.0.0.0' }, 'http://127.0.0.1:80', 'http://192.168.1.7:80'],
    [{ host: 'fd00::7' }, 'http://[fd00::7]:80', 'http://[fd00::7]:80'],
    [{ host: '0.0.0.0', url: 'http://laptop.local' }, 'http://127.0.0.1:80', 'http://laptop.local'],
    [{ host: '127.0.0.1', url: 'https://dates.example' }, 'https://dates.example', 'https://dates.example'],
  ])('follows from %j', (options, organiser, guests) => {
    expect(addressesOf({ port: 80, ...options }, interfaces)).toEqual({ organiser, guests });
  });

  test('is printed with a code and a warning, on plain HTTP', () => {
    const options = { host: '0.0.0.0', port: 80, folder: 'data' };
    expect(greeting(options, addressesOf(options, interfaces))).toMatch(/192\.168\.1\.7:80\/.*█.*overhear/s);
    expect(greeting(options, addressesOf(options, {}))).toContain("isn't on a network");
  });
});

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import * as construct from '../../lib/cdk.ts';
import * as library from '../../lib/index.ts';
import manifest from '../../package.json' with { type: 'json' };
import { clientOf } from '../support/client.ts';
import { EXAMPLE_TEXT, example } from '../support/files.ts';

const CONSUMER = `
import { App, Stack } from 'aws-cdk-lib';
import { RefusalError, type Result, read, solve, write } from 'matchmaker';
import { Matchmaker, type MatchmakerProps } from 'matchmaker/cdk';

const result: Result = solve(await read('1 1 Al Bea 5 6', { columns: {} }), { solver: 'auto' });
// @ts-expect-error: the formats are typed
const wrong = () => write(result, 'pdf');
const refused = await read('').catch((error) => error instanceof RefusalError && error.problems.length);

const props: MatchmakerProps = { timeZone: 'Europe/Paris' };
const app = new App({ outdir: 'cdk.out' });
const { bucket } = new Matchmaker(new Stack(app, 'Mine'), 'Dating', props);
const template = JSON.stringify(app.synth().stacks[0].template);
console.log(result.events[0].score, refused, bucket.node.id, template.includes('ResultWriter'));
`;

// As npm would install it, with only what the manifest declares, but with no network.
const cwd = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
afterAll(() => rmSync(cwd, { recursive: true }));
for (const path of ['package.json', 'dist'])
  cpSync(path, join(cwd, 'node_modules/matchmaker', path), { recursive: true });
for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
  symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name), 'junction');
}
const node = (args, input) => execFileSync(process.execPath, args, { cwd, input, encoding: 'utf8' });

test('the installed command needs no development dependency', () => {
  const command = join('node_modules/matchmaker', manifest.bin.matchmaker);
  for (const name of ['two-charts.xlsx', 'ratings.json']) expect(node([command], example(name))).toBe(EXAMPLE_TEXT);
});

test('the installed command serves, and solving a file loads none of the server', async () => {
  const command = join('node_modules/matchmaker', manifest.bin.matchmaker);
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { cwd, env: { HOME: cwd } });
  onTestFinished(() => server.kill() && once(server, 'close'));
  const [, url, token] = /(http\S+)\/#\/sign-in\/(\S+)/.exec((await once(server.stdout, 'data')).join());
  expect((await clientOf(url, token).send('POST', '/matchings?format=text', example('ratings.json'))).body).toBe(
    EXAMPLE_TEXT,
  );
  rmSync(join(cwd, 'node_modules/matchmaker/dist/server'), { recursive: true });
  rmSync(join(cwd, 'node_modules/libsql'));
  expect(node([command], example('ratings.json'))).toBe(EXAMPLE_TEXT);
});

test("the library and the construct have types, and the construct synthesises in someone else's app", () => {
  writeFileSync(join(cwd, 'app.mts'), CONSUMER);
  node([resolve('node_modules/typescript/bin/tsc'), '--strict', '--skipLibCheck', '--module', 'nodenext', 'app.mts']);
  expect(node(['app.mjs'])).toBe('5 1 Bucket true\n');
});

test("a plain install doesn't bring the CDK", () => {
  const peers = Object.keys(manifest.peerDependencies);
  expect(peers.filter((name) => manifest.dependencies[name] || !manifest.peerDependenciesMeta[name].optional)).toEqual(
    [],
  );
});

test('exports are added on purpose, since each is a promise', () => {
  expect(Object.keys({ ...library, ...construct }).sort()).toEqual([
    'Matchmaker',
    'RefusalError',
    'read',
    'solve',
    'write',
  ]);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serve } from '../../lib/local/serve.ts';
import { clientOf } from './client.ts';

const TOKEN = 'a-token-for-these-tests';

export async function freePort() {
  const { url, stop } = await serve(() => {});
  await stop();
  return new URL(url).port;
}

/** Runs the built command. `onEnd`, such as `afterAll`, is given what removes its processes and folders. */
export function machine(onEnd) {
  const scratch = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
  const runs = [];
  onEnd(async () => {
    await Promise.all(runs.map(({ stop }) => stop('SIGKILL')));
    rmSync(scratch, { recursive: true });
  });
  const newFolder = () => join(mkdtempSync(join(scratch, 'run-')), 'data');

  function run(args, environment = {}, cwd = scratch) {
    const env = {
      PATH: process.env.PATH,
      HOME: scratch,
      MATCHMAKER_TOKEN: TOKEN,
      AWS_EC2_METADATA_DISABLED: 'true',
      ...environment,
    };
    const child = spawn(process.execPath, [resolve('dist/matchmaker.js'), ...args], { env, cwd });
    const ended = once(child, 'close').then(([code]) => ({ code, printed: own.printed }));
    const own = { child, printed: '', ended, stop: (signal = 'SIGTERM') => (child.kill(signal) || true) && ended };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (own.printed += chunk));
    runs.push(own);
    return own;
  }

  /** A server that keeps its folder and port through restarts. */
  async function startServer({ folder = newFolder(), flags = [], environment = {}, port: chosen = undefined } = {}) {
    const port = chosen ?? (await freePort());
    const apiUrl = `http://127.0.0.1:${port}`;
    const server = {
      ...clientOf(apiUrl, TOKEN),
      apiUrl,
      port,
      folder,
      token: TOKEN,
      running: undefined,
      async start(...more) {
        server.running = run(['serve', '--data', folder, '--port', port, ...flags, ...more], environment);
        while (!server.running.printed.includes('is running')) {
          const ended = await Promise.race([server.running.ended, once(server.running.child.stdout, 'data')]);
          if ('code' in ended) throw new Error(ended.printed);
        }
      },
      stop: (signal) => server.running.stop(signal),
      contents: async () => contentsOf(folder),
    };
    await server.start();
    return server;
  }

  return { newFolder, run, startServer };
}

/** Every byte of every file. */
export function contentsOf(folder) {
  return readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join('\n');
}

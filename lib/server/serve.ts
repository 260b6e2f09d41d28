import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { newSecret } from '../../lambda/evening/keys.ts';
import { type Addresses, addressesOf } from './addresses.ts';
import { runBackground } from './background.ts';
import { Failure } from './failure.ts';
import { databasePath, isStamped, openToServe } from './folder.ts';
import { greeting } from './greeting.ts';
import { createHttpServer, requestListener } from './http.ts';
import { parseServeOptions, SERVE_HELP, type ServeOptions } from './options.ts';
import { type Settings, serverPorts } from './ports.ts';
import { Thread } from './thread.ts';
import { tokenFor } from './token.ts';

/** Enough for 500 phones to ask every two seconds. */
const POLLS_PER_SECOND = 250;
/** Less than systemd waits before it kills. Nothing is lost by cutting work short. */
const LONGEST_STOP_MILLISECONDS = 30_000;

/** `matchmaker serve`. It resolves once a signal has stopped it. */
export async function serve(args: string[]): Promise<void> {
  const options = parseServeOptions(args, process.env);
  if (options === 'help') return console.log(SERVE_HELP);
  // Left alone, V8 lets a heap grow to four times its live size before it collects, and a small server has no such room.
  setFlagsFromString('--heap-growing-percent=30');
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopping.abort());

  const isNew = !isStamped(options.folder);
  const database = openToServe(options.folder);
  // The port comes before the token, so that a start which fails makes no token that nobody has seen.
  const server = createHttpServer();
  const addresses = addressesOf({ ...options, port: await listen(server, options) });
  const settings = settingsOf(options, addresses);
  const ports = serverPorts(database, settings);
  const token = tokenFor(ports.store, options.token, options.wantsNewToken);
  const threads = {
    evenings: new Thread({ settings, purpose: 'evenings' }),
    files: new Thread({ settings, purpose: 'files' }),
  };
  const tokenHash = async (): Promise<string> => (await token).hash;
  server.on('request', requestListener({ ports, threads, formSecret: settings.formSecret, tokenHash }));
  console.log(greeting(options, addresses, { isNew, madeToken: (await token).made }));
  const background = runBackground(database, threads, stopping.signal);

  if (!stopping.signal.aborted) await once(stopping.signal, 'abort');
  await Promise.race([Promise.all([finishRequests(server), background]), sleep(LONGEST_STOP_MILLISECONDS)]);
  await Promise.all([threads.evenings.stop(), threads.files.stop()]);
  // On a full disk the log stays, and the next start reads it.
  await database.emptyLog(Date.now()).catch(() => {});
}

function settingsOf({ folder, smtp, retentionDays }: ServeOptions, { organiser, guests }: Addresses): Settings {
  const site = {
    url: guests ?? '',
    mailUrl: guests ?? organiser,
    retentionDays,
    pollsPerSecond: POLLS_PER_SECOND,
    hasMail: smtp !== undefined,
    mailSetUp:
      'To add it, stop Matchmaker, set MATCHMAKER_SMTP to your mail server, as in smtps://USER:PASSWORD@smtp.example.com, and start it again with --mail-from and your address.',
  };
  return { databasePath: databasePath(folder), site, smtp, formSecret: newSecret() };
}

/** Gives the port, which the system chooses if it was 0. */
async function listen(server: Server, { host, port }: ServeOptions): Promise<number> {
  try {
    await once(server.listen({ host, port, backlog: 2_048 }), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new Failure(`Port ${port} is in use. Stop what is using it, or choose another with --port.`);
    if (code === 'EACCES') throw new Failure(`You may not listen on port ${port}. Choose one above 1023 with --port.`);
    throw new Failure(`Can't listen on ${host} (${code}). Give --host an address of this machine, or 0.0.0.0 for all.`);
  }
}

/** A phone keeps its connection open, so each is closed as soon as it has its answer. */
async function finishRequests(server: Server): Promise<void> {
  const closing = setInterval(() => server.closeIdleConnections(), 10);
  await once(server.close(), 'close');
  clearInterval(closing);
}

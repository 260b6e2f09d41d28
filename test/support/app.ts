import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach } from 'vitest';
import { hashOf } from '../../lambda/evening/keys.ts';
import { identify } from '../../lambda/jobs/callers.ts';
import { cleanUp } from '../../lambda/jobs/evening/background.ts';
import { keepDeadlines } from '../../lambda/jobs/evening/deadlines.ts';
import { solveBatchFile } from '../../lambda/jobs/files/batch.ts';
import { isInputKey } from '../../lambda/jobs/layout.ts';
import { deliver } from '../../lambda/jobs/mail/deliver.ts';
import { runTask } from '../../lambda/jobs/tasks.ts';
import { dispatch } from '../../lambda/routes/dispatch.ts';
import { bearerIn } from '../../lambda/routes/route.ts';
import { routerFor } from '../../lambda/routes/router.ts';
import { ROUTES } from '../../lambda/routes/table.ts';
import { databasePath, openToServe } from '../../lib/server/folder.ts';
import { serverPorts } from '../../lib/server/ports.ts';
import { SmtpMailer } from '../../lib/server/smtp-mailer.ts';
import { finishTask, nextTask } from '../../lib/server/task-table.ts';
import { clientOf, viewOfStore } from './client.ts';
import { startSmtp } from './smtp.ts';

const [ORIGIN, TOKEN] = ['http://matchmaker.test', 'the-token'];
const READS = ['head', 'get', 'list', 'listFolders', 'connect'];
const findRoute = routerFor(ROUTES);

/**
 * The routes and jobs in this process, on real SQLite and a real mail server. It is far quicker than the emulated stack.
 * `wiretap.intercept(call, forward)` sees each call to a port. With `isTriggered: false`, tasks wait for `runBackground`.
 */
export async function testApp({ withMail = false, isTriggered = true, retentionDays = undefined } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
  const database = openToServe(folder);
  database.exec('PRAGMA synchronous = OFF');
  const mailServer = withMail ? await startSmtp() : undefined;
  const smtp = mailServer && { url: `smtp://${mailServer.address}`, from: 'host@example.org' };
  const site = { url: '', mailUrl: ORIGIN, retentionDays, pollsPerSecond: 15, hasMail: withMail, mailSetUp: '' };
  const log = { info() {}, warn() {}, error() {}, fault() {}, count() {}, time() {} };
  const ports = { ...serverPorts(database, { databasePath: databasePath(folder), site, smtp, formSecret: '' }), log };
  const mailer = smtp && new SmtpMailer(smtp, log);
  const wiretap = { calls: [], intercept: undefined };
  afterEach(() => {
    wiretap.intercept = undefined;
  });
  afterAll(async () => {
    await mailServer?.stop();
    rmSync(folder, { recursive: true });
  });

  /** Runs a job on ports of its own. Once it has crashed, it makes no more calls and gives no answer. */
  async function invoke(job) {
    let hasCrashed = false;
    const stopIfCrashed = (result) => (hasCrashed ? Promise.reject(new Error('Crashed.')) : result);
    const tapped = (port) =>
      new Proxy(port, {
        get:
          (_, method) =>
          async (...values) => {
            await stopIfCrashed();
            const key = typeof values[0] === 'string' ? values[0] : '';
            const call = { method, key, isWrite: !READS.includes(method), crash: () => (hasCrashed = true) };
            const forward = () => port[method](...values);
            wiretap.calls.push(call);
            return stopIfCrashed(await (wiretap.intercept ? wiretap.intercept(call, forward) : forward()));
          },
      });
    const own = { ...ports, store: tapped(ports.store), queue: ports.queue && tapped(ports.queue) };
    return stopIfCrashed(await job(own, mailer && tapped(mailer)));
  }

  /** Takes each task of a kind out of the table. */
  async function drain(kind, run) {
    for (let task = nextTask(database, kind); task; task = nextTask(database, kind)) {
      await run(task.payload);
      await finishTask(database, task);
    }
  }

  // A task's key can say when to run, and no test need wait for that.
  const runTaskNow = (key) => invoke((own) => runTask(own, key.replace(/\/\d{13}(?=\/|$)/, '/0')));
  const runBackground = () => drain('evening', runTaskNow).then(() => drain('file', runTaskNow));

  async function request(url, init) {
    const { pathname, search } = new URL(url);
    const sent = new Request(url, init);
    const headers = Object.fromEntries(sent.headers);
    const { route, params } = findRoute(sent.method, pathname);
    const caller = await identify(ports.store, bearerIn(headers) ?? '', async () => hashOf(TOKEN));
    const bytes = new Uint8Array(await sent.arrayBuffer());
    const raw = { route: route.key, params, query: search.slice(1), headers, bytes, origin: ORIGIN, caller };
    const answer = await invoke((own) => dispatch(ROUTES, raw, own)).catch(() => ({ status: 500 }));
    if (isTriggered && !wiretap.intercept) await runBackground();
    return new Response(answer.body ? Buffer.from(answer.body) : null, answer);
  }

  const view = viewOfStore(ports.store);
  const send = (letter) => invoke((own, tappedMailer) => deliver(own, tappedMailer, JSON.parse(letter)));
  return {
    ...clientOf(ORIGIN, TOKEN, request),
    ...view,
    apiUrl: ORIGIN,
    token: TOKEN,
    wiretap,
    runBackground,
    runTask: runTaskNow,
    tick: () => invoke(keepDeadlines),
    async empty() {
      await view.empty();
      await database.write(() => database.run('DELETE FROM tasks'));
      mailServer?.letters.splice(0);
    },
    /** What the nightly batch does, without its workflow. */
    async runBatch() {
      for (const key of (await view.keys('')).filter(isInputKey))
        await invoke((own) => solveBatchFile(own, key, 'run'));
      await invoke(cleanUp);
    },
    mail: {
      /** Sends all that is queued. A letter that meets a fault comes again, as it does from a queue. */
      deliver: () => drain('letter', (letter) => send(letter).catch(() => send(letter))),
      inbox: (address) => mailServer.letters.filter(({ to }) => !address || to === address),
      recipients: () => mailServer.recipients(),
      async clear() {
        await drain('letter', () => {});
        mailServer.letters.splice(0);
      },
    },
  };
}

// A worker thread's entry point. It does what the solver function and the mailer do on AWS.

import { parentPort, workerData } from 'node:worker_threads';
import { cleanUp } from '../../lambda/jobs/evening/background.ts';
import { keepDeadlines } from '../../lambda/jobs/evening/deadlines.ts';
import { deliver } from '../../lambda/jobs/mail/deliver.ts';
import type { Mailer } from '../../lambda/jobs/ports.ts';
import { runTask } from '../../lambda/jobs/tasks.ts';
import { dispatch } from '../../lambda/routes/dispatch.ts';
import { ORGANISER_ROUTES } from '../../lambda/routes/organiser.ts';
import type { Response } from '../../lambda/routes/responses.ts';
import type { RawRequest } from '../../lambda/routes/route.ts';
import { Database } from './database.ts';
import { deleteExpired } from './expiry.ts';
import { type Settings, serverPorts } from './ports.ts';
import { uploadRoute } from './uploads.ts';

export interface WorkerData {
  readonly settings: Settings;
  readonly purpose: 'evenings' | 'files';
}

const { settings, purpose }: WorkerData = workerData;
const ports = serverPorts(new Database(settings.databasePath), settings);
const routes = [...ORGANISER_ROUTES, uploadRoute(settings.formSecret)];
let mailer: Mailer | undefined;

const OPERATIONS = {
  request: (request: RawRequest): Promise<Response> => dispatch(routes, request, ports),
  task: (key: string): Promise<void> => runTask(ports, key),
  deadlines: (): Promise<void> => keepDeadlines(ports),
  daily: (): Promise<void> => cleanUp(ports).then(() => deleteExpired(ports)),
  async letter(letter: string): Promise<'done' | 'later'> {
    if (!settings.smtp) return 'later';
    mailer ??= new (await import('./smtp-mailer.ts')).SmtpMailer(settings.smtp, ports.log);
    return deliver(ports, mailer, JSON.parse(letter));
  },
};

export type Operations = typeof OPERATIONS;

// Only the files' thread writes large bodies, so none is being written as it starts.
if (purpose === 'files')
  await ports.store.deleteStrayParts().catch((error) => ports.log.fault("Leftovers couldn't be deleted", error, {}));

parentPort?.on('message', ({ id, name, input }: { id: number; name: keyof Operations; input: never }) =>
  OPERATIONS[name](input).then(
    (result) => parentPort?.postMessage({ id, result }),
    (error) => parentPort?.postMessage({ id, error }),
  ),
);

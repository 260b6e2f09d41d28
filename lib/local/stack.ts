import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Status } from '../../lambda/jobs/files/status.ts';
import { resultKey, STATUS_FILE } from '../../lambda/jobs/layout.ts';
import { startBucketTrigger } from './bucket-trigger.ts';
import type { Cloud } from './cloud.ts';
import type { OnProgress } from './distributed-map.ts';
import { Functions } from './functions.ts';
import { startGateway } from './gateway.ts';
import { startInbox } from './inbox.ts';
import { startQueueTrigger } from './queue-trigger.ts';
import { Services } from './services.ts';
import { synthesise, Template } from './template.ts';
import { type Execution, Workflow } from './workflow.ts';

const PATIENCE_MILLISECONDS = 120_000;

export interface LocalStack extends Cloud {
  readonly apiUrl: string;
  readonly token: string;
  readonly inboxUrl?: string;
  /** Does what the stack does once a minute. */
  tick(): Promise<void>;
  /** Waits until an input has a status. */
  statusOf(key: string): Promise<Status>;
  runBatch(onProgress?: OnProgress): Promise<Execution>;
  stop(): Promise<void>;
}

export interface LocalStackOptions {
  /** A folder that `synthesise` has written. Without one here or in MATCHMAKER_ASSEMBLY, the app is synthesised afresh. */
  readonly assembly?: string;
  readonly port?: number;
  readonly token?: string;
  /** How long the gateway waits for a function, if not an HTTP API's 30 seconds. */
  readonly gatewayMilliseconds?: number;
  /** With false, nothing happens in the background, and the caller delivers each event. */
  readonly isTriggered?: boolean;
  /** Starts a local SES. Without it, the stack behaves as one that has no `mailFrom`. */
  readonly withMail?: boolean;
  /** Added to the functions' environment. */
  readonly environment?: Readonly<Record<string, string>>;
  /** Gets each line that a function logs. */
  readonly log?: (line: string) => void;
}

/** Runs the synthesised stack on this machine, with no AWS account and no network. */
export async function startLocalStack(options: LocalStackOptions = {}): Promise<LocalStack> {
  const { token = randomBytes(20).toString('hex'), log = () => {} } = options;
  const template = new Template(options.assembly ?? process.env.MATCHMAKER_ASSEMBLY ?? (await temporaryAssembly()));
  const services = await Services.start(template, token);
  const inbox = options.withMail ? await startInbox() : undefined;
  const mail: Record<string, string> = inbox
    ? { AWS_ENDPOINT_URL_SESV2: inbox.url }
    : { MAIL_QUEUE_URL: '', MAIL_IS_ON: '' };
  const environment: Record<string, string> = { ...services.environment, ...mail, ...options.environment };
  const functions = new Functions(template, environment, log);
  const cloud = { template, services, functions };
  const gateway = await startGateway(cloud, options.port, options.gatewayMilliseconds);
  // No function has started yet, so all will have it.
  environment.MAIL_LINK_URL = gateway.url;
  const triggers =
    options.isTriggered === false
      ? []
      : [await startBucketTrigger(cloud), ...(inbox ? [startQueueTrigger(cloud)] : [])];
  const [{ Arn: alias, Input: tick }] = template.only('AWS::Events::Rule').properties.Targets;
  const solver = template.find(alias).properties.FunctionName;

  return {
    ...cloud,
    apiUrl: gateway.url,
    token,
    inboxUrl: inbox?.url,
    tick: () => functions.invoke(solver, JSON.parse(tick)),
    runBatch: (onProgress = () => {}) => new Workflow(cloud, onProgress).execute(),
    async statusOf(key) {
      for (const deadline = Date.now() + PATIENCE_MILLISECONDS; Date.now() < deadline; await sleep(25)) {
        const status = await services.get(resultKey(key, STATUS_FILE));
        if (status !== undefined) return JSON.parse(status);
      }
      throw new Error(`No status was written for ${key}.`);
    },
    async stop() {
      await Promise.all([...triggers, gateway].map((running) => running.stop()));
      await functions.stop();
      await Promise.all([services.stop(), inbox?.stop()]);
    },
  };
}

async function temporaryAssembly(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'matchmaker-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await synthesise(folder);
  return folder;
}

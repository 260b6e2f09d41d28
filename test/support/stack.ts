import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, afterEach, inject } from 'vitest';
import { S3Store } from '../../lambda/aws/s3-store.ts';
import { EVENING_TASK_PREFIXES } from '../../lambda/jobs/layout.ts';
import { startLocalStack } from '../../lib/local/stack.ts';
import { clientOf, viewOfStore } from './client.ts';
import { startWiretap, throughWiretap, upstreamIn } from './wiretap.ts';

export const OUTPUT_FILES = [
  'guests.csv',
  'matching.csv',
  'matching.json',
  'matching.txt',
  'report.html',
  'slips.html',
];

/** How long `expect.poll` waits for a trigger. */
export const EVENTUALLY = { timeout: 60_000, interval: 10 };

export const uploadEvent = (...keys) => ({
  Records: keys.map((key) => ({ s3: { object: { key: encodeURIComponent(key) } } })),
});

/** A local stack for one test file, with its logs, and a wiretap on its functions' AWS calls. */
export async function testStack({ environment, ...options } = {}) {
  const logs = [];
  const wiretap = await startWiretap((call) => upstreamIn(stack, call));
  const stack = await startLocalStack({
    assembly: inject('assembly'),
    ...options,
    environment: { ...throughWiretap(wiretap), ...environment },
    log: (line) => logs.push(line),
  });
  const { services, template, functions } = stack;
  afterEach(() => {
    wiretap.intercept = undefined;
  });
  afterAll(() => stack.stop().then(wiretap.stop));

  const functionNamed = (name) => template.all('AWS::Lambda::Function').find(({ id }) => id.includes(name));
  const view = viewOfStore(new S3Store(services.bucket, { client: services.s3 }));
  wiretap.crashes = crashesIn(stack);

  return {
    ...stack,
    ...clientOf(stack.apiUrl, stack.token),
    wiretap,
    logs,
    ...view,
    functionNamed,
    invoke: (event, name = 'Solver') => functions.invoke(functionNamed(name).id, event),

    /** With `isTriggered: false`, delivers the calls that evenings have left. */
    async runBackground() {
      const calls = (await view.keys('work/')).filter((key) =>
        EVENING_TASK_PREFIXES.some((prefix) => key.startsWith(prefix)),
      );
      await functions.invoke(functionNamed('Solver').id, uploadEvent(...calls));
    },

    /** Runs the workflow, and returns its stored summary. */
    async summaryOfRun() {
      const { succeeded, output } = await stack.runBatch();
      return { succeeded, ...JSON.parse(await services.get(output.summary)) };
    },

    async takeDeadLetters() {
      const QueueUrl = services.queueUrl(
        template.all('AWS::SQS::Queue').find(({ properties }) => !properties.FifoQueue).id,
      );
      const { Messages = [] } = await services.sqs.send(
        new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10 }),
      );
      for (const { ReceiptHandle } of Messages)
        await services.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
      return Messages.map(({ Body }) => JSON.parse(Body));
    },
  };
}

/** Sends a file with the form that `POST /uploads` gave. */
export function sendWithTicket({ url, fields }, file) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  body.append('file', new Blob([file]));
  return fetch(url, { method: 'POST', body });
}

/**
 * To the bucket and to its caller, an invocation has crashed if it makes no more calls and gives no answer. Cutting it
 * off like that spares a cold start at every fault point.
 */
function crashesIn({ functions }) {
  const [running, dying] = [new Set(), new Set()];
  const invoke = functions.invoke.bind(functions);
  functions.invoke = async (...request) => {
    const invocation = invoke(...request);
    running.add(invocation);
    await invocation.catch(() => {});
    running.delete(invocation);
    if (dying.delete(invocation)) throw new Error('The function stopped before it answered.');
    return invocation;
  };
  return {
    now() {
      for (const invocation of running) dying.add(invocation);
    },
    isDying: () => dying.size > 0,
  };
}

import type { APIGatewayProxyEventV2, Context, S3Event } from 'aws-lambda';
import { type BatchEvent, onBatch } from './aws/batch.ts';
import { logger } from './aws/log.ts';
import { awsPorts } from './aws/ports.ts';
import { runTask } from './jobs/tasks.ts';

const ports = awsPorts({ mayListBucket: true });

/** The solver function's entry point. Routes and evenings are imported on demand, so that an upload loads neither. */
export async function handler(
  event: S3Event | APIGatewayProxyEventV2 | BatchEvent | { readonly tick: 'deadlines' },
  context: Context,
): Promise<unknown> {
  logger.addContext(context);
  if ('Records' in event) return onNewObjects(event);
  if ('routeKey' in event) return onOrganiserRequest(event);
  if ('step' in event) return onBatch(event, ports);
  if ('tick' in event) return (await import('./jobs/evening/deadlines.ts')).keepDeadlines(ports);
  throw new Error('The event is not from the bucket, the API or the batch workflow.');
}

async function onNewObjects({ Records }: S3Event): Promise<void> {
  const keys = Records.map(({ s3 }) => decodeURIComponent(s3.object.key.replaceAll('+', ' ')));
  const faults: unknown[] = [];
  for (const key of keys) await runTask(ports, key).catch((fault) => faults.push(fault));
  if (faults.length > 0) throw faults[0];
}

async function onOrganiserRequest(event: APIGatewayProxyEventV2): Promise<unknown> {
  const { onRequest } = await import('./aws/gateway.ts');
  const { ORGANISER_ROUTES } = await import('./routes/organiser.ts');
  return onRequest(ORGANISER_ROUTES, event, ports);
}

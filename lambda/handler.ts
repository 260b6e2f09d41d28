import type { APIGatewayProxyEventV2, Context, S3Event } from 'aws-lambda';
import { logger } from './jobs/telemetry.ts';
import { type BatchEvent, onBatch } from './triggers/batch.ts';
import { onNewObject } from './triggers/bucket.ts';
import { onRequest } from './triggers/http/router.ts';

/** The solver function's entry point. */
export async function handler(
  event: S3Event | APIGatewayProxyEventV2 | BatchEvent | { readonly tick: 'deadlines' },
  context: Context,
): Promise<unknown> {
  logger.addContext(context);
  if ('Records' in event) return onNewObject(event);
  if ('routeKey' in event) return onRequest(event);
  if ('step' in event) return onBatch(event);
  if ('tick' in event) return (await import('./jobs/evening/deadlines.ts')).keepDeadlines();
  throw new Error('The event is not from the bucket, the API or the batch workflow.');
}

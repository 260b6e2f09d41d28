import type { S3Event } from 'aws-lambda';
import { bringUpToDate } from '../jobs/bring-up-to-date.ts';
import { CALL_PREFIXES, isInputKey } from '../jobs/keys.ts';

/** Events can be repeated, late or out of order, so one only says which key to look at. */
export async function onNewObject({ Records }: S3Event): Promise<void> {
  const keys = Records.map(({ s3 }) => decodeURIComponent(s3.object.key.replaceAll('+', ' ')));
  const faults: unknown[] = [];
  for (const key of keys) await lookAt(key).catch((fault) => faults.push(fault));
  if (faults.length > 0) throw faults[0];
}

async function lookAt(key: string): Promise<void> {
  if (isInputKey(key)) await bringUpToDate(key);
  const call = CALL_PREFIXES.find((prefix) => key.startsWith(prefix));
  if (call) await (await import('../jobs/evening/attend.ts')).attendTo(key.slice(call.length));
}

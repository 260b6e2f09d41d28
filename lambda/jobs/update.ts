import { setTimeout as sleep } from 'node:timers/promises';
import { PutObjectCommand, S3ServiceException } from '@aws-sdk/client-s3';
import { BUCKET, get, s3 } from './bucket.ts';

const MOST_ATTEMPTS = 25;
const LONGEST_PAUSE_MILLISECONDS = 200;
/** Someone else wrote first (412), is writing now (409), or deleted the object (404). */
const LOST_RACE = [404, 409, 412];

/**
 * Compare-and-swap on a JSON object. `change` is called again with the newer value whenever another write got in
 * first. Returning the value that it was given writes nothing.
 */
export async function update<Value, Stored = Value>(
  key: string,
  change: (current: Stored | undefined) => Value | Promise<Value>,
): Promise<Value> {
  for (let attempt = 1; ; attempt++) {
    const object = await get(key);
    const current: Stored | undefined = object?.Body && JSON.parse(await object.Body.transformToString());
    const next = await change(current);
    if (Object.is(next, current)) return next;
    const condition = object ? { IfMatch: object.ETag } : { IfNoneMatch: '*' };
    try {
      await s3.send(
        new PutObjectCommand({
          Bucket: BUCKET,
          Key: key,
          Body: JSON.stringify(next),
          ContentType: 'application/json',
          ...condition,
        }),
      );
      return next;
    } catch (error) {
      const lostRace = error instanceof S3ServiceException && LOST_RACE.includes(error.$metadata.httpStatusCode ?? 0);
      if (!lostRace || attempt === MOST_ATTEMPTS) throw error;
    }
    await sleep(Math.random() * Math.min(LONGEST_PAUSE_MILLISECONDS, 10 * 2 ** attempt));
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { PutObjectCommand, S3ServiceException } from '@aws-sdk/client-s3';
import { BUCKET, get, s3 } from './bucket.ts';

const MOST_ATTEMPTS = 25;
const LONGEST_PAUSE_MILLISECONDS = 200;
/** Someone else wrote first (412), is writing now (409), or deleted the object (404). */
const LOST_RACE = [404, 409, 412];

/** An object's value, if there is one, and the version that it is from. */
interface Held<Value> {
  readonly value?: Value;
  readonly etag?: string;
}

export async function readForUpdate<Value>(key: string): Promise<Held<Value>> {
  const object = await get(key);
  return { value: object?.Body && JSON.parse(await object.Body.transformToString()), etag: object?.ETag };
}

/**
 * Compare-and-swap on a JSON object. `change` is called again with the newer value whenever another write got in
 * first. Returning the value that it was given writes nothing. `first` spares the first read.
 */
export async function update<Value, Stored = Value>(
  key: string,
  change: (current: Stored | undefined) => Value | Promise<Value>,
  first?: Held<Stored>,
): Promise<Value> {
  for (let attempt = 1; ; attempt++) {
    const { value: current, etag } = (attempt === 1 && first) || (await readForUpdate<Stored>(key));
    const next = await change(current);
    if (Object.is(next, current)) return next;
    const condition = etag ? { IfMatch: etag } : { IfNoneMatch: '*' };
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

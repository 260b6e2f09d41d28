import type { Ports } from '../jobs/ports.ts';
import { log } from './log.ts';
import { S3Store } from './s3-store.ts';
import { s3Transfers } from './s3-transfers.ts';
import { USUAL_POLLS_PER_SECOND } from './settings.ts';
import { sqsQueue } from './sqs-queue.ts';

/** A function's ports, from the environment that the stack gives it. */
export function awsPorts({ mayListBucket }: { mayListBucket: boolean }): Ports {
  const {
    BUCKET_NAME = '',
    PUBLIC_URL = '',
    MAIL_LINK_URL,
    MAIL_QUEUE_URL,
    RETENTION_DAYS,
    POLLS_PER_SECOND,
  } = process.env;
  const store = new S3Store(BUCKET_NAME, mayListBucket ? {} : { onDenied });
  return {
    store,
    queue: MAIL_QUEUE_URL ? sqsQueue(MAIL_QUEUE_URL) : undefined,
    transfers: s3Transfers(store),
    log,
    site: {
      url: PUBLIC_URL,
      mailUrl: MAIL_LINK_URL ?? PUBLIC_URL,
      retentionDays: RETENTION_DAYS ? Number(RETENTION_DAYS) : undefined,
      pollsPerSecond: Number(POLLS_PER_SECOND ?? USUAL_POLLS_PER_SECOND),
      hasMail: Boolean(MAIL_QUEUE_URL || process.env.MAIL_IS_ON),
      mailSetUp: 'Whoever deploys it can set mailFrom to turn that on.',
    },
  };
}

/** A wrong key and a lost permission look alike to such a function, so both are put on record. */
function onDenied(key: string): void {
  log.warn('S3 denied a read: the object is missing, or this function has lost its permission', { key });
  log.count('ReadsDenied');
}

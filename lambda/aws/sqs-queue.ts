import { randomUUID } from 'node:crypto';
import type { SQSClient } from '@aws-sdk/client-sqs';
import { inParallel } from '../jobs/parallel.ts';
import type { Queue } from '../jobs/ports.ts';
import { QUICKLY } from './s3-store.ts';

const LARGEST_BATCH = 10;

/** Each letter has a message group of its own, so one that fails holds up no other. */
export function sqsQueue(QueueUrl: string): Queue {
  let client: SQSClient | undefined;
  return {
    async add(letters) {
      const { SendMessageBatchCommand, SQSClient } = await import('@aws-sdk/client-sqs');
      client ??= new SQSClient({ requestHandler: QUICKLY, useQueueUrlAsEndpoint: false });
      const entries = letters.map((letter, index) => {
        const id = randomUUID();
        return {
          Id: String(index),
          MessageBody: JSON.stringify(letter),
          MessageGroupId: id,
          MessageDeduplicationId: id,
        };
      });
      const starts = [...entries.keys()].filter((index) => index % LARGEST_BATCH === 0);
      await inParallel(starts, async (start) => {
        const batch = new SendMessageBatchCommand({ QueueUrl, Entries: entries.slice(start, start + LARGEST_BATCH) });
        const { Failed = [] } = (await client?.send(batch)) ?? {};
        // SQS answers 200 even when it took none.
        if (Failed.length > 0) throw new Error(`SQS didn't take ${Failed.length} messages: ${Failed[0].Code}.`);
      });
    },
  };
}

import { randomUUID } from 'node:crypto';
import type { SQSClient } from '@aws-sdk/client-sqs';
import { StateError } from '../../common/errors.ts';
import type { LetterKind } from '../../output/mail/status.ts';
import { QUICKLY } from '../bucket.ts';
import { inParallel } from '../parallel.ts';
import type { Sender } from './file.ts';

const QUEUE_URL = process.env.MAIL_QUEUE_URL;
const LARGEST_BATCH = 10;

export const IS_MAIL_ON = Boolean(QUEUE_URL);

/** A message says which letter is due. What it holds and where it goes are worked out when it is sent. */
export interface Order extends Sender {
  readonly mailing: string;
  readonly kind: LetterKind;
  readonly addressee: string;
  /** For a test, the organiser's own address. */
  readonly testTo?: string;
}

let sqs: SQSClient | undefined;

export function checkMailIsOn(): void {
  if (!IS_MAIL_ON)
    throw new StateError('This stack sends no mail. Whoever deploys it can set mailFrom to turn that on.');
}

/** They are all in one group, so one mailer runs at a time and can keep to the account's rate. A repeat does no harm. */
export async function enqueue(orders: readonly Order[]): Promise<void> {
  const { SendMessageBatchCommand, SQSClient } = await import('@aws-sdk/client-sqs');
  sqs ??= new SQSClient({ requestHandler: QUICKLY, useQueueUrlAsEndpoint: false });
  const entries = orders.map((order, index) => ({
    Id: String(index),
    MessageBody: JSON.stringify(order),
    MessageGroupId: 'mail',
    MessageDeduplicationId: randomUUID(),
  }));
  const starts = [...entries.keys()].filter((index) => index % LARGEST_BATCH === 0);
  await inParallel(starts, async (start) => {
    const batch = new SendMessageBatchCommand({
      QueueUrl: QUEUE_URL,
      Entries: entries.slice(start, start + LARGEST_BATCH),
    });
    const { Failed = [] } = (await sqs?.send(batch)) ?? {};
    // SQS answers 200 even when it took none.
    if (Failed.length > 0) throw new Error(`SQS didn't take ${Failed.length} messages: ${Failed[0].Code}.`);
  });
}

import type { Context, SNSEvent, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { log, logger } from './aws/log.ts';
import { awsPorts } from './aws/ports.ts';
import { recordSesEvent } from './aws/ses-feedback.ts';
import { SesMailer } from './aws/ses-mailer.ts';
import { deliver } from './jobs/mail/deliver.ts';

const ports = awsPorts({ mayListBucket: true });
const mailer = new SesMailer(log);

/** The mailer's entry point. The queue brings it letters to send, and SES's topic brings bounces and complaints. */
export async function handler(event: SQSEvent | SNSEvent, context: Context): Promise<SQSBatchResponse | undefined> {
  logger.addContext(context);
  if (event.Records.every((record) => 'body' in record)) return deliverAll(event.Records);
  // SES also sends one line of plain text, to test the topic.
  for (const { Sns } of (event as SNSEvent).Records)
    if (Sns.Message.startsWith('{')) await recordSesEvent(ports.store, JSON.parse(Sns.Message));
  return undefined;
}

async function deliverAll(records: readonly SQSRecord[]): Promise<SQSBatchResponse> {
  const batchItemFailures = [];
  for (const { body, messageId } of records) {
    try {
      if ((await deliver(ports, mailer, JSON.parse(body))) === 'done') continue;
    } catch (error) {
      log.fault("A letter couldn't be handled", error, { messageId });
    }
    batchItemFailures.push({ itemIdentifier: messageId });
  }
  return { batchItemFailures };
}

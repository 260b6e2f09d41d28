import type { Context, SNSEvent, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { deliver } from './jobs/mail/deliver.ts';
import { takeFeedback } from './jobs/mail/feedback.ts';
import { logger, reportFault } from './jobs/telemetry.ts';

/** The mailer's entry point. The queue brings it letters to send, and SES's topic brings bounces and complaints. */
export async function handler(event: SQSEvent | SNSEvent, context: Context): Promise<SQSBatchResponse | undefined> {
  logger.addContext(context);
  if (event.Records.every((record) => 'body' in record)) return deliverAll(event.Records);
  // SES also sends one line of plain text, to test the topic.
  const messages = (event as SNSEvent).Records.map(({ Sns }) => Sns.Message).filter((message) =>
    message.startsWith('{'),
  );
  for (const message of messages) await takeFeedback(JSON.parse(message));
  return undefined;
}

/** A FIFO queue wants back the message that failed and all that follow it. */
async function deliverAll(records: readonly SQSRecord[]): Promise<SQSBatchResponse> {
  for (const [index, { body, messageId }] of records.entries()) {
    try {
      await deliver(JSON.parse(body));
    } catch (error) {
      reportFault("A letter couldn't be handled", error, { messageId });
      return { batchItemFailures: records.slice(index).map((record) => ({ itemIdentifier: record.messageId })) };
    }
  }
  return { batchItemFailures: [] };
}

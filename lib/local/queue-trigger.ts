import { ChangeMessageVisibilityCommand, DeleteMessageCommand } from '@aws-sdk/client-sqs';
import type { SQSBatchResponse } from 'aws-lambda';
import type { Cloud } from './cloud.ts';
import { poll, type Running } from './poll.ts';

/** Feeds the template's queue to its function. What fails comes back after a second, and not after Lambda's minutes. */
export function startQueueTrigger({ template, services, functions }: Cloud): Running {
  const { EventSourceArn, FunctionName, BatchSize } = template.only('AWS::Lambda::EventSourceMapping').properties;
  const QueueUrl = services.queueUrl(template.nameOf(template.find(EventSourceArn).id));
  return poll(services, QueueUrl, BatchSize, async (messages) => {
    const Records = messages.map(({ MessageId, Body }) => ({ messageId: MessageId, body: Body }));
    const answer: SQSBatchResponse | undefined = await functions
      .invoke(FunctionName, { Records })
      .catch(() => undefined);
    for (const { MessageId, ReceiptHandle } of messages) {
      const hasFailed = answer?.batchItemFailures.some(({ itemIdentifier }) => itemIdentifier === MessageId) ?? true;
      if (hasFailed)
        await services.sqs.send(new ChangeMessageVisibilityCommand({ QueueUrl, ReceiptHandle, VisibilityTimeout: 1 }));
      else await services.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    }
  });
}

import { PutBucketNotificationConfigurationCommand } from '@aws-sdk/client-s3';
import { CreateQueueCommand, DeleteMessageCommand } from '@aws-sdk/client-sqs';
import type { Cloud } from './cloud.ts';
import { poll, type Running } from './poll.ts';
import { ACCOUNT, type Json, REGION } from './template.ts';

const QUEUE = 'notifications';

/** The local S3 notifies only queues, so the template's filters go on one, and its messages go to the function. */
export async function startBucketTrigger(cloud: Cloud): Promise<Running> {
  const { template, services } = cloud;
  const { BucketName, NotificationConfiguration } = template.only('Custom::S3BucketNotifications').properties;
  const triggers: Json[] = NotificationConfiguration.LambdaFunctionConfigurations;
  const [{ LambdaFunctionArn }] = triggers;
  const QueueArn = `arn:aws:sqs:${REGION}:${ACCOUNT}:${QUEUE}`;
  await services.sqs.send(new CreateQueueCommand({ QueueName: QUEUE }));
  await services.s3.send(
    new PutBucketNotificationConfigurationCommand({
      Bucket: BucketName,
      NotificationConfiguration: {
        QueueConfigurations: triggers.map(({ Events, Filter }) => ({ QueueArn, Events, Filter })),
      },
    }),
  );

  const QueueUrl = services.queueUrl(QUEUE);
  return poll(services, QueueUrl, 1, async ([{ Body = '', ReceiptHandle }]) => {
    await services.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    await invokeAsynchronously(cloud, LambdaFunctionArn, JSON.parse(Body));
  });
}

/** Retries as the template says, though without Lambda's minutes of waiting, and then leaves a dead letter. */
async function invokeAsynchronously(
  { template, services, functions }: Cloud,
  arn: string,
  event: unknown,
): Promise<void> {
  const [{ MaximumRetryAttempts, DestinationConfig }] = template
    .all('AWS::Lambda::EventInvokeConfig')
    .map(({ properties }) => properties)
    .filter(({ Qualifier }) => Qualifier === '$LATEST');
  for (let retries = 0; ; retries++) {
    try {
      return await functions.invoke(arn, event);
    } catch {
      if (retries < MaximumRetryAttempts) continue;
      return services.enqueue(template.find(DestinationConfig.OnFailure.Destination).id, { requestPayload: event });
    }
  }
}

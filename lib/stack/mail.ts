import { Duration, Stack } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import { SnsEventSource, SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { ConfigurationSet, EmailSendingEvent, EventDestination } from 'aws-cdk-lib/aws-ses';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { type IQueue, Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { MAILERS_AT_ONCE } from '../../lambda/aws/settings.ts';
import { PREFIX } from '../../lambda/jobs/layout.ts';
import { acknowledge } from './acknowledge.ts';
import { BundledFunction, type FunctionProps } from './bundled-function.ts';

/** For one letter, with room for slow calls. */
const TIMEOUT_SECONDS = 30;
/** With three minutes between tries, a letter outlasts an hour of throttling. */
const MOST_TRIES = 20;
const QUEUE = {
  fifo: true,
  encryption: QueueEncryption.SQS_MANAGED,
  enforceSSL: true,
  retentionPeriod: Duration.days(14),
};

export interface MailProps extends FunctionProps {
  readonly from: string;
  /** What links in letters start with. */
  readonly url: string;
  /** The function that queues letters. */
  readonly solver: LambdaFunction;
  /** It sends none, but must know that links can go by mail. */
  readonly signUps: LambdaFunction;
}

/** The mailer, with the queue that feeds it and the topic on which SES tells it of bounces and complaints. */
export class Mail extends BundledFunction {
  readonly deadLetters: IQueue;

  constructor(scope: Construct, id: string, { from, url, solver, signUps, ...props }: MailProps) {
    super(scope, id, {
      ...props,
      bundle: 'mailer',
      memorySize: 512,
      timeout: Duration.seconds(TIMEOUT_SECONDS),
      environment: { MAIL_FROM: from, MAIL_LINK_URL: url },
    });
    this.deadLetters = new Queue(this, 'DeadLetters', QUEUE);
    acknowledge(this.deadLetters, { SQS3: 'This is the dead-letter queue.' });
    const queue = new Queue(this, 'Queue', {
      ...QUEUE,
      // As Lambda's guide advises, to leave time for retries after a throttle.
      visibilityTimeout: Duration.seconds(6 * TIMEOUT_SECONDS),
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: MOST_TRIES },
    });
    queue.grantSendMessages(solver);
    solver.addEnvironment('MAIL_QUEUE_URL', queue.queueUrl);
    signUps.addEnvironment('MAIL_IS_ON', 'true');
    // One letter at a time, so that a slow one or a crash takes no other with it.
    this.function.addEventSource(
      new SqsEventSource(queue, { batchSize: 1, maxConcurrency: MAILERS_AT_ONCE, reportBatchItemFailures: true }),
    );
    this.grantSending(from, this.createFeedback());
    this.grantBucketAccess(props.bucket.bucketArn);
  }

  /** Opens and clicks aren't asked for: tracking them would rewrite links, which hold keys. */
  private createFeedback(): string {
    const topic = new Topic(this, 'Feedback', { enforceSSL: true });
    const set = new ConfigurationSet(this, 'ConfigurationSet');
    set.addEventDestination('Feedback', {
      destination: EventDestination.snsTopic(topic),
      events: [EmailSendingEvent.BOUNCE, EmailSendingEvent.COMPLAINT],
    });
    this.function.addEventSource(new SnsEventSource(topic));
    this.function.addEnvironment('MAIL_CONFIGURATION_SET', set.configurationSetName);
    return set.configurationSetName;
  }

  /** The verified identity may be the address or its domain, and in the sandbox each recipient is one too. */
  private grantSending(from: string, configurationSet: string): void {
    const arnOf = (resource: string, resourceName: string): string =>
      Stack.of(this).formatArn({ service: 'ses', resource, resourceName });
    this.function.addToRolePolicy(
      new PolicyStatement({
        actions: ['ses:SendEmail'],
        resources: [arnOf('identity', '*'), arnOf('configuration-set', configurationSet)],
        conditions: { StringEquals: { 'ses:FromAddress': from } },
      }),
    );
    this.function.addToRolePolicy(new PolicyStatement({ actions: ['ses:GetAccount'], resources: ['*'] }));
  }

  private grantBucketAccess(bucketArn: string): void {
    const written = [`${PREFIX.evenings}*/mail.json`, `${PREFIX.results}*.mail.json`, `${PREFIX.complaints}*`];
    // An input is only asked for its version, to tell whether its result is current, but S3 calls that a read.
    const read = [PREFIX.evenings, PREFIX.results, PREFIX.requests, PREFIX.uploads, PREFIX.erased, PREFIX.complaints];
    this.allow(
      's3:GetObject',
      read.map((prefix) => `${prefix}*`),
    );
    this.allow('s3:PutObject', written);
    this.function.addToRolePolicy(new PolicyStatement({ actions: ['s3:ListBucket'], resources: [bucketArn] }));
  }
}

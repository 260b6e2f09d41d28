import { Duration } from 'aws-cdk-lib';
import type { IHttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { HttpMethods, type IBucket } from 'aws-cdk-lib/aws-s3';
import type { ISecret } from 'aws-cdk-lib/aws-secretsmanager';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { type IQueue, Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { acknowledge } from './acknowledge.ts';
import { Alarms } from './alarms.ts';
import { Api } from './api.ts';
import { Batch } from './batch.ts';
import { checkProps, type MatchmakerProps } from './props.ts';
import { Solver } from './solver.ts';
import { createBucket } from './storage.ts';

/** A bucket, an HTTPS endpoint and a scheduled workflow that all turn ratings into matchings. */
export class Matchmaker extends Construct {
  /** Holds inputs and results, and outlives the stack. */
  readonly bucket: IBucket;
  readonly api: IHttpApi;
  /** The bearer token. There is none with IAM auth. */
  readonly token?: ISecret;
  /** One execution is one batch run. */
  readonly workflow: IStateMachine;
  /** Gets a message for each file that failed on every retry. */
  readonly deadLetterQueue: IQueue;
  readonly alarmTopic: ITopic;

  constructor(scope: Construct, id: string, props: MatchmakerProps = {}) {
    super(scope, id);
    checkProps(props);
    const { auth = 'token', logRetention = RetentionDays.ONE_MONTH } = props;
    const { schedule = 'cron(0 2 * * ? *)', timeZone = 'UTC', batchConcurrency: concurrency = 5 } = props;

    const bucket = createBucket(this, props.retention);
    const deadLetters = new Queue(this, 'DeadLetters', {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    });
    acknowledge(deadLetters, { SQS3: 'This is the dead-letter queue.' });

    const solver = new Solver(this, 'Solver', { bucket, deadLetters, logRetention }).function;
    const { httpApi, token, authorizer } = new Api(this, 'Api', { solver, auth, logRetention });
    const { workflow } = new Batch(this, 'Batch', { bucket, solver, deadLetters, schedule, timeZone, concurrency });
    const { topic } = new Alarms(this, 'Alarms', {
      deadLetters,
      solver,
      authorizer,
      workflow,
      email: props.alarmEmail,
    });
    // The page sends large files to the bucket, and follows links to large results.
    bucket.addCorsRule({
      allowedOrigins: [httpApi.apiEndpoint],
      allowedMethods: [HttpMethods.GET, HttpMethods.POST],
      allowedHeaders: ['*'],
    });

    this.bucket = bucket;
    this.api = httpApi;
    this.token = token;
    this.workflow = workflow;
    this.deadLetterQueue = deadLetters;
    this.alarmTopic = topic;
  }
}

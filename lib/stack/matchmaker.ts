import { Duration } from 'aws-cdk-lib';
import type { IDomainName, IHttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { HttpMethods, type IBucket } from 'aws-cdk-lib/aws-s3';
import type { ISecret } from 'aws-cdk-lib/aws-secretsmanager';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { type IQueue, Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { USUAL_POLLS_PER_SECOND } from '../../lambda/aws/settings.ts';
import { FULL_MEMORY_MIB } from '../../lambda/input/limits.ts';
import { acknowledge } from './acknowledge.ts';
import { Alarms } from './alarms.ts';
import { Api } from './api.ts';
import { Batch } from './batch.ts';
import { Guests } from './guests.ts';
import { Mail } from './mail.ts';
import { checkProps, type MatchmakerProps } from './props.ts';
import { SignUps } from './sign-ups.ts';
import { Solver } from './solver.ts';
import { createBucket } from './storage.ts';

/** A bucket, an HTTPS endpoint and a scheduled workflow that all turn ratings into matchings. */
export class Matchmaker extends Construct {
  /** Holds inputs and results, and outlives the stack. */
  readonly bucket: IBucket;
  readonly api: IHttpApi;
  /** The address of the API and the pages: the custom domain's, if there is one. */
  readonly url: string;
  /** Point the custom domain's DNS record at its `regionalDomainName`. */
  readonly domainName?: IDomainName;
  /** Serves the upload trigger, the batch and the organiser's routes. */
  readonly solver: IFunction;
  /** Serves the guests' routes. */
  readonly guestFunction: IFunction;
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
    const {
      auth = 'token',
      logRetention = RetentionDays.ONE_MONTH,
      memory = FULL_MEMORY_MIB,
      retention,
      domain,
      pollsPerSecond = USUAL_POLLS_PER_SECOND,
    } = props;
    const publicUrl = domain && `https://${domain.name}`;
    const { schedule = 'cron(0 2 * * ? *)', timeZone = 'UTC', batchConcurrency: concurrency = 5 } = props;

    const bucket = createBucket(this, retention);
    const deadLetters = new Queue(this, 'DeadLetters', {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    });
    acknowledge(deadLetters, { SQS3: 'This is the dead-letter queue.' });

    const solver = new Solver(this, 'Solver', {
      bucket,
      deadLetters,
      logRetention,
      memory,
      retention,
      publicUrl,
      pollsPerSecond,
    }).function;
    const guests = new Guests(this, 'Guests', { bucket, logRetention }).function;
    const signUps = new SignUps(this, 'SignUps', { bucket, logRetention, publicUrl }).function;
    const { httpApi, token, authorizer, domainName } = new Api(this, 'Api', {
      solver,
      guests,
      signUps,
      bucket,
      auth,
      logRetention,
      domain,
      pollsPerSecond,
    });
    const url = publicUrl ?? httpApi.apiEndpoint;
    const mail = props.mailFrom
      ? new Mail(this, 'Mail', { from: props.mailFrom, url, solver, signUps, bucket, logRetention })
      : undefined;
    const { workflow } = new Batch(this, 'Batch', { bucket, solver, deadLetters, schedule, timeZone, concurrency });
    const { topic } = new Alarms(this, 'Alarms', {
      deadLetters,
      solver,
      guests,
      signUps,
      authorizer,
      workflow,
      mail,
      api: httpApi,
      email: props.alarmEmail,
    });
    // The page sends large files to the bucket, and follows links to large results.
    bucket.addCorsRule({
      allowedOrigins: [httpApi.apiEndpoint, ...(publicUrl ? [publicUrl] : [])],
      allowedMethods: [HttpMethods.GET, HttpMethods.POST],
      allowedHeaders: ['*'],
    });

    this.bucket = bucket;
    this.api = httpApi;
    this.url = url;
    this.domainName = domainName;
    this.solver = solver;
    this.guestFunction = guests;
    this.token = token;
    this.workflow = workflow;
    this.deadLetterQueue = deadLetters;
    this.alarmTopic = topic;
  }
}

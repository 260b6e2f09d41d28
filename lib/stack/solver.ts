import { Duration, Stack, Tokenization } from 'aws-cdk-lib';
import { Rule, RuleTargetInput, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Alias } from 'aws-cdk-lib/aws-lambda';
import { SqsDestination } from 'aws-cdk-lib/aws-lambda-destinations';
import { type Bucket, EventType } from 'aws-cdk-lib/aws-s3';
import { LambdaDestination } from 'aws-cdk-lib/aws-s3-notifications';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { ERASABLE_PREFIXES, INPUT_PREFIXES, PREFIX, TASK_PREFIXES } from '../../lambda/jobs/layout.ts';
import { acknowledge } from './acknowledge.ts';
import { BundledFunction, type FunctionProps } from './bundled-function.ts';

export interface SolverProps extends FunctionProps {
  readonly bucket: Bucket;
  readonly deadLetters: IQueue;
  readonly memory: number;
  readonly pollsPerSecond: number;
  readonly retention?: Duration;
}

/** The function that does the organiser's work, with its access to the bucket, the bucket's trigger and the minute's tick. */
export class Solver extends BundledFunction {
  constructor(scope: Construct, id: string, props: SolverProps) {
    const { bucket, deadLetters, memory, retention, pollsPerSecond } = props;
    super(scope, id, {
      ...props,
      bundle: 'solver',
      memorySize: memory,
      timeout: Duration.minutes(15),
      environment: {
        MATCHMAKER_MEMORY_MIB: Tokenization.stringifyNumber(memory),
        POLLS_PER_SECOND: Tokenization.stringifyNumber(pollsPerSecond),
        ...(retention && { RETENTION_DAYS: Tokenization.stringifyNumber(retention.toDays()) }),
      },
    });
    this.grantBucketAccess(bucket);
    this.function.configureAsyncInvoke({ retryAttempts: 2, onFailure: new SqsDestination(deadLetters) });
    for (const prefix of TASK_PREFIXES)
      bucket.addEventNotification(EventType.OBJECT_CREATED, new LambdaDestination(this.function), { prefix });
    // The next tick does a failed one's work. An alias has its own settings, so a tick isn't retried or dead-lettered.
    const tick = new Alias(this, 'Tick', {
      aliasName: 'tick',
      version: this.function.latestVersion,
      retryAttempts: 0,
      maxEventAge: Duration.minutes(1),
    });
    new Rule(this, 'Deadlines', {
      schedule: Schedule.rate(Duration.minutes(1)),
      targets: [
        new LambdaFunction(tick, {
          event: RuleTargetInput.fromObject({ tick: 'deadlines' }),
          retryAttempts: 0,
        }),
      ],
    });

    for (const helper of Stack.of(this).node.children.filter(({ node }) =>
      node.id.startsWith('BucketNotificationsHandler'),
    )) {
      acknowledge(helper, {
        IAM4: "The CDK's own function for setting up the trigger uses the basic execution policy.",
      });
    }
  }

  private grantBucketAccess(bucket: Bucket): void {
    const allow = (action: string, prefixes: readonly string[], conditions?: Record<string, unknown>): void =>
      this.allow(
        action,
        prefixes.map((prefix) => `${prefix}*`),
        conditions,
      );
    const erasable = [...ERASABLE_PREFIXES, PREFIX.results, PREFIX.organisers, PREFIX.rules];
    allow('s3:GetObject', [
      ...INPUT_PREFIXES,
      PREFIX.results,
      PREFIX.work,
      PREFIX.evenings,
      PREFIX.organisers,
      PREFIX.rules,
    ]);
    allow('s3:PutObject', [
      PREFIX.requests,
      PREFIX.results,
      PREFIX.runs,
      PREFIX.uploadForms,
      PREFIX.tasks,
      PREFIX.erased,
      PREFIX.evenings,
      PREFIX.organisers,
      PREFIX.rules,
    ]);
    allow('s3:DeleteObject', erasable);
    allow('s3:DeleteObjectVersion', erasable);
    // Only by a form that it has signed, or by a copy with new options, so storing results can never trigger it.
    allow('s3:PutObject', [PREFIX.uploads], { StringEquals: { 's3:authType': 'POST' } });
    allow('s3:PutObject', [PREFIX.uploads], { StringEquals: { 's3:x-amz-metadata-directive': 'REPLACE' } });
    // Listing also makes S3 answer 404, and not 403, for a missing key.
    this.function.addToRolePolicy(
      new PolicyStatement({ actions: ['s3:ListBucket', 's3:ListBucketVersions'], resources: [bucket.bucketArn] }),
    );
  }
}

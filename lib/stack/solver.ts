import { Duration, Stack } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { SqsDestination } from 'aws-cdk-lib/aws-lambda-destinations';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { type Bucket, EventType } from 'aws-cdk-lib/aws-s3';
import { LambdaDestination } from 'aws-cdk-lib/aws-s3-notifications';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { INPUT_PREFIXES, PREFIX } from '../../lambda/jobs/keys.ts';
import { acknowledge } from './acknowledge.ts';
import { BundledFunction } from './bundled-function.ts';

/** More than twice the peak of the largest accepted file: see docs/performance.md. */
export const SOLVER_MEMORY_MIB = 2560;

export interface SolverProps {
  readonly bucket: Bucket;
  readonly deadLetters: IQueue;
  readonly logRetention: RetentionDays;
}

/** The function that serves all three triggers, with its access to the bucket and its upload trigger. */
export class Solver extends BundledFunction {
  constructor(scope: Construct, id: string, { bucket, deadLetters, logRetention }: SolverProps) {
    super(scope, id, {
      bundle: 'solver',
      memorySize: SOLVER_MEMORY_MIB,
      timeout: Duration.minutes(15),
      environment: { BUCKET_NAME: bucket.bucketName, POWERTOOLS_SERVICE_NAME: Stack.of(scope).stackName },
      logRetention,
    });
    this.grantBucketAccess(bucket);
    this.function.configureAsyncInvoke({ retryAttempts: 2, onFailure: new SqsDestination(deadLetters) });
    bucket.addEventNotification(EventType.OBJECT_CREATED, new LambdaDestination(this.function), {
      prefix: PREFIX.incoming,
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
    const allow = (action: string, prefixes: readonly string[], conditions?: Record<string, unknown>): void => {
      const resources = prefixes.map((prefix) => bucket.arnForObjects(`${prefix}*`));
      this.function.addToRolePolicy(new PolicyStatement({ actions: [action], resources, conditions }));
    };
    allow('s3:GetObject', [...INPUT_PREFIXES, PREFIX.results, PREFIX.work]);
    allow('s3:PutObject', [PREFIX.requests, PREFIX.results, PREFIX.runs, PREFIX.tickets]);
    allow('s3:DeleteObject', [PREFIX.results]);
    // Only through a form that it has signed for a caller, so the function's own writes can never trigger it.
    allow('s3:PutObject', [PREFIX.uploads], { StringEquals: { 's3:authType': 'POST' } });
    // Without this, S3 answers 403 and not 404 for a missing key.
    this.function.addToRolePolicy(new PolicyStatement({ actions: ['s3:ListBucket'], resources: [bucket.bucketArn] }));
    acknowledge(this, {
      IAM5: "Keys aren't known in advance, so each action is limited to the prefixes that need it.",
    });
  }
}

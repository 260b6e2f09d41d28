import { Duration, Stack } from 'aws-cdk-lib';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { PREFIX } from '../../lambda/jobs/keys.ts';
import { acknowledge } from './acknowledge.ts';
import { BundledFunction } from './bundled-function.ts';

export interface GuestsProps {
  readonly bucket: IBucket;
  readonly logRetention: RetentionDays;
}

/** The function behind the guests' routes. Anyone can call it, so it can read nothing but cards and boards. */
export class Guests extends BundledFunction {
  constructor(scope: Construct, id: string, { bucket, logRetention }: GuestsProps) {
    super(scope, id, {
      bundle: 'guests',
      memorySize: 512,
      // Less than a card waits for an answer, so that a write it has given up on can't land after a newer one.
      timeout: Duration.seconds(10),
      environment: { BUCKET_NAME: bucket.bucketName, POWERTOOLS_SERVICE_NAME: Stack.of(scope).stackName },
      logRetention,
    });
    this.allow(bucket, 's3:GetObject', [`${PREFIX.evenings}*/cards/*`, `${PREFIX.evenings}*/board.json`]);
    this.allow(bucket, 's3:PutObject', [`${PREFIX.evenings}*/cards/*`, `${PREFIX.calls}*`]);
    acknowledge(this, { IAM5: "Cards' keys aren't known in advance, so access is limited to their pattern." });
  }
}

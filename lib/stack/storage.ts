import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { EXPIRING_PREFIXES, PREFIX, WORK_DAYS } from '../../lambda/jobs/layout.ts';
import { acknowledge } from './acknowledge.ts';

const DAY = Duration.days(1);

/** The bucket of inputs and results. Its id must never change: CloudFormation would replace it with an empty one. */
export function createBucket(scope: Construct, retention?: Duration): Bucket {
  const bucket = new Bucket(scope, 'Bucket', {
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    // With these keys equal content has equal ETags, which lets two workers agree that a result is current.
    encryption: BucketEncryption.S3_MANAGED,
    enforceSSL: true,
    minimumTLSVersion: 1.2,
    versioned: true,
    // Unlike RETAIN, this lets a first deploy that rolls back take its empty bucket with it.
    removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    lifecycleRules: [
      { id: 'Leftovers', abortIncompleteMultipartUploadAfter: Duration.days(7), expiredObjectDeleteMarker: true },
      { id: 'Scratch', prefix: PREFIX.work, expiration: Duration.days(WORK_DAYS), noncurrentVersionExpiration: DAY },
      // Each tap on a card leaves an old version.
      { id: 'Taps', prefix: PREFIX.evenings, noncurrentVersionExpiration: DAY },
    ],
  });
  // Expiry only makes an object an old version, so old versions must go soon after, or ratings would linger.
  for (const prefix of retention ? EXPIRING_PREFIXES : [])
    bucket.addLifecycleRule({
      id: `Retention of ${prefix}`,
      prefix,
      expiration: retention,
      noncurrentVersionExpiration: DAY,
    });
  acknowledge(bucket, {
    S1: 'Access logs need a second bucket that outlives the stack. CloudTrail data events can audit this one.',
  });
  return bucket;
}

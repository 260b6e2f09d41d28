import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { INPUT_PREFIXES, PREFIX } from '../../lambda/jobs/keys.ts';
import { acknowledge } from './acknowledge.ts';

const DAY = Duration.days(1);
/** S3 ages each object by itself, which would take an evening apart, so the batch run erases those. */
const AGED_BY_S3 = [...INPUT_PREFIXES, PREFIX.results, PREFIX.runs];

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
      { id: 'Scratch', prefix: PREFIX.work, expiration: Duration.days(7), noncurrentVersionExpiration: DAY },
      // Each tap on a card leaves an old version.
      { id: 'Taps', prefix: PREFIX.evenings, noncurrentVersionExpiration: DAY },
    ],
  });
  // Expiry only makes an object an old version, so old versions must go soon after, or ratings would linger.
  for (const prefix of retention ? AGED_BY_S3 : [])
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

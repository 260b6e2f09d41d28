import { S3Client } from '@aws-sdk/client-s3';
import { S3Store } from '../../lambda/aws/s3-store.ts';

/** A bucket as seen from outside AWS, where a line may be slow. */
export function remoteBucket(name: string): S3Store {
  const client = new S3Client({
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
    // Other makers' servers seldom have a host name for each bucket.
    forcePathStyle: Boolean(process.env.AWS_ENDPOINT_URL ?? process.env.AWS_ENDPOINT_URL_S3),
  });
  return new S3Store(name, { client });
}

import { GetObjectCommand } from '@aws-sdk/client-s3';
import { LIMITS } from '../input/limits.ts';
import { UPLOAD_SECONDS } from '../jobs/files/upload-forms.ts';
import { PREFIX } from '../jobs/layout.ts';
import type { Transfers } from '../jobs/ports.ts';
import type { S3Store } from './s3-store.ts';

/** A Lambda response holds 6 MB, and escaping a body for it can double its size. */
const LARGEST_RESPONSE = 2_500_000;
const DOWNLOAD_SECONDS = 60;

/** Presigned forms and links. The presigners are imported on demand, to keep them out of a cold start. */
export function s3Transfers(store: S3Store): Transfers {
  async function downloadLink(key: string): Promise<string> {
    const { getSignedUrl } = await import('@aws-sdk/s3-request-presigner');
    const command = new GetObjectCommand({ Bucket: store.bucket, Key: key, ResponseCacheControl: 'no-store' });
    return getSignedUrl(store.client, command, { expiresIn: DOWNLOAD_SECONDS });
  }

  return {
    // It is a POST because only a POST policy can set a range of sizes.
    async uploadForm(key, metadata) {
      const { createPresignedPost } = await import('@aws-sdk/s3-presigned-post');
      return createPresignedPost(store.client, {
        Bucket: store.bucket,
        Key: key,
        Fields: Object.fromEntries(Object.entries(metadata).map(([name, value]) => [`x-amz-meta-${name}`, value])),
        Conditions: [['content-length-range', 0, LIMITS.bytes]],
        Expires: UPLOAD_SECONDS,
      });
    },
    async linkIfLarge(key) {
      const { size = 0 } = (await store.head(key)) ?? {};
      return size > LARGEST_RESPONSE ? downloadLink(key) : undefined;
    },
    // The SDK works out the bucket's address as it signs a link.
    origins: async () => [new URL(await downloadLink(PREFIX.results)).origin],
  };
}

import { DeleteObjectsCommand, ListObjectVersionsCommand } from '@aws-sdk/client-s3';
import { BUCKET, s3 } from './bucket.ts';

/** Deletes every version under a prefix for good. It lists again after each pass, to catch what was written meanwhile. */
export async function removeAllVersions(prefix: string): Promise<void> {
  while (await removeVersions(prefix, () => true));
}

export async function removeOldVersions(prefix: string): Promise<void> {
  await removeVersions(prefix, (isLatest) => isLatest === false);
}

/** One page. Returns whether it deleted anything. */
async function removeVersions(prefix: string, isDoomed: (isLatest?: boolean) => boolean): Promise<boolean> {
  const { Versions = [], DeleteMarkers = [] } = await s3.send(
    new ListObjectVersionsCommand({ Bucket: BUCKET, Prefix: prefix }),
  );
  const Objects = [...Versions, ...DeleteMarkers]
    .filter(({ IsLatest }) => isDoomed(IsLatest))
    .map(({ Key, VersionId }) => ({ Key, VersionId }));
  if (Objects.length === 0) return false;
  const { Errors = [] } = await s3.send(new DeleteObjectsCommand({ Bucket: BUCKET, Delete: { Objects, Quiet: true } }));
  // S3 answers 200 even when it deleted nothing.
  if (Errors.length > 0) throw new Error(`S3 couldn't delete ${Errors.length} versions: ${Errors[0].Code}.`);
  return true;
}

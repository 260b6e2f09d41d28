import { DeleteObjectsCommand, ListObjectVersionsCommand, type ListObjectVersionsOutput } from '@aws-sdk/client-s3';
import { BUCKET, PATIENTLY, s3 } from './bucket.ts';

type Page = ListObjectVersionsOutput;

/**
 * Deletes every version under a prefix for good, and says whether it finished by the deadline. It lists again after
 * each page, to catch what was written meanwhile.
 */
export async function removeAllVersions(prefix: string, deadline = Infinity): Promise<boolean> {
  while (await removeFrom(await listVersions(prefix), () => true)) if (Date.now() > deadline) return false;
  return true;
}

/** Says whether it finished by the deadline. */
export async function removeOldVersions(prefix: string, deadline = Infinity): Promise<boolean> {
  for (let page: Page | undefined = await listVersions(prefix); page; ) {
    // The next page starts from this one's last version, so it is fetched while that is still there.
    const next: Page | undefined = page.NextKeyMarker ? await listVersions(prefix, page) : undefined;
    await removeFrom(page, (isLatest) => isLatest === false);
    if (next && Date.now() > deadline) return false;
    page = next;
  }
  return true;
}

function listVersions(Prefix: string, after?: Page): Promise<Page> {
  const markers = { KeyMarker: after?.NextKeyMarker, VersionIdMarker: after?.NextVersionIdMarker };
  return s3.send(new ListObjectVersionsCommand({ Bucket: BUCKET, Prefix, ...markers }), PATIENTLY);
}

/** Says whether it deleted anything. */
async function removeFrom(
  { Versions = [], DeleteMarkers = [] }: Page,
  isDoomed: (isLatest?: boolean) => boolean,
): Promise<boolean> {
  const Objects = [...Versions, ...DeleteMarkers]
    .filter(({ IsLatest }) => isDoomed(IsLatest))
    .map(({ Key, VersionId }) => ({ Key, VersionId }));
  if (Objects.length === 0) return false;
  const { Errors = [] } = await s3.send(
    new DeleteObjectsCommand({ Bucket: BUCKET, Delete: { Objects, Quiet: true } }),
    PATIENTLY,
  );
  // S3 answers 200 even when it deleted nothing.
  if (Errors.length > 0) throw new Error(`S3 couldn't delete ${Errors.length} versions: ${Errors[0].Code}.`);
  return true;
}

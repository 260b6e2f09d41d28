import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  type GetObjectCommandOutput,
  HeadObjectCommand,
  type HeadObjectCommandOutput,
  PutObjectCommand,
  paginateListObjectsV2,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { count, logger } from './telemetry.ts';

export const BUCKET = process.env.BUCKET_NAME ?? '';

/** The SDK waits for ever by default. S3's guide advises retrying a small request after 2 seconds, and three tries fit in 10. */
export const QUICKLY = { requestTimeout: 2_000, throwOnRequestTimeout: true, socketTimeout: 60_000 };

export const s3 = new S3Client({ requestHandler: QUICKLY });

/** For a call that S3 answers only after a lot of work. A download's body is never under the short limit. */
export const PATIENTLY = { requestTimeout: 60_000 };
const LARGEST_SMALL_BODY = 1_000_000;

export function head(key: string): Promise<HeadObjectCommandOutput | undefined> {
  return s3.send(new HeadObjectCommand({ Bucket: BUCKET, Key: key })).catch(unlessNotFound);
}

/** The caller must read the body or cancel it. */
export function get(key: string): Promise<GetObjectCommandOutput | undefined> {
  return s3.send(new GetObjectCommand({ Bucket: BUCKET, Key: key })).catch(unlessNotFound);
}

export async function getText(key: string): Promise<string | undefined> {
  const bytes = await (await get(key))?.Body?.transformToByteArray();
  // Buffer keeps a CSV file's byte-order mark, which TextDecoder would drop.
  return bytes && Buffer.from(bytes).toString();
}

export async function getJson<Value>(key: string): Promise<Value | undefined> {
  const text = await getText(key);
  return text === undefined ? undefined : JSON.parse(text);
}

/** Returns the new object's ETag. */
export async function put(
  key: string,
  body: string | Uint8Array,
  contentType: string,
  metadata?: Record<string, string>,
): Promise<string> {
  // Given a string, the SDK would encode it again for each checksum.
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  const command = new PutObjectCommand({
    Bucket: BUCKET,
    Key: key,
    Body: bytes,
    ContentLength: bytes.length, // The SDK takes an empty body for a stream, and prints a warning.
    ContentType: contentType,
    Metadata: metadata,
  });
  return (await s3.send(command, bytes.length > LARGEST_SMALL_BODY ? PATIENTLY : {})).ETag ?? '';
}

export async function putJson(key: string, value: unknown): Promise<void> {
  await put(key, `${JSON.stringify(value, null, 2)}\n`, 'application/json');
}

/** Writes JSON where there is nothing yet. It says false if someone else wrote first (412), or is writing now (409). */
export async function create(key: string, value: unknown): Promise<boolean> {
  const object = { Bucket: BUCKET, Key: key, Body: JSON.stringify(value), ContentType: 'application/json' };
  try {
    await s3.send(new PutObjectCommand({ ...object, IfNoneMatch: '*' }));
    return true;
  } catch (error) {
    if (error instanceof S3ServiceException && [409, 412].includes(error.$metadata.httpStatusCode ?? 0)) return false;
    throw error;
  }
}

export async function remove(key: string): Promise<void> {
  await s3.send(new DeleteObjectCommand({ Bucket: BUCKET, Key: key }));
}

/** Metadata can change only by copying an object onto itself. */
export async function replaceMetadata(key: string, metadata: Record<string, string>): Promise<void> {
  const source = { CopySource: `${BUCKET}/${key}`, MetadataDirective: 'REPLACE' } as const;
  await s3.send(new CopyObjectCommand({ Bucket: BUCKET, Key: key, ...source, Metadata: metadata }), PATIENTLY);
}

export async function list(prefix: string): Promise<{ key: string; time: Date; size: number }[]> {
  const objects = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client: s3 }, { Bucket: BUCKET, Prefix: prefix })) {
    objects.push(
      ...Contents.map(({ Key = '', LastModified = new Date(0), Size = 0 }) => ({
        key: Key,
        time: LastModified,
        size: Size,
      })),
    );
  }
  return objects;
}

/** The names of the folders directly under a prefix. */
export async function listFolders(prefix: string): Promise<string[]> {
  const folders = [];
  for await (const page of paginateListObjectsV2({ client: s3 }, { Bucket: BUCKET, Prefix: prefix, Delimiter: '/' })) {
    folders.push(...(page.CommonPrefixes ?? []).map(({ Prefix = '' }) => Prefix.slice(prefix.length, -1)));
  }
  return folders;
}

/**
 * For a `catch` in a function that may not list the bucket, to which S3 answers 403 for a missing object. A wrong key
 * and a broken permission look alike from there, so both are put on record.
 */
export function unlessDenied(key: string): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof S3ServiceException && error.name === 'AccessDenied')) throw error;
    logger.warn('S3 denied a read: the object is missing, or this function has lost its permission', { key });
    count('ReadsDenied');
    return undefined;
  };
}

function unlessNotFound(error: unknown): undefined {
  if (error instanceof S3ServiceException && ['NoSuchKey', 'NotFound'].includes(error.name)) return undefined;
  throw error;
}

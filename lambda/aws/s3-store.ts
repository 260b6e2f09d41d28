import {
  CopyObjectCommand,
  DeleteObjectCommand,
  DeleteObjectsCommand,
  GetObjectCommand,
  HeadObjectCommand,
  type HeadObjectCommandOutput,
  ListObjectVersionsCommand,
  type ListObjectVersionsOutput,
  PutObjectCommand,
  type PutObjectCommandInput,
  paginateListObjectsV2,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import type { Contents, ListedObject, Metadata, ObjectInfo, Store, StoredObject } from '../jobs/ports.ts';

/** The SDK waits for ever by default. S3's guide advises retrying a small request after 2 seconds, and three tries fit in 10. */
export const QUICKLY = { requestTimeout: 2_000, throwOnRequestTimeout: true, socketTimeout: 60_000 };
/** For a call that S3 answers only after a lot of work. A download's body is never under the short limit. */
const PATIENTLY = { requestTimeout: 60_000 };
const LARGEST_SMALL_BODY = 1_000_000;
/** Someone else deleted the object (404), is writing now (409), or wrote first (412). */
const LOST_RACE = [404, 409, 412];

type VersionsPage = ListObjectVersionsOutput;

interface Options {
  readonly client?: S3Client;
  /** For a role that may not list the bucket, to which S3 answers 403 for a missing object. */
  readonly onDenied?: (key: string) => void;
}

export class S3Store implements Store {
  readonly client: S3Client;
  readonly bucket: string;
  private readonly onDenied: Options['onDenied'];

  constructor(bucket: string, { client = new S3Client({ requestHandler: QUICKLY }), onDenied }: Options = {}) {
    this.bucket = bucket;
    this.client = client;
    this.onDenied = onDenied;
  }

  async head(key: string): Promise<ObjectInfo | undefined> {
    const command = new HeadObjectCommand({ Bucket: this.bucket, Key: key });
    const output = await this.client.send(command).catch((error) => this.unlessMissing(key, error));
    return output && infoOf(key, output);
  }

  async get(key: string, mostBytes = Infinity): Promise<StoredObject | undefined> {
    const command = new GetObjectCommand({ Bucket: this.bucket, Key: key });
    const output = await this.client.send(command).catch((error) => this.unlessMissing(key, error));
    if (!output?.Body) return undefined;
    const info = infoOf(key, output);
    if (info.size > mostBytes) {
      await output.Body.transformToWebStream().cancel();
      return { ...info, bytes: Buffer.alloc(0) };
    }
    const { buffer, byteOffset, length } = await output.Body.transformToByteArray();
    return { ...info, bytes: Buffer.from(buffer, byteOffset, length) };
  }

  async put(
    key: string,
    { body, type, metadata }: Contents,
    condition?: Partial<PutObjectCommandInput>,
  ): Promise<string> {
    // Given a string, the SDK would encode it again for each checksum.
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    const command = new PutObjectCommand({
      Bucket: this.bucket,
      Key: key,
      Body: bytes,
      ContentLength: bytes.length, // The SDK takes an empty body for a stream, and prints a warning.
      ContentType: type,
      Metadata: metadata,
      ...condition,
    });
    return (await this.client.send(command, bytes.length > LARGEST_SMALL_BODY ? PATIENTLY : {})).ETag ?? '';
  }

  async putIf(key: string, contents: Contents, etag: string | undefined): Promise<boolean> {
    try {
      await this.put(key, contents, etag ? { IfMatch: etag } : { IfNoneMatch: '*' });
      return true;
    } catch (error) {
      if (error instanceof S3ServiceException && LOST_RACE.includes(error.$metadata.httpStatusCode ?? 0)) return false;
      throw error;
    }
  }

  /** Metadata can change only by copying an object onto itself. */
  async replaceMetadata(key: string, Metadata: Metadata): Promise<void> {
    const source = { CopySource: `${this.bucket}/${key}`, MetadataDirective: 'REPLACE' } as const;
    await this.client.send(new CopyObjectCommand({ Bucket: this.bucket, Key: key, ...source, Metadata }), PATIENTLY);
  }

  async list(Prefix: string): Promise<ListedObject[]> {
    const objects = [];
    for await (const page of paginateListObjectsV2({ client: this.client }, { Bucket: this.bucket, Prefix }))
      for (const { Key = '', LastModified = new Date(0), Size = 0 } of page.Contents ?? [])
        objects.push({ key: Key, time: LastModified, size: Size });
    return objects;
  }

  async listFolders(prefix: string): Promise<string[]> {
    const folders = [];
    const request = { Bucket: this.bucket, Prefix: prefix, Delimiter: '/' };
    for await (const page of paginateListObjectsV2({ client: this.client }, request))
      for (const { Prefix = '' } of page.CommonPrefixes ?? []) folders.push(Prefix.slice(prefix.length, -1));
    return folders;
  }

  async delete(key: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }));
  }

  /** It lists again after each page, to catch what was written meanwhile. */
  async deleteAllVersions(prefix: string, deadline = Infinity): Promise<boolean> {
    while (await this.deleteVersions(await this.listVersions(prefix), 'all')) if (Date.now() > deadline) return false;
    return true;
  }

  async deleteOldVersions(prefix: string, deadline = Infinity): Promise<boolean> {
    for (let page: VersionsPage | undefined = await this.listVersions(prefix); page; ) {
      // The next page starts from this one's last version, so it is fetched while that is still there.
      const next: VersionsPage | undefined = page.NextKeyMarker ? await this.listVersions(prefix, page) : undefined;
      await this.deleteVersions(page, 'old');
      if (next && Date.now() > deadline) return false;
      page = next;
    }
    return true;
  }

  private listVersions(Prefix: string, after?: VersionsPage): Promise<VersionsPage> {
    const markers = { KeyMarker: after?.NextKeyMarker, VersionIdMarker: after?.NextVersionIdMarker };
    return this.client.send(new ListObjectVersionsCommand({ Bucket: this.bucket, Prefix, ...markers }), PATIENTLY);
  }

  /** Says whether it deleted anything. */
  private async deleteVersions(page: VersionsPage, which: 'all' | 'old'): Promise<boolean> {
    const Objects = [...(page.Versions ?? []), ...(page.DeleteMarkers ?? [])]
      .filter(({ IsLatest }) => which === 'all' || IsLatest === false)
      .map(({ Key, VersionId }) => ({ Key, VersionId }));
    if (Objects.length === 0) return false;
    const command = new DeleteObjectsCommand({ Bucket: this.bucket, Delete: { Objects, Quiet: true } });
    const { Errors = [] } = await this.client.send(command, PATIENTLY);
    // S3 answers 200 even when it deleted nothing.
    if (Errors.length > 0) throw new Error(`S3 couldn't delete ${Errors.length} versions: ${Errors[0].Code}.`);
    return true;
  }

  private unlessMissing(key: string, error: unknown): undefined {
    const name = error instanceof S3ServiceException ? error.name : undefined;
    if (name === 'AccessDenied' && this.onDenied) this.onDenied(key);
    else if (name !== 'NoSuchKey' && name !== 'NotFound') throw error;
    return undefined;
  }
}

function infoOf(key: string, output: HeadObjectCommandOutput): ObjectInfo {
  const { ETag = '', VersionId, ContentLength = 0, LastModified = new Date(), ContentType, Metadata = {} } = output;
  const type = ContentType ?? 'application/octet-stream';
  return { key, etag: ETag, versionId: VersionId, size: ContentLength, time: LastModified, type, metadata: Metadata };
}

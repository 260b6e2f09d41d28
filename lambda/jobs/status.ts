import { isDeepStrictEqual } from 'node:util';
import type { HeadObjectCommandOutput } from '@aws-sdk/client-s3';
import type { OptionText } from '../input/options.ts';
import type { Problem } from '../matching/model.ts';
import type { Reading } from '../matching/reading.ts';
import { OUTPUTS } from '../output/formats.ts';
import { getText, head } from './bucket.ts';
import { isErased } from './erase.ts';
import { resultKey, STATUS_FILE } from './keys.ts';
import { fromMetadata } from './metadata.ts';

const FIRST_OPTIONS: readonly string[] = ['solver', 'columns'];
const RETENTION_MILLISECONDS = Number(process.env.RETENTION_DAYS ?? Infinity) * 86_400_000;

/** Which version of an input a status describes. */
export interface InputVersion {
  readonly key: string;
  readonly etag: string;
  readonly versionId?: string;
  readonly options: OptionText;
}

/** The contents of `status.json`. */
export interface Status {
  readonly version: 1;
  readonly state: 'solved' | 'refused';
  readonly input: InputVersion;
  /** The ETag of each output, by file name. */
  readonly outputs: Readonly<Record<string, string>>;
  readonly problems: readonly Problem[];
  /** How a refused file was read, as far as that was known. */
  readonly reading?: Reading;
  /** The options that there were when this was written. Without it, they were `solver` and `columns`. */
  readonly knownOptions?: readonly string[];
  readonly finishedAt: string;
  /** The batch run that wrote this, if one did. */
  readonly run?: string;
}

/** Where an input stands. A deleted input keeps whatever status it had, and an erased one has none. */
export type Standing = { readonly input?: HeadObjectCommandOutput } & (
  | { readonly state: 'current'; readonly status: Status }
  | { readonly state: 'deleted'; readonly status?: Status }
  | { readonly state: 'stale' | 'erased'; readonly status?: undefined }
);

export function versionOf(
  key: string,
  object: Pick<HeadObjectCommandOutput, 'ETag' | 'VersionId' | 'Metadata'>,
): InputVersion {
  const { ETag: etag = '', VersionId: versionId, Metadata: metadata } = object;
  return { key, etag, ...(versionId && { versionId }), options: fromMetadata(metadata) };
}

/** A result is current when its status describes the newest input, and the outputs are the very ones that it lists. */
export async function standingOf(key: string): Promise<Standing> {
  const [input, status, erased] = await Promise.all([head(key), readStatus(key), isErased(key)]);
  if (erased) return { state: 'erased' };
  if (!input) return { state: 'deleted', status };
  const isCurrent =
    status && describes(status, versionOf(key, input)) && isDeepStrictEqual(status.outputs, await storedOutputs(key));
  if (isCurrent) return { state: 'current', status, input };
  return hasExpired(input) ? { state: 'deleted' } : { state: 'stale', input };
}

/** Metadata that was no option when the status was written doesn't count, so that an upgrade solves nothing again. */
function describes({ input, knownOptions = FIRST_OPTIONS }: Status, newest: InputVersion): boolean {
  const options = Object.fromEntries(Object.entries(newest.options).filter(([name]) => knownOptions.includes(name)));
  return isDeepStrictEqual(input, { ...newest, options });
}

/** S3 expires objects in any order. Solving an input that is due would keep its ratings for another whole period. */
function hasExpired({ LastModified }: HeadObjectCommandOutput): boolean {
  return Date.now() - (LastModified?.getTime() ?? Date.now()) >= RETENTION_MILLISECONDS;
}

/** The ETag of each output that is in the bucket now. */
export async function storedOutputs(key: string): Promise<Record<string, string>> {
  const outputs = await Promise.all(
    Object.values(OUTPUTS).map(async ({ file }) => [file, (await head(resultKey(key, file)))?.ETag]),
  );
  return Object.fromEntries(outputs.filter(([, etag]) => etag !== undefined));
}

async function readStatus(key: string): Promise<Status | undefined> {
  const text = await getText(resultKey(key, STATUS_FILE));
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined; // A damaged status is as good as none: the input is solved again.
  }
}

import { isDeepStrictEqual } from 'node:util';
import { DAY } from '../../common/time.ts';
import type { OptionText } from '../../input/options.ts';
import type { Problem } from '../../matching/model.ts';
import type { Reading } from '../../matching/reading.ts';
import { OUTPUTS } from '../../output/formats.ts';
import { isErased } from '../erase.ts';
import { getText } from '../json.ts';
import { resultKey, STATUS_FILE } from '../layout.ts';
import type { Metadata, ObjectInfo, Ports, Store } from '../ports.ts';
import { fromMetadata } from './metadata.ts';

const FIRST_OPTIONS: readonly string[] = ['solver', 'columns'];
const ORIGINAL = 'matchmaker-original';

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
export type InputState = { readonly input?: ObjectInfo } & (
  | { readonly state: 'current'; readonly status: Status }
  | { readonly state: 'deleted'; readonly status?: Status }
  | { readonly state: 'stale' | 'erased'; readonly status?: undefined }
);

export function versionOf({ key, etag: ownEtag, versionId: ownVersionId, metadata }: ObjectInfo): InputVersion {
  const [etag, versionId] = metadata[ORIGINAL]?.split(' ') ?? [ownEtag, ownVersionId];
  return { key, etag, ...(versionId && { versionId }), options: fromMetadata(metadata) };
}

/** A copy of an input gets a new version. It names the original's, so that its results stay current and aren't solved again. */
export function metadataForCopy(input: ObjectInfo): Metadata {
  const { etag, versionId = '' } = versionOf(input);
  return { ...input.metadata, [ORIGINAL]: `${etag} ${versionId}`.trim() };
}

/** A result is current when its status describes the newest input, and the outputs are the very ones that it lists. */
export async function readInputState({ store, site }: Ports, key: string): Promise<InputState> {
  const [input, status, erased] = await Promise.all([store.head(key), readStatus(store, key), isErased(store, key)]);
  if (erased) return { state: 'erased' };
  if (!input) return { state: 'deleted', status };
  const isCurrent =
    status && describes(status, versionOf(input)) && isDeepStrictEqual(status.outputs, await storedOutputs(store, key));
  if (isCurrent) return { state: 'current', status, input };
  return hasExpired(input, site.retentionDays) ? { state: 'deleted' } : { state: 'stale', input };
}

/** Metadata that was no option when the status was written doesn't count, so that an upgrade solves nothing again. */
function describes({ input, knownOptions = FIRST_OPTIONS }: Status, newest: InputVersion): boolean {
  const options = Object.fromEntries(Object.entries(newest.options).filter(([name]) => knownOptions.includes(name)));
  return isDeepStrictEqual(input, { ...newest, options });
}

/** S3 expires objects in any order. Solving an input that is due would keep its ratings for another whole period. */
function hasExpired({ time }: ObjectInfo, retentionDays = Infinity): boolean {
  return Date.now() - time.getTime() >= retentionDays * DAY;
}

/** The ETag of each output that is stored now. */
export async function storedOutputs(store: Store, key: string): Promise<Record<string, string>> {
  const outputs = await Promise.all(
    Object.values(OUTPUTS).map(async ({ file }) => [file, (await store.head(resultKey(key, file)))?.etag]),
  );
  return Object.fromEntries(outputs.filter(([, etag]) => etag !== undefined));
}

async function readStatus(store: Store, key: string): Promise<Status | undefined> {
  const text = await getText(store, resultKey(key, STATUS_FILE));
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined; // A damaged status is as good as none: the input is solved again.
  }
}

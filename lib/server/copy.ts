import { resolve } from 'node:path';
import { counted } from '../../lambda/common/wording.ts';
import { OptionError } from '../../lambda/input/options.ts';
import { INDEX_KEY } from '../../lambda/jobs/evening/layout.ts';
import { metadataForCopy } from '../../lambda/jobs/files/status.ts';
import { isInputKey, isUnder, PREFIX, TASK_PREFIXES } from '../../lambda/jobs/layout.ts';
import { inParallel } from '../../lambda/jobs/parallel.ts';
import type { Contents, Store, StoredObject } from '../../lambda/jobs/ports.ts';
import { parseFlags } from '../command/flags.ts';
import { Failure } from './failure.ts';
import { createFilled, openSnapshot } from './folder.ts';
import { SqliteStore } from './sqlite-store.ts';

const HELP = `Usage: matchmaker copy FROM TO

Copies all that Matchmaker keeps. Each of FROM and TO is a data folder or
s3://BUCKET. A folder can be copied while its server runs. Links and keys keep
working, nothing is overwritten, and no letter is sent again.

A bucket is reached as the AWS CLI would, AWS_ENDPOINT_URL included.`;

/** An object can be 64 MiB, and each is held whole. */
const AT_ONCE = 4;
/** A bucket may hold other things of its owner's. */
const OUR_PREFIXES = [...new Set(Object.values(PREFIX).map((prefix) => `${prefix.split('/')[0]}/`))];

/** `matchmaker copy`. */
export async function copy(args: string[]): Promise<void> {
  const { files: places, flag } = parseFlags(args, { help: { short: 'h', help: '' } });
  if (flag('help')) return console.log(HELP);
  if (places.length !== 2)
    throw new OptionError('Give where to copy from, and where to: a folder or s3://BUCKET for each.');
  const [from, to] = places;
  const source = isBucket(from) ? await openBucket(from) : new SqliteStore(openSnapshot(resolve(from)));
  const keys = await keysIn(source);
  await (isBucket(to) ? copyToBucket(source, keys, to) : copyToFolder(source, keys, resolve(to)));
  console.log(`Copied ${counted(keys.length, 'object')} from ${from} to ${to}.`);
}

async function copyToFolder(source: Store, keys: readonly string[], folder: string): Promise<void> {
  await createFilled(folder, async (database) => {
    const target = new SqliteStore(database);
    await forEachObject(source, keys, (object) => target.put(object.key, contentsOf(object), object.time));
  });
}

/** A copy that was cut short can be run again, since an object that is there already with the same bytes is no clash. */
async function copyToBucket(source: Store, keys: readonly string[], place: string): Promise<void> {
  const target = await openBucket(place);
  const checkIsSame = async ({ key, bytes }: StoredObject): Promise<void> => {
    if (!(await target.get(key))?.bytes.equals(bytes))
      throw new Failure(
        `${place} already holds a different ${key}, and nothing is overwritten. Copy to an empty bucket.`,
      );
  };
  const present = new Set(await keysIn(target));
  const shared = keys.filter((key) => present.has(key));
  await forEachObject(source, shared, checkIsSame);

  // A stack acts on these as they arrive, so all that it would look at must be there first.
  const setsOffWork = (key: string): boolean => key === INDEX_KEY || isUnder(TASK_PREFIXES, key);
  const missing = keys.filter((key) => !present.has(key));
  for (const group of [missing.filter((key) => !setsOffWork(key)), missing.filter(setsOffWork)])
    await forEachObject(source, group, async (object) => {
      if (!(await target.putIf(object.key, contentsOf(object), undefined))) await checkIsSame(object);
    });
}

async function keysIn(store: Store): Promise<string[]> {
  const listings = await inParallel(OUR_PREFIXES, (prefix) => store.list(prefix));
  return listings.flat().map(({ key }) => key);
}

/** A bucket gives no snapshot, so one that has gone since the listing is passed over. */
async function forEachObject(
  store: Store,
  keys: readonly string[],
  use: (object: StoredObject) => Promise<unknown>,
): Promise<void> {
  await inParallel(keys, (key) => store.get(key).then((object) => object && use(object)), AT_ONCE);
}

function contentsOf(object: StoredObject): Contents {
  const { key, bytes, type, metadata } = object;
  return { body: bytes, type, metadata: isInputKey(key) ? metadataForCopy(object) : metadata };
}

function isBucket(place: string): boolean {
  return place.startsWith('s3://');
}

async function openBucket(place: string): Promise<Store> {
  const bucket = /^s3:\/\/([^/]+)\/?$/.exec(place)?.[1];
  if (!bucket) throw new OptionError(`${place} must be s3://BUCKET, with no path.`);
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const { remoteBucket } = await import('./remote-bucket.ts');
  const store = remoteBucket(bucket);
  await store.list(PREFIX.server).catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new Failure(`Can't read ${place} (${message || code}). Check its name, your AWS credentials and AWS_REGION.`);
  });
  return store;
}

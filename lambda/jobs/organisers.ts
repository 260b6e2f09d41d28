import { randomBytes } from 'node:crypto';
import { MissingError } from '../common/errors.ts';
import { hashOf, isSecretOf, namedKey, newSecret } from '../evening/keys.ts';
import type { Organiser } from '../evening/views/types.ts';
import { getJson, putJson } from './json.ts';
import { PREFIX } from './layout.ts';
import { inParallel } from './parallel.ts';
import type { Store } from './ports.ts';

interface StoredOrganiser extends Organiser {
  readonly version: 1;
  readonly secretHash: string;
}

/** The key is given once, and only its hash is kept. With the id of an earlier key, it takes over that one's events. */
export async function makeKey(
  store: Store,
  name: string,
  id = randomBytes(6).toString('hex'),
): Promise<Organiser & { key: string }> {
  const secret = newSecret();
  const organiser = { id, name, createdAt: new Date().toISOString() };
  await putJson(store, keyOf(id), { version: 1, ...organiser, secretHash: hashOf(secret) });
  return { ...organiser, key: namedKey('organiser', id, secret) };
}

export async function listOrganisers(store: Store): Promise<Organiser[]> {
  const objects = await store.list(PREFIX.organisers);
  const stored = await inParallel(objects, ({ key }) => getJson<StoredOrganiser>(store, key));
  return stored
    .filter((organiser) => organiser !== undefined)
    .map(({ id, name, createdAt }) => ({ id, name, createdAt }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function revokeKey(store: Store, id: string): Promise<void> {
  await store.deleteAllVersions(keyOf(id));
}

export async function isOrganiser(store: Store, id: string): Promise<boolean> {
  return (await store.head(keyOf(id))) !== undefined;
}

export async function isKeyOf(store: Store, id: string, secret: string): Promise<boolean> {
  return isSecretOf(secret, (await getJson<StoredOrganiser>(store, keyOf(id)))?.secretHash);
}

function keyOf(id: string): string {
  if (!/^[0-9a-f]{12}$/.test(id)) throw new MissingError('There is no key with this id.');
  return `${PREFIX.organisers}${id}.json`;
}

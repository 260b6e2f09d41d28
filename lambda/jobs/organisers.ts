import { randomBytes } from 'node:crypto';
import { MissingError } from '../common/errors.ts';
import { hashOf, isSecretOf, namedKey } from '../evening/keys.ts';
import type { Organiser } from '../evening/view.ts';
import { getJson, list, putJson, unlessDenied } from './bucket.ts';
import { PREFIX } from './keys.ts';
import { inParallel } from './parallel.ts';
import { newSecret } from './secrets.ts';
import { removeAllVersions } from './versions.ts';

interface StoredOrganiser extends Organiser {
  readonly version: 1;
  readonly secretHash: string;
}

/** The key is given once, and only its hash is kept. With the id of an earlier key, it takes over that one's events. */
export async function makeKey(name: string, id = randomBytes(6).toString('hex')): Promise<Organiser & { key: string }> {
  const secret = newSecret();
  const organiser = { id, name, createdAt: new Date().toISOString() };
  await putJson(keyOf(id), { version: 1, ...organiser, secretHash: hashOf(secret) });
  return { ...organiser, key: namedKey('organiser', id, secret) };
}

export async function listOrganisers(): Promise<Organiser[]> {
  const stored = await inParallel(await list(PREFIX.organisers), ({ key }) => getJson<StoredOrganiser>(key));
  return stored
    .filter((organiser) => organiser !== undefined)
    .map(({ id, name, createdAt }) => ({ id, name, createdAt }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function revokeKey(id: string): Promise<void> {
  await removeAllVersions(keyOf(id));
}

export async function isKeyOf(id: string, secret: string): Promise<boolean> {
  return isSecretOf(secret, (await getJson<StoredOrganiser>(keyOf(id)).catch(unlessDenied(keyOf(id))))?.secretHash);
}

function keyOf(id: string): string {
  if (!/^[0-9a-f]{12}$/.test(id)) throw new MissingError('There is no key with this id.');
  return `${PREFIX.organisers}${id}.json`;
}

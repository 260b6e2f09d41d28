import { hashOf, isSecretOf, parseNamedKey } from '../evening/keys.ts';
import { readRoomState } from './evening/layout.ts';
import { isKeyOf } from './organisers.ts';
import type { Store } from './ports.ts';

export type Caller =
  // With `isSigned`, IAM let them in.
  | { readonly role: 'deployer'; readonly isSigned?: boolean }
  | { readonly role: 'organiser'; readonly owner: string }
  | { readonly role: 'door'; readonly evening: string; readonly secretHash: string };

/** Says whose key this is. `tokenHash` is asked only for a key that is of no other kind. */
export async function identify(
  store: Store,
  key: string,
  tokenHash: () => Promise<string | undefined>,
): Promise<Caller | undefined> {
  const organiser = parseNamedKey('organiser', key);
  if (organiser) {
    const opens = await isKeyOf(store, organiser.id, organiser.secret);
    return opens ? { role: 'organiser', owner: organiser.id } : undefined;
  }
  const door = parseNamedKey('door', key);
  if (door) {
    const opens = isSecretOf(door.secret, (await readRoomState(store, door.id))?.doorHash);
    return opens ? { role: 'door', evening: door.id, secretHash: hashOf(door.secret) } : undefined;
  }
  return isSecretOf(key, await tokenHash()) ? { role: 'deployer' } : undefined;
}

/** What the ids of all that a caller makes begin with. The deployer's is empty, so every id is within their reach. */
export function ownerOf(caller: Caller): string {
  if (caller.role === 'door') return caller.evening;
  return caller.role === 'organiser' ? caller.owner : '';
}

import { hashOf, newSecret } from '../../lambda/evening/keys.ts';
import { getJson, putJson } from '../../lambda/jobs/json.ts';
import { PREFIX } from '../../lambda/jobs/layout.ts';
import type { Store } from '../../lambda/jobs/ports.ts';

const KEY = `${PREFIX.server}token.json`;

export interface Token {
  readonly hash: string;
  /** Set only as it is made, since nothing but its hash is kept. */
  readonly made?: string;
}

/** The token that was given, or else the folder's own, which is made if there is none or a new one is wanted. */
export async function tokenFor(store: Store, given: string | undefined, wantsNew: boolean): Promise<Token> {
  if (given) return { hash: hashOf(given) };
  const stored = wantsNew ? undefined : await getJson<Token>(store, KEY);
  if (stored) return { hash: stored.hash };
  const made = newSecret();
  await putJson(store, KEY, { version: 1, hash: hashOf(made) });
  return { hash: hashOf(made), made };
}

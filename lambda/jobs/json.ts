import { setTimeout as sleep } from 'node:timers/promises';
import type { Contents, Store } from './ports.ts';

const MOST_ATTEMPTS = 25;
const LONGEST_PAUSE_MILLISECONDS = 200;

/** For an object whose key says it all. */
export const NOTHING: Contents = { body: '', type: 'text/plain' };

/** An object's value, if there is one, and the version that it is from. */
interface Versioned<Value> {
  readonly value?: Value;
  readonly etag?: string;
}

export async function getText(store: Store, key: string): Promise<string | undefined> {
  return (await store.get(key))?.bytes.toString();
}

export async function getJson<Value>(store: Store, key: string): Promise<Value | undefined> {
  return (await getVersioned<Value>(store, key)).value;
}

export async function getVersioned<Value>(store: Store, key: string): Promise<Versioned<Value>> {
  const object = await store.get(key);
  return { value: object && JSON.parse(object.bytes.toString()), etag: object?.etag };
}

/** It is indented, since people read these. */
export async function putJson(store: Store, key: string, value: unknown): Promise<void> {
  await store.put(key, { body: `${JSON.stringify(value, null, 2)}\n`, type: 'application/json' });
}

/** Writes where there is nothing yet. It says false if someone else got there first. */
export function createJson(store: Store, key: string, value: unknown): Promise<boolean> {
  return store.putIf(key, asJson(value), undefined);
}

/**
 * Compare-and-swap. `change` is called again with the newer value whenever another write got in first. Returning the
 * value that it was given writes nothing. `first` spares the first read.
 */
export async function updateJson<Value, Stored = Value>(
  store: Store,
  key: string,
  change: (current: Stored | undefined) => Value | Promise<Value>,
  first?: Versioned<Stored>,
): Promise<Value> {
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const { value: current, etag } = (attempt === 1 && first) || (await getVersioned<Stored>(store, key));
    const next = await change(current);
    if (Object.is(next, current) || (await store.putIf(key, asJson(next), etag))) return next;
    await sleep(Math.random() * Math.min(LONGEST_PAUSE_MILLISECONDS, 10 * 2 ** attempt));
  }
  throw new Error(`Other writes to ${key} kept getting in first.`);
}

function asJson(value: unknown): Contents {
  return { body: JSON.stringify(value), type: 'application/json' };
}

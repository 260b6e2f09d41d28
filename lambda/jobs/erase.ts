import { NOTHING } from './json.ts';
import { ERASABLE_PREFIXES, PREFIX } from './layout.ts';
import type { Store } from './ports.ts';

/**
 * Erases whatever starts with this prefix, and its results, with all old versions.
 *
 * A tombstone goes first. From then on nothing there is served or solved, a worker that was already solving erases
 * what it wrote, and the next daily run finishes an erasure that a fault cut short.
 */
export async function erase(store: Store, prefix: string): Promise<void> {
  await writeTombstone(store, prefix);
  await deleteWithResults(store, prefix);
}

export async function writeTombstone(store: Store, prefix: string): Promise<void> {
  await store.put(PREFIX.erased + prefix, NOTHING);
}

export async function isErased(store: Store, prefix: string): Promise<boolean> {
  return isErasable(prefix) && (await store.head(PREFIX.erased + prefix)) !== undefined;
}

export async function deleteWithResults(store: Store, prefix: string): Promise<void> {
  await store.deleteAllVersions(prefix);
  if (!prefix.startsWith(PREFIX.evenings)) await store.deleteAllVersions(PREFIX.results + prefix);
}

export async function finishErasures(store: Store): Promise<void> {
  const prefixes = (await store.list(PREFIX.erased)).map(({ key }) => key.slice(PREFIX.erased.length));
  for (const prefix of prefixes.filter(isErasable)) await deleteWithResults(store, prefix);
}

/** Only an id that we gave out, so that no stray tombstone can empty a folder. */
function isErasable(prefix: string): boolean {
  return ERASABLE_PREFIXES.some(
    (folder) => prefix.startsWith(folder) && /^[eru]?[0-9a-f]{24,32}$/.test(prefix.slice(folder.length)),
  );
}

import { head, list, put } from './bucket.ts';
import { ERASABLE_PREFIXES, PREFIX } from './keys.ts';
import { removeAllVersions } from './versions.ts';

/**
 * Erases whatever starts with this prefix, and its results, with all old versions.
 *
 * A tombstone goes first. From then on nothing there is served or solved, a worker that was already solving erases
 * what it wrote, and the next batch run finishes an erasure that a fault cut short.
 */
export async function erase(prefix: string): Promise<void> {
  await bury(prefix);
  await sweep(prefix);
}

export async function bury(prefix: string): Promise<void> {
  await put(PREFIX.erased + prefix, '', 'text/plain');
}

export async function isErased(prefix: string): Promise<boolean> {
  return isErasable(prefix) && (await head(PREFIX.erased + prefix)) !== undefined;
}

/** The erasing itself, once there is a tombstone. */
export async function sweep(prefix: string): Promise<void> {
  await removeAllVersions(prefix);
  if (!prefix.startsWith(PREFIX.evenings)) await removeAllVersions(PREFIX.results + prefix);
}

export async function finishErasures(): Promise<void> {
  const prefixes = (await list(PREFIX.erased)).map(({ key }) => key.slice(PREFIX.erased.length));
  for (const prefix of prefixes.filter(isErasable)) await sweep(prefix);
}

/** Only an id that we gave out, so that no stray tombstone can empty a folder. */
function isErasable(prefix: string): boolean {
  return ERASABLE_PREFIXES.some(
    (folder) => prefix.startsWith(folder) && /^[eru]?[0-9a-f]{24,32}$/.test(prefix.slice(folder.length)),
  );
}

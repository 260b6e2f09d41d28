import type { Described, Listed, Listing } from '../../output/listed.ts';
import { idOf, inputKeyOf } from '../ids.ts';
import { PREFIX } from '../layout.ts';
import type { Ports, Store } from '../ports.ts';
import { fileNameIn, fromMetadata } from './metadata.ts';
import { readInputState } from './status.ts';

export async function describeInput(ports: Ports, id: string): Promise<Described | undefined> {
  const { state, status, input } = await readInputState(ports, inputKeyOf(id));
  if (!input || state === 'deleted' || state === 'erased') return undefined;
  const [options, filename] = [fromMetadata(input.metadata), fileNameIn(input.metadata)];
  const time = input.time.toISOString();
  return {
    id,
    name: options.name ?? filename,
    time,
    state: status?.state ?? 'pending',
    filename,
    options,
    problems: status?.problems ?? [],
    reading: status?.reading,
  };
}

/** Newest first. S3 lists only by key, so each page lists them all, at one call for each thousand. */
export async function listInputs(ports: Ports, owner: string, limit: number, cursor?: string): Promise<Listing> {
  const [files, evenings] = await Promise.all([storedFiles(ports.store, owner), closedEvenings(ports.store, owner)]);
  const rest = [...files, ...evenings.values()]
    .map(({ id, time }) => `${Date.parse(time)}-${id}`)
    .filter((place) => cursor === undefined || place < cursor)
    .sort()
    .reverse();
  const ids = rest.slice(0, limit).map((place) => place.split('-')[1]);
  const matchings = (await Promise.all(ids.map((id) => evenings.get(id) ?? describeInput(ports, id))))
    .filter((input) => input !== undefined)
    .map(({ id, name, time, state }) => ({ id, name, time, state }));
  return { matchings, next: rest.length > limit ? rest[limit - 1] : undefined };
}

async function storedFiles(store: Store, owner: string): Promise<Pick<Listed, 'id' | 'time'>[]> {
  const objects = (
    await Promise.all([`${PREFIX.requests}r`, `${PREFIX.uploads}u`].map((prefix) => store.list(prefix + owner)))
  ).flat();
  return objects.flatMap(({ key, time }) => {
    const id = idOf(key);
    return id ? [{ id, time: time.toISOString() }] : [];
  });
}

async function closedEvenings(store: Store, owner: string): Promise<Map<string, Listed>> {
  const entries = await (await import('../evening/list.ts')).listEvenings(store, owner);
  return new Map(
    entries.flatMap(({ summary: { name }, matching }) =>
      matching ? [[matching.id, { ...matching, name, state: 'solved' }]] : [],
    ),
  );
}

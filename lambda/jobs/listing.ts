import type { Described, Listing } from '../output/listed.ts';
import { list } from './bucket.ts';
import { idOf, inputKeyOf } from './ids.ts';
import { PREFIX } from './keys.ts';
import { fileNameIn, fromMetadata } from './metadata.ts';
import { standingOf } from './status.ts';

export async function describeInput(id: string): Promise<Described | undefined> {
  const { state, status, input } = await standingOf(inputKeyOf(id));
  if (!input || state === 'deleted' || state === 'erased') return undefined;
  const [options, filename] = [fromMetadata(input.Metadata), fileNameIn(input.Metadata)];
  const time = input.LastModified?.toISOString() ?? '';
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
export async function listInputs(limit: number, cursor?: string): Promise<Listing> {
  const objects = (await Promise.all([PREFIX.requests, PREFIX.uploads].map((prefix) => list(prefix)))).flat();
  const places = objects.flatMap(({ key, time }) => (idOf(key) ? [`${time.getTime()}-${idOf(key)}`] : []));
  const rest = places
    .filter((place) => cursor === undefined || place < cursor)
    .sort()
    .reverse();
  const described = await Promise.all(rest.slice(0, limit).map((place) => describeInput(place.split('-')[1])));
  const matchings = described
    .filter((input) => input !== undefined)
    .map(({ id, name, time, state }) => ({ id, name, time, state }));
  return { matchings, next: rest.length > limit ? rest[limit - 1] : undefined };
}

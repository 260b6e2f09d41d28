import { randomBytes } from 'node:crypto';
import { MissingError } from '../common/errors.ts';
import { PREFIX } from './layout.ts';

const FOLDERS = { r: PREFIX.requests, u: PREFIX.uploads, e: PREFIX.requests } as const;
const ID = /^[rue][0-9a-f]{32}$/;

/** An id's first letter says whether its input came as a request or an upload, or from closing an evening. */
export function newId(kind: 'r' | 'u', owner: string): string {
  return kind + (owner + randomBytes(16).toString('hex')).slice(0, 32);
}

/** Every id begins with its owner's, after a matching's first letter, so nothing need be read to tell whose it is. */
export function isOwnedBy(owner: string, id: string): boolean {
  return id.startsWith(owner, ID.test(id) ? 1 : 0);
}

/** Only an id of exactly our own form becomes a key, so none can reach outside its own results. */
export function inputKeyOf(id: string): string {
  if (!ID.test(id)) throw unknownId();
  return FOLDERS[id[0] as keyof typeof FOLDERS] + id;
}

export function idOf(key: string): string | undefined {
  const id = key.slice(key.lastIndexOf('/') + 1);
  return ID.test(id) && inputKeyOf(id) === key ? id : undefined;
}

export function isEveningMatching(id: string): boolean {
  return ID.test(id) && id.startsWith('e');
}

/** The id of an evening's matching is an `e`, the evening's own id, and the revision that closed it. */
export function eveningOf(matching: string): string {
  return matching.slice(1, 25);
}

export function unknownId(): MissingError {
  return new MissingError('No file has been received with this id.');
}

import { EMPTY_ROOM_STATE, type RoomState } from '../../evening/room-state.ts';
import { deleteWithResults, isErased, writeTombstone } from '../erase.ts';
import { updateJson } from '../json.ts';
import type { Store } from '../ports.ts';
import { cardsFolder, folderOf, oldInputPrefix, roomStateKey, unknownEvening } from './layout.ts';
import { removeFromIndex } from './summaries.ts';

/** Every tap is a version, so a large evening has more than a request has time to delete. */
const REQUEST_MILLISECONDS = 5_000;

export function requestDeadline(): number {
  return Date.now() + REQUEST_MILLISECONDS;
}

/** The room state stops the cards, and the tombstone stops the rest. The tombstone also sets off `finishDeleting`. */
export async function deleteEvening(store: Store, id: string): Promise<void> {
  await updateJson<RoomState>(store, roomStateKey(id), (room) =>
    room?.deleted ? room : { ...EMPTY_ROOM_STATE, deleted: true },
  );
  await writeTombstone(store, folderOf(id));
  await finishDeleting(store, id, requestDeadline());
}

export async function finishDeleting(store: Store, id: string, deadline = Infinity): Promise<void> {
  await removeFromIndex(store, id);
  await deleteWithResults(store, oldInputPrefix(id));
  // The room state must outlast the cards, since one of version 1 opens without it.
  if (await store.deleteAllVersions(cardsFolder(id), deadline)) await store.deleteAllVersions(folderOf(id), deadline);
}

export function isDeleted(store: Store, id: string): Promise<boolean> {
  return isErased(store, folderOf(id));
}

/** A request that raced with deleting may have written something back, so it deletes again. */
export async function checkNotDeleted(store: Store, id: string): Promise<void> {
  if (!(await isDeleted(store, id))) return;
  await finishDeleting(store, id, requestDeadline());
  throw unknownEvening();
}

/** Deletes all of an evening but its present state. It says whether it finished by the deadline. */
export async function deleteOldVersions(store: Store, id: string, deadline = Infinity): Promise<boolean> {
  await deleteWithResults(store, oldInputPrefix(id));
  return store.deleteOldVersions(folderOf(id), deadline);
}

import { type Board, EMPTY_BOARD } from '../../evening/board.ts';
import { bury, isErased, sweep } from '../erase.ts';
import { update } from '../update.ts';
import { removeAllVersions, removeOldVersions } from '../versions.ts';
import { boardKey, cardsFolder, folderOf, oldInputPrefix, unknownEvening } from './layout.ts';
import { delist } from './list.ts';

/** Every tap is a version, so a large evening has more than a request has time to delete. */
const REQUEST_MILLISECONDS = 5_000;

export function requestDeadline(): number {
  return Date.now() + REQUEST_MILLISECONDS;
}

/** The board stops the cards, and the tombstone stops the rest. The tombstone also sets off `finishDeleting`. */
export async function deleteEvening(id: string): Promise<void> {
  await update<Board>(boardKey(id), (board) => (board?.deleted ? board : { ...EMPTY_BOARD, deleted: true }));
  await bury(folderOf(id));
  await finishDeleting(id, requestDeadline());
}

export async function finishDeleting(id: string, deadline = Infinity): Promise<void> {
  await delist(id);
  await sweep(oldInputPrefix(id));
  // The board must outlast the cards, since one of version 1 opens without it.
  if (await removeAllVersions(cardsFolder(id), deadline)) await removeAllVersions(folderOf(id), deadline);
}

export function isDeleted(id: string): Promise<boolean> {
  return isErased(folderOf(id));
}

/** A request that raced with deleting may have written something back, so it deletes again. */
export async function checkNotDeleted(id: string): Promise<void> {
  if (!(await isDeleted(id))) return;
  await finishDeleting(id, requestDeadline());
  throw unknownEvening();
}

/** Deletes all of an evening but its present state. It says whether it finished by the deadline. */
export async function scrub(id: string, deadline = Infinity): Promise<boolean> {
  await sweep(oldInputPrefix(id));
  return removeOldVersions(folderOf(id), deadline);
}

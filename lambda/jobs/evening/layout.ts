import { MissingError } from '../../common/errors.ts';
import { NO_RULES, type StandingRules } from '../../evening/guests/standing-rules.ts';
import type { RoomState } from '../../evening/room-state.ts';
import { getJson } from '../json.ts';
import { PREFIX } from '../layout.ts';
import type { Store } from '../ports.ts';

/** Every evening's summary. */
export const INDEX_KEY = `${PREFIX.evenings}index.json`;

export function isEveningId(id: string): boolean {
  return /^[0-9a-f]{24}$/.test(id);
}

export async function eveningIds(store: Store): Promise<string[]> {
  return (await store.listFolders(PREFIX.evenings)).filter(isEveningId);
}

/** What all of an evening's keys start with. Only an id of exactly our own form becomes a key. */
export function folderOf(id: string): string {
  if (!isEveningId(id)) throw unknownEvening();
  return PREFIX.evenings + id;
}

export function planKey(id: string): string {
  return `${folderOf(id)}/plan.json`;
}

export function roomStateKey(id: string): string {
  return `${folderOf(id)}/board.json`;
}

export function readRoomState(store: Store, id: string): Promise<RoomState | undefined> {
  return getJson<RoomState>(store, roomStateKey(id));
}

export function rulesKey(owner: string): string {
  return `${PREFIX.rules}${owner || 'token'}.json`;
}

export async function readRules(store: Store, owner: string): Promise<StandingRules> {
  return (await getJson<StandingRules>(store, rulesKey(owner))) ?? NO_RULES;
}

export function cardsFolder(id: string): string {
  return `${folderOf(id)}/cards/`;
}

export function cardKey(id: string, card: string): string {
  return `${cardsFolder(id)}${card}.json`;
}

export function ticketsFolder(id: string): string {
  return `${folderOf(id)}/tickets/`;
}

export function ticketKey(id: string, group: number, number: number): string {
  return `${ticketsFolder(id)}${group}/${number}`;
}

/** Closing an evening of version 1 stored its answers as an input, under a key that starts with this. */
export function oldInputPrefix(id: string): string {
  return `${PREFIX.requests}e${id}`;
}

export function unknownEvening(): MissingError {
  return new MissingError('There is no evening with this id.');
}

// All that the guests' function does. It can read and write cards, read room states, and add a task.

import { KeyError } from '../../common/errors.ts';
import { calendarOf } from '../../evening/announcing/calendar.ts';
import { answer, type Card, chooseContact, eraseCard, reply, takeBack } from '../../evening/cards/card.ts';
import type { Answer, Scorecard } from '../../evening/cards/scorecard.ts';
import { isSecretOf, parseGuestKey } from '../../evening/keys.ts';
import { EMPTY_ROOM_STATE, type RoomState } from '../../evening/room-state.ts';
import { scorecardOf } from '../../evening/views/guest.ts';
import { getVersioned, updateJson } from '../json.ts';
import type { Store } from '../ports.ts';
import { cardKey, readRoomState } from './layout.ts';
import { addBatchedTask, addTask } from './tasks.ts';

interface Opened {
  readonly evening: string;
  readonly card: Card;
  readonly room: RoomState;
}

type Change = (card: Card, room: RoomState) => Card;

export async function readScorecard(store: Store, key: string): Promise<Scorecard> {
  return shown(await changeCard(store, key, (card) => card));
}

export async function saveAnswer(store: Store, key: string, badge: number, given: Answer): Promise<Scorecard> {
  return shown(await changeCard(store, key, (card, room) => answer(card, room, badge, given, Date.now())));
}

/** A `contact` of null is the organiser's again. */
export async function saveChoices(
  store: Store,
  key: string,
  { contact, coming }: { contact?: string | null; coming?: boolean },
): Promise<Scorecard> {
  const opened = await changeCard(store, key, (card, room) => {
    const replied = coming === undefined ? card : reply(card, room, coming);
    return contact === undefined ? replied : chooseContact(replied, contact ?? undefined);
  });
  if (coming !== undefined) await addBatchedTask(store, opened.evening);
  return shown(opened);
}

export async function readCalendar(store: Store, key: string): Promise<string> {
  const opened = await changeCard(store, key, (card) => card);
  return calendarOf(opened.evening, shown(opened).evening, opened.room, Date.now());
}

export async function takeAnswerBack(store: Store, key: string, badge: number): Promise<Scorecard> {
  const opened = await changeCard(store, key, (card) => takeBack(card, badge));
  if (opened.card.state !== 'open') await addTask(store, opened.evening);
  return shown(opened);
}

export async function eraseGuest(store: Store, key: string): Promise<void> {
  await addTask(store, (await changeCard(store, key, eraseCard)).evening);
}

function shown({ card, room }: Opened): Scorecard {
  if (card.erased) throw new KeyError();
  return scorecardOf(card, room, Date.now());
}

async function changeCard(store: Store, guestKey: string, change: Change): Promise<Opened> {
  const parsed = parseGuestKey(guestKey);
  if (!parsed) throw new KeyError();
  const { evening, card: name, secret } = parsed;
  const key = cardKey(evening, name);
  // Both are fetched at once, since at the bell every function is busy.
  const [storedRoomState, first] = await Promise.all([readRoomState(store, evening), getVersioned<Card>(store, key)]);
  const room = storedRoomState ?? EMPTY_ROOM_STATE;
  const apply = (stored?: Card): Card => {
    if (!stored || room.deleted || !isSecretOf(secret, stored.secretHash)) throw new KeyError();
    if (!storedRoomState && stored.version > 1) throw new Error("A card's room state can't be read.");
    const changed = stored.erased ? stored : change(stored, room);
    return changed === stored ? stored : { ...changed, changedAt: new Date().toISOString() };
  };
  return { evening, card: await updateJson<Card>(store, key, apply, first), room };
}

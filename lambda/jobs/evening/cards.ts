// All that the guests' function does. It can read and write cards, read boards, and add a task.

import { KeyError } from '../../common/errors.ts';
import { type Board, EMPTY_BOARD } from '../../evening/board.ts';
import { answer, type Card, chooseContact, eraseCard, takeBack } from '../../evening/card.ts';
import { scorecardOf } from '../../evening/for-guest.ts';
import { isSecretOf, parseGuestKey } from '../../evening/keys.ts';
import type { Answer, Scorecard } from '../../evening/scorecard.ts';
import { getVersioned, updateJson } from '../json.ts';
import type { Store } from '../ports.ts';
import { cardKey, readBoard } from './layout.ts';
import { addTask } from './tasks.ts';

interface Opened {
  readonly evening: string;
  readonly card: Card;
  readonly board: Board;
}

type Change = (card: Card, board: Board) => Card;

export async function readScorecard(store: Store, key: string): Promise<Scorecard> {
  return shown(await changeCard(store, key, (card) => card));
}

export async function saveAnswer(store: Store, key: string, badge: number, given: Answer): Promise<Scorecard> {
  return shown(await changeCard(store, key, (card, board) => answer(card, board, badge, given, Date.now())));
}

export async function saveContact(store: Store, key: string, contact: string | undefined): Promise<Scorecard> {
  return shown(await changeCard(store, key, (card) => chooseContact(card, contact)));
}

export async function takeAnswerBack(store: Store, key: string, badge: number): Promise<Scorecard> {
  const opened = await changeCard(store, key, (card) => takeBack(card, badge));
  if (opened.card.state !== 'open') await addTask(store, opened.evening);
  return shown(opened);
}

export async function eraseGuest(store: Store, key: string): Promise<void> {
  await addTask(store, (await changeCard(store, key, eraseCard)).evening);
}

function shown({ card, board }: Opened): Scorecard {
  if (card.erased) throw new KeyError();
  return scorecardOf(card, board, Date.now());
}

async function changeCard(store: Store, guestKey: string, change: Change): Promise<Opened> {
  const parsed = parseGuestKey(guestKey);
  if (!parsed) throw new KeyError();
  const { evening, card: name, secret } = parsed;
  const key = cardKey(evening, name);
  // Both are fetched at once, since at the bell every function is busy.
  const [storedBoard, first] = await Promise.all([readBoard(store, evening), getVersioned<Card>(store, key)]);
  const board = storedBoard ?? EMPTY_BOARD;
  const apply = (stored?: Card): Card => {
    if (!stored || board.deleted || !isSecretOf(secret, stored.secretHash)) throw new KeyError();
    if (!storedBoard && stored.version > 1) throw new Error("A card's board can't be read.");
    const changed = stored.erased ? stored : change(stored, board);
    return changed === stored ? stored : { ...changed, changedAt: new Date().toISOString() };
  };
  return { evening, card: await updateJson<Card>(store, key, apply, first), board };
}

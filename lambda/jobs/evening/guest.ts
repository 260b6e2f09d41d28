// All that the guests' function does. It can read and write cards, read boards, and call for the solver function.

import { KeyError } from '../../common/errors.ts';
import { type Board, EMPTY_BOARD } from '../../evening/board.ts';
import { answer, type Card, chooseContact, eraseCard, takeBack } from '../../evening/card.ts';
import { scorecardOf } from '../../evening/for-guest.ts';
import { isSecretOf, parseGuestKey } from '../../evening/keys.ts';
import type { Answer, Scorecard } from '../../evening/scorecard.ts';
import { unlessDenied } from '../bucket.ts';
import { readForUpdate, update } from '../update.ts';
import { readBoard } from './boards.ts';
import { callFor } from './calls.ts';
import { cardKey } from './layout.ts';

interface Opened {
  readonly evening: string;
  readonly card: Card;
  readonly board: Board;
}

type Change = (card: Card, board: Board) => Card;

export async function readScorecard(key: string): Promise<Scorecard> {
  return shown(await changeCard(key, (card) => card));
}

export async function saveAnswer(key: string, badge: number, given: Answer): Promise<Scorecard> {
  return shown(await changeCard(key, (card, board) => answer(card, board, badge, given, Date.now())));
}

export async function saveContact(key: string, contact: string | undefined): Promise<Scorecard> {
  return shown(await changeCard(key, (card) => chooseContact(card, contact)));
}

export async function takeAnswerBack(key: string, badge: number): Promise<Scorecard> {
  const opened = await changeCard(key, (card) => takeBack(card, badge));
  if (opened.card.state !== 'open') await callFor(opened.evening);
  return shown(opened);
}

export async function eraseGuest(key: string): Promise<void> {
  await callFor((await changeCard(key, eraseCard)).evening);
}

function shown({ card, board }: Opened): Scorecard {
  if (card.erased) throw new KeyError();
  return scorecardOf(card, board, Date.now());
}

async function changeCard(guestKey: string, change: Change): Promise<Opened> {
  const parsed = parseGuestKey(guestKey);
  if (!parsed) throw new KeyError();
  const { evening, card: name, secret } = parsed;
  const key = cardKey(evening, name);
  // Both are fetched at once, since at the bell every function is busy.
  const [posted, first] = await Promise.all([readBoard(evening), readForUpdate<Card>(key).catch(unlessDenied(key))]);
  if (!first) throw new KeyError();
  const board = posted ?? EMPTY_BOARD;
  const apply = (stored?: Card): Card => {
    if (!stored || board.deleted || !isSecretOf(secret, stored.secretHash)) throw new KeyError();
    if (!posted && stored.version > 1) throw new Error("A card's board can't be read.");
    const changed = stored.erased ? stored : change(stored, board);
    return changed === stored ? stored : { ...changed, changedAt: new Date().toISOString() };
  };
  return { evening, card: await update<Card>(key, apply, first), board };
}

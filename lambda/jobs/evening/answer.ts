import { S3ServiceException } from '@aws-sdk/client-s3';
import { MissingError, StateError } from '../../common/errors.ts';
import type { Answer, Scorecard } from '../../evening/scorecard.ts';
import { update } from '../update.ts';
import { type Card, opens, parseGuestKey } from './card.ts';

/** The key opens no card. It doesn't say whether the card or the secret was wrong. */
export class KeyError extends Error {
  override readonly name = 'KeyError';
  override readonly message = "This link doesn't open a card. Ask the organiser for a new one.";
}

export function readScorecard(key: string): Promise<Scorecard> {
  return changeCard(key, (card) => card);
}

/** The state is checked on the very version that is written over, so closing either follows an answer or stops it. */
export function saveAnswer(key: string, badge: number, answer: Answer): Promise<Scorecard> {
  return changeCard(key, (card) => {
    if (card.state !== 'open') throw new StateError('The evening is closed, so answers can no longer change.');
    if (!card.dates.some((date) => date.badge === badge)) throw new MissingError('You have no date with this guest.');
    return { ...card, answers: { ...card.answers, [badge]: answer } };
  });
}

async function changeCard(key: string, change: (card: Card) => Card): Promise<Scorecard> {
  const parsed = parseGuestKey(key);
  if (!parsed) throw new KeyError();
  let isRead = false;
  const { name, evening, badge, state, dates, answers, matches, friends } = await update<Card>(
    parsed.objectKey,
    (card) => {
      isRead = true;
      if (!card || !opens(parsed.secret, card)) throw new KeyError();
      return change(card);
    },
  ).catch((error) => {
    // This function may not list the bucket, and S3 then answers 403 for a missing card.
    throw !isRead && error instanceof S3ServiceException && error.name === 'AccessDenied' ? new KeyError() : error;
  });
  return {
    name,
    evening,
    badge,
    state,
    dates: dates.map((date) => ({ ...date, ...answers[date.badge] })),
    matches,
    friends,
  };
}

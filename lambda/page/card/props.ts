import type { Scorecard } from '../../evening/cards/scorecard.ts';
import type { Words } from '../../words/words.ts';
import type { StoredCard } from './card-storage.ts';
import type { Outbox } from './outbox.ts';

/** An opened card, the words to show it in, and the way to change it. */
export interface CardProps extends StoredCard {
  readonly card: Scorecard;
  readonly words: Words;
  readonly outbox: Outbox;
}

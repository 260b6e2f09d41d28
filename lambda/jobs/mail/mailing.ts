import type { Email } from '../../output/mail/email.ts';
import type { LetterKind } from '../../output/mail/status.ts';

import type { Language } from '../../words/languages.ts';

/** An evening keeps these itself. For a file they come with each request, and go with each of its letters. */
export interface Sender {
  readonly replyTo?: string;
  readonly language?: Language;
}

/** It says which letter is due. What that holds and where it goes are worked out when it is sent. */
export interface QueuedLetter extends Sender {
  readonly mailing: string;
  readonly kind: LetterKind;
  readonly addressee: string;
  /** For a test, the organiser's own address. */
  readonly testTo?: string;
}

export interface Addressee {
  /** It goes in the records and the queue, so it gives nobody away. */
  readonly id: string;
  readonly name: string;
  readonly contact?: string;
  /** They gave the address themselves through a public link, so it may be anyone's. */
  readonly isSignedUp?: boolean;
  /** Then no other guest can have signed up with their address. */
  readonly isSignedUpByMail?: boolean;
  isDue(kind: LetterKind): boolean;
  isAutomatic?(kind: LetterKind): boolean;
  edition?(kind: LetterKind): number | undefined;
  write(kind: LetterKind): Email;
}

/** An evening or a file's matching, as something to write to guests about. */
export interface Mailing {
  readonly id: string;
  readonly kinds: readonly LetterKind[];
  readonly addressees: readonly Addressee[];
  readonly replyTo?: string;
  /** Throws if this kind can't go out now. */
  check(kind: LetterKind): void;
  sample(kind: LetterKind): Email;
}

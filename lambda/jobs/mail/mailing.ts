import type { Email } from '../../output/mail/email.ts';
import type { LetterKind } from '../../output/mail/status.ts';

export interface Addressee {
  /** It goes in the ledger and the queue, so it gives nobody away. */
  readonly id: string;
  readonly name: string;
  readonly contact?: string;
  /** They gave the address themselves through a public link, so it may be anyone's. */
  readonly isSignedUp?: boolean;
  isDue(kind: LetterKind): boolean;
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

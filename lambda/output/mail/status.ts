import type { Email } from './email.ts';

export const LETTER_KINDS = ['invitation', 'waiting', 'link', 'update', 'reminder', 'results'] as const;

export type LetterKind = (typeof LETTER_KINDS)[number];

/** Why a letter hasn't gone, and what to do about it. */
export const ADVICE = {
  sandbox:
    "Amazon SES takes only verified addresses while an account is in its sandbox, and the sender's must always be verified. Ask whoever deployed Matchmaker to see to that, and then send again.",
  quota:
    "Amazon SES's daily quota is used up. Send again tomorrow, or ask whoever deployed Matchmaker to have it raised.",
  account:
    "The mail service refuses Matchmaker's password, account or sending address, so the guest's address isn't at fault. Matchmaker's log says which. Send again once that is mended.",
  refused: 'The mail service refused it. Check the address, and send again.',
  delayed: "The mail service can't be reached, or is busy. Letters are waiting, and will go by themselves.",
  mailbox: 'Their mailbox was full, or turned it away for now. Send again later.',
  suppressed:
    'The mail service has this address on its suppression list, after an earlier bounce or complaint. Check the address, or ask whoever runs Matchmaker to take it off.',
  complaint: 'This address has reported a letter as spam, so it is never mailed again.',
  repeat: 'Someone else signed up with this address, and an address gets each such letter once.',
  shared: 'Another guest has this address too, and could read the letter. Mend it, or send it anyway.',
  withdrawn: 'It was no longer due when its turn came.',
} as const;

export type Reason = keyof typeof ADVICE;

/** With `unknown`, it may or may not have gone. */
export type LetterState = 'queued' | 'sent' | 'bounced' | 'unknown' | 'no address' | 'not sent';

export interface LetterStatus {
  readonly name: string;
  readonly kind: LetterKind;
  readonly state: LetterState;
  readonly reason?: Reason;
  readonly advice?: string;
  /** It may not have reached them, so the organiser can have it repeated. */
  readonly canRepeat?: boolean;
}

/** The mail of one evening or one file's matching, as its organiser is shown it. */
export interface MailView {
  readonly letters: readonly LetterStatus[];
  /** The latest test that the organiser sent themselves. */
  readonly test?: Omit<LetterStatus, 'name' | 'kind'>;
  /** Each kind of letter, as an invented guest would get it. */
  readonly previews: Readonly<Partial<Record<LetterKind, Email>>>;
}

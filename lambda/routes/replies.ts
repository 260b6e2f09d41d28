import type { Scorecard, SignedUp, SignUpForm } from '../evening/cards/scorecard.ts';
import type { RuleView } from '../evening/guests/standing-rules.ts';
import type { DoorView, EveningList, EveningView, Organiser, Preview, Progress } from '../evening/views/types.ts';
import type { GuestList } from '../input/guest-list/model.ts';
import type { Problem } from '../matching/model.ts';
import type { Outcomes } from '../matching/outcomes.ts';
import type { Reading } from '../matching/reading.ts';
import type { Result } from '../matching/result.ts';
import type { Described, Listing, UploadForm } from '../output/listed.ts';
import type { MailView } from '../output/mail/status.ts';

/** RFC 9457. */
interface ProblemDocument {
  readonly type: string;
  readonly title?: string;
  readonly status: number;
  readonly detail: string;
  readonly problems: readonly Problem[];
  readonly reading?: Reading;
}

/** What routes answer with, where null is no JSON. The OpenAPI file gets its responses from these types and comments. */
export interface Replies {
  /** Done. */
  readonly Nothing: null;
  /** A web page, which holds no data. */
  readonly Page: null;
  /** The result, in the format asked for. After a POST, `Location` is its address. */
  readonly Result: Result;
  /** On AWS, the result is too large for a response. `Location` is a short-lived link to it. */
  readonly LargeResult: null;
  /** It isn't solved yet. Ask again after `Retry-After`. */
  readonly Pending: { readonly id: string; readonly state: 'pending' };
  /** One page of files. */
  readonly Listing: Listing;
  /** Where a file stands. */
  readonly Status: Described;
  /** Both lists are empty for a file that isn't solved, or is over 5 MB or 50,000 pairs. */
  readonly Outcomes: Outcomes;
  /** Post `fields` and then `file` to `url`, and poll `/matchings/{id}`. */
  readonly UploadForm: UploadForm;
  /** Guests for `POST /evenings`. */
  readonly GuestList: GuestList;
  /** The evening. The door key is shown less. */
  readonly Evening: EveningView | DoorView;
  /** Every evening, newest first. */
  readonly Evenings: EveningList;
  /** It lists the guests whose cards have changed since then. */
  readonly Progress: Progress;
  /** The effect as a repair, and as a fresh plan. */
  readonly Preview: Preview;
  /** The letters so far. */
  readonly Mail: MailView;
  /** This is the only time that `key` is given. */
  readonly NewKey: Organiser & { readonly key: string };
  /** In name order. */
  readonly Keys: { readonly keys: readonly Organiser[] };
  /** What the sign-up page shows. It names no guest. */
  readonly SignUpForm: SignUpForm;
  /** The guest's link. */
  readonly SignedUp: SignedUp;
  /** It is the same for everyone. Any link comes by mail. */
  readonly ByMail: { readonly byMail: true };
  /** An iCalendar file, which holds no key. */
  readonly Calendar: null;
  /** A page that says what to do, or for a program a problem document. */
  readonly WrongLink: ProblemDocument;
  /** The rule, which now holds. */
  readonly Rule: RuleView;
  /** Oldest first. */
  readonly Rules: { readonly rules: readonly RuleView[] };
  /** The guest's card. */
  readonly Scorecard: Scorecard;
  /** The file was refused. `problems` says where and why. */
  readonly Refusal: ProblemDocument;
  /**
   * 400 for a wrong option or body, 401 for a wrong guest's key, 403 for what a key may not do, 404 for an id that is
   * unknown or somebody else's, 409 for the wrong state, 413 for a body that is too large, 415 for text that isn't
   * UTF-8, 429 for too many requests, 503 for a fault that is worth a retry, and 507 for a full disk.
   */
  readonly Problem: ProblemDocument;
}

/** For those that aren't plain JSON. */
export const MEDIA_TYPES: Partial<Record<keyof Replies, readonly string[]>> = {
  Nothing: [],
  LargeResult: [],
  Page: ['text/html'],
  Calendar: ['text/calendar'],
  WrongLink: ['text/html', 'application/problem+json'],
  Result: ['application/json', 'text/plain', 'text/csv', 'text/html'],
  Refusal: ['application/problem+json'],
  Problem: ['application/problem+json'],
};

import { nameKey, tidy, UNTIDY } from '../../common/names.ts';
import { answerIn, decisionInLabel, isQualifiedYes, type Said } from '../vocabulary/answers.ts';

/** What a cell looks like. Any of them can still be a name: there are guests called X, Na and 12. */
export type Kind = 'empty' | 'nothing' | 'number' | 'decision' | 'contact' | 'time' | 'text';

const WHOLE_WITH_POINT = /^(\d+)\.00?$/;
const SMALL_SCIENTIFIC = /^\d(?:\.\d+)?E\+0[0-3]$/i;
const NUMBER =
  /^\+?(\d{1,9}(?:[.,]\d{0,20})?(?:e[+-]?\d{1,3})?)(?: ?(?:\/|out of) ?(?:5|10|100)| ?%| stars?|st|nd|rd|th)?$/i;
const ORDINAL_CHOICE = /^(\d{1,3})(?:st|nd|rd|th) (?:choice|place)$/i;
const LABELLED = /^(\d{1,3}(?:[.,]\d+)?)(?: ?[-–—:=] ?| ?\(|[.)] )(\p{L}\D*?)\)?$/u;
const LABEL_FIRST = /^\p{L}\D*(?: \(| [-–=] )(\d{1,2})\)?$/u;
const LABEL = /\p{L}[^\d()=]*/u;
const STARS = /^(?:[★⭐🌟*]\ufe0f? ?){1,10}[☆ ]*$/u;
const TIME = /^(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}(?:$|[ T,])|\d{1,2}:\d\d)/;
/** "Dec 12, 2026" and "12. Dezember 2026". */
const WORDED_DATE = /^(?:\p{L}+,? )?(?:\p{L}{3,}\.? \d\d?|\d\d?\.? \p{L}{3,}\.?),? 20\d\d\b/u;
const EMAIL = /^[^@\s]+@[^@\s]+\.[^@\s]+$/;
const PHONE = /^(?=(?:\D*\d){7,15}\D*$)\+?[\d(][\d ()./-]+$/;
const NOT_A_PHONE = /^(?:\d+\.\d+|(?:\d{1,3}\.){3}\d{1,3}|(?:[1-9]\d? )+\d\d?)$/;

/** A cell's text and what it may mean. A sheet has one of these for each different text, so each is worked out once. */
export class Cell {
  /** As it was saved, with its line breaks. */
  readonly raw: string;
  readonly text: string;
  readonly kind: Kind;
  /** NaN unless it is a number. */
  readonly number: number = Number.NaN;
  /** A number can have one too, as in "8 - no". */
  readonly said?: Said;
  /** The words beside a number, or ''. */
  readonly label: string = '';
  /** A number with a label, or a yes that goes on: its words may say more than was understood. */
  readonly isWorded: boolean = false;
  private knownKey?: string;

  /** `readAs` is a plainer text to class it by. */
  constructor(raw: string, readAs?: string) {
    this.raw = raw;
    this.text = asPlainNumber(tidy(raw));
    const start = readAs ?? this.text.slice(0, 300);
    const text = UNTIDY.test(start) ? start.normalize('NFKC') : start;
    if (text === '') this.kind = 'empty';
    else if (TIME.test(text) || WORDED_DATE.test(text)) this.kind = 'time';
    else if (EMAIL.test(text) || (PHONE.test(text) && !NOT_A_PHONE.test(text))) this.kind = 'contact';
    else {
      this.number = numberIn(text);
      if (Number.isNaN(this.number)) {
        const answer = answerIn(text);
        this.kind = answer === 'nothing' ? answer : answer ? 'decision' : 'text';
        if (answer !== 'nothing') this.said = answer;
        this.isWorded = answer === 'yes' && isQualifiedYes(text);
      } else {
        this.kind = 'number';
        this.label = labelIn(text);
        this.isWorded = this.label !== '';
        if (this.isWorded) this.said = decisionInLabel(this.label);
      }
    }
  }

  /** What it is matched by, as a name. */
  get key(): string {
    this.knownKey ??= nameKey(this.text);
    return this.knownKey;
  }

  get isEmpty(): boolean {
    return this.kind === 'empty';
  }

  /** Empty, or a way of saying so. */
  get isBlank(): boolean {
    return this.kind === 'empty' || this.kind === 'nothing';
  }

  get isAnswer(): boolean {
    return this.kind === 'number' || this.kind === 'decision';
  }
}

export const EMPTY = new Cell('');

/** Some programs write badge 1 as 1.0 or 1E+00, and it must still match the 1 in a list. */
function asPlainNumber(text: string): string {
  return SMALL_SCIENTIFIC.test(text) ? String(Number(text)) : text.replace(WHOLE_WITH_POINT, '$1');
}

function numberIn(text: string): number {
  if (STARS.test(text)) return text.match(/[★⭐🌟*]/gu)?.length ?? 0;
  const [, digits] =
    NUMBER.exec(text) ?? ORDINAL_CHOICE.exec(text) ?? LABELLED.exec(text) ?? LABEL_FIRST.exec(text) ?? [];
  return Number(digits?.replace(',', '.'));
}

function labelIn(text: string): string {
  const isLabelled = !NUMBER.test(text) && (LABELLED.test(text) || LABEL_FIRST.test(text));
  return isLabelled ? (LABEL.exec(text)?.[0].replace(/[ –-]+$/, '') ?? '') : '';
}

import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { BLANK, POINT, TOP_RATING } from '../../matching/model.ts';
import type { Scale } from '../../matching/reading.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings, Place } from '../findings.ts';
import type { Guest } from '../guests/guest.ts';
import type { NameIndex } from '../guests/name-index.ts';
import type { Respellings } from '../guests/respellings.ts';
import { namesInList } from '../layout/lists.ts';
import type { Gives, Meaning, Plan, Remark, Slot, Topic } from '../layout/plan.ts';
import { markAt } from '../meaning/marks.ts';
import type { Questions } from '../questions.ts';
import { countsOf, distinctIn, includesANo, placeOfHeader } from '../tables/table.ts';
import { DECISION, isInFavour } from './entries.ts';
import type { FileAnswers } from './event-answers.ts';

/** Places past this couldn't each be a hundredth apart. */
const MOST_PLACES = 901;
const EXPECTED: Readonly<Record<Scale, string>> = {
  rating: `isn't a rating. Expected a number from 1 to 10, 0 for "no thanks", or nothing for "did not meet".`,
  rank: `isn't a rank. Expected 1 for the first choice, 2 for the second, and so on up to ${MOST_PLACES}.`,
  percent: "isn't a score out of 100.",
};

/** Turns each of a table's cells into an entry's value, by what its words, numbers and marks were found to mean. */
export class AnswerReader {
  private readonly plan: Plan;
  private readonly file: FileContext;
  private readonly sheet: Sheet;
  /** The topics in which an x stands beside yeses, and so is a no. */
  private readonly crossedOut: ReadonlySet<Topic>;
  /** The topics with a no in them, in which a blank is therefore no answer. */
  private readonly spelledOut: ReadonlySet<Topic>;
  private readonly hasYesColour: boolean;

  constructor(plan: Plan, file: FileContext) {
    const { table, slots } = plan;
    this.plan = plan;
    this.file = file;
    this.sheet = table.sheet;
    const inCells = slots.filter(({ gives, about }) => gives !== 'rating' && !('list' in about));
    const topics = [...new Set(inCells.map(({ topic }) => topic))];
    this.spelledOut = new Set(topics.filter(({ columns }) => includesANo(countsOf(columns))));
    this.crossedOut = new Set(topics.filter((topic) => countsOf(topic.columns).crosses > 0 && this.hasYes(topic)));
    if (this.crossedOut.size > 0)
      this.file.findings.warn('There are both crosses and yeses, so each x was read as a no.', placeOfHeader(table));
    this.hasYesColour = [...(plan.marks?.values() ?? [])].includes('yes');
  }

  /** A mark can take an answer back, or give one to an empty cell. It never turns a no into anything else. */
  valueOf(cell: Cell, slot: Slot, row: number, line: number, rated: Cell): number {
    const { plan } = this;
    const value = this.writtenValue(cell, slot, line);
    if (!plan.marks || slot.gives === 'veto' || !(cell.isBlank || isInFavour(value) || slot.gives === 'condition'))
      return value;
    if ('list' in slot.about && this.isLeftStanding(rated, slot, line)) return value;
    const meaning = plan.marks.get(markAt(plan, row, slot));
    if (cell.isBlank) return meaning && slot.gives === 'decision' ? valueOfMeaning(meaning, slot.gives) : value;
    if (meaning === undefined) return this.hasYesColour && slot.gives === 'rating' ? 0 : value;
    return meaning === 'yes' ? value : valueOfMeaning(meaning, slot.gives);
  }

  /** The yes or no that a number carries, if any: "2 - no" is a rating and a decision in one. */
  decisionBeside(cell: Cell, { gives, hasDecision, meanings }: Slot, value: number): number | undefined {
    if (gives === 'rating' && cell.kind === 'number') {
      const said = hasDecision ? (meanings?.get(nameKey(cell.label)) ?? cell.said) : cell.said;
      if (said === 'no' || said === 'friend') return DECISION[said];
      if (hasDecision) return said === 'yes' && value > 0 ? DECISION.yes : undefined;
    }
    return this.file.numbersDecide && value > 0 ? DECISION.yes : undefined;
  }

  /** Whether other names in a list are struck out, and this one isn't. */
  private isLeftStanding(rated: Cell, { column }: Slot, line: number): boolean {
    const part = this.sheet.struckPartAt(line, column.index);
    const struck = part === undefined ? [] : namesInList(this.plan.table, this.sheet.cellFor(part), this.file.guests);
    // A line through half a name could be anyone's, and then the whole list goes.
    return struck.length > 0 && struck.every((name) => name.key !== rated.key && this.file.guests.has(name));
  }

  private writtenValue(cell: Cell, slot: Slot, line: number): number {
    const { about, gives, place = 1, column } = slot;
    const { file } = this;
    if ('list' in about) return gives === 'place' ? place * POINT : valueOfMeaning('yes', gives);
    const value = gives === 'rating' ? this.ratingOf(cell, slot) : this.decisionOf(cell, slot);
    if (value === undefined) {
      const message = (): string => (gives === 'rating' ? notARating(cell, file.scale) : notADecision(cell));
      this.file.findings.problem(message, this.sheet.placeOf(line, column.index), `not a ${gives}`);
    } else if (value > 0 && isRounded(cell, file.scale)) file.rounded ??= this.sheet.placeOf(line, column.index);
    return value ?? BLANK;
  }

  private ratingOf(cell: Cell, { meanings }: Slot): number | undefined {
    const meaning = meanings?.get(cell.key) ?? this.file.meanings?.get(cell.number);
    // "2 - no" is a no, whatever was said of 2.
    return meaning ? valueOfMeaning(cell.said === 'no' ? 'no' : meaning, 'rating') : ratingIn(cell, this.file.scale);
  }

  private decisionOf(cell: Cell, { meanings, topic, gives }: Slot): number | undefined {
    const meaning: Meaning | undefined = meanings?.get(cell.key) ?? meaningOf(cell, this.crossedOut.has(topic));
    const hasNoObjection = meaning === 'no' || (meaning === 'blank' && !this.spelledOut.has(topic));
    if (gives === 'veto' && this.file.othersAreAYes && hasNoObjection) return DECISION.yes;
    return meaning && valueOfMeaning(meaning, gives);
  }

  /** Crosses beside "friend" are still ticks. */
  private hasYes({ columns }: Topic): boolean {
    return distinctIn(this.plan.table, columns, 1, ({ said }) => said === 'yes').length > 0;
  }
}

/** A cell among ratings as an entry's value, or undefined if it can't be one. A rank stays its place, in hundredths. */
function ratingIn({ kind, number, said }: Cell, scale: Scale): number | undefined {
  if (kind === 'empty' || kind === 'nothing') return BLANK;
  if (kind === 'decision') return said === 'no' ? 0 : said === 'friend' ? DECISION.friend : undefined;
  if (number === 0) return 0;
  if (scale === 'rank') return number >= 1 && number <= MOST_PLACES ? Math.round(number * POINT) : undefined;
  const rating = Math.round(exactRating(number, scale));
  return rating >= (scale === 'percent' ? 1 : POINT) && rating <= TOP_RATING ? rating : undefined;
}

/** The allowance is for binary fractions, such as a spreadsheet's 6.199999999999999. */
function isRounded({ number }: Cell, scale: Scale): boolean {
  const exact = exactRating(number, scale);
  return Math.abs(exact - Math.round(exact)) > 1e-6;
}

/** What a cell among yeses and noes says, or undefined if it is neither. */
function meaningOf({ isBlank, number, said }: Cell, crossIsNo: boolean): Meaning | undefined {
  if (isBlank) return 'blank';
  if (said === 'cross') return crossIsNo ? 'no' : 'yes';
  return said ?? (number === 1 ? 'yes' : number === 0 ? 'no' : undefined);
}

/** A yes, a no or a blank as an entry's value. Being named in a list is a yes. */
function valueOfMeaning(meaning: Meaning, gives: Gives): number {
  if (gives === 'condition') return meaning === 'yes' ? BLANK : DECISION.unmet;
  if (meaning === 'blank') return BLANK;
  if (gives === 'veto') return meaning === 'no' ? BLANK : DECISION.veto;
  if (gives === 'friendship') return meaning === 'no' ? BLANK : DECISION.alsoFriend;
  return gives === 'rating' && meaning === 'no' ? 0 : DECISION[meaning];
}

function notARating({ text, number }: Cell, scale: Scale): string {
  const advice =
    scale === 'rating' && number > 10 && number <= 100 ? useOption('scale', 'percent, if all are out of 100') : '';
  return `Found ${quote(text)}, which ${EXPECTED[scale]}${advice}`;
}

function notADecision({ text }: Cell): string {
  return `Found ${quote(text)}, which isn't a decision. Expected yes, no or friend, a tick, or nothing.`;
}

function exactRating(number: number, scale: Scale): number {
  return number * (scale === 'percent' ? POINT / 10 : POINT);
}

/** What holds for every table of a file. */
export interface FileContext {
  readonly answers: FileAnswers;
  readonly findings: Findings;
  readonly questions: Questions;
  readonly respellings: Respellings;
  /** Everyone on the rosters, if there are any. */
  readonly roster?: NameIndex<Guest>;
  readonly guests: NameIndex<string>;
  readonly scale: Scale;
  /** The numbers that are less than a yes. */
  readonly meanings?: ReadonlyMap<number, Meaning>;
  /** Each number that is left is a yes, as is each place among a guest's choices. */
  readonly numbersDecide: boolean;
  /** Guests gave only vetoes, and whoever they didn't object to is a yes. */
  readonly othersAreAYes: boolean;
  /** The lines that aren't answers. */
  readonly notes: Remark[];
  /** Where a number was first rounded. */
  rounded?: Place;
}

import { BLANK, POINT } from '../../matching/model.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import { namesInList } from '../interpret/lists.ts';
import type { Meaning, Plan, Slot, Topic } from '../interpret/plan.ts';
import { DECISION, isInFavour } from '../ledger/entries.ts';
import { markAt } from '../meaning/marks.ts';
import { countsOf, distinctIn } from '../survey/profile.ts';
import { includesANo, placeOfHeader } from '../survey/table.ts';
import type { Desk } from './desk.ts';
import { isRounded, meaningOf, notADecision, notARating, ratingIn, valueOfMeaning } from './values.ts';

/** Turns each of a table's cells into an entry's value, by what its words, numbers and marks were settled to mean. */
export class AnswerReader {
  private readonly plan: Plan;
  private readonly desk: Desk;
  private readonly sheet: Sheet;
  private readonly findings: Findings;
  /** The topics in which an x stands beside yeses, and so is a no. */
  private readonly crossedOut: ReadonlySet<Topic>;
  /** The topics with a no in them, in which a blank is therefore no answer. */
  private readonly spelledOut: ReadonlySet<Topic>;
  private readonly hasYesColour: boolean;

  constructor(plan: Plan, desk: Desk) {
    const { table, slots } = plan;
    this.plan = plan;
    this.desk = desk;
    this.sheet = table.sheet;
    this.findings = desk.ledger.sources.findings;
    const inCells = slots.filter(({ gives, about }) => gives !== 'rating' && !('list' in about));
    const topics = [...new Set(inCells.map(({ topic }) => topic))];
    this.spelledOut = new Set(topics.filter(({ columns }) => includesANo(countsOf(columns))));
    this.crossedOut = new Set(topics.filter((topic) => countsOf(topic.columns).crosses > 0 && this.hasYes(topic)));
    if (this.crossedOut.size > 0)
      this.findings.warn('There are both crosses and yeses, so each x was read as a no.', placeOfHeader(table));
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

  /** Whether other names in a list are struck out, and this one isn't. */
  private isLeftStanding(rated: Cell, { column }: Slot, line: number): boolean {
    const part = this.sheet.struckPartAt(line, column.index);
    const struck = part === undefined ? [] : namesInList(this.plan.table, this.sheet.cellFor(part), this.desk.guests);
    // A line through half a name could be anyone's, and then the whole list goes.
    return struck.length > 0 && struck.every(({ key }) => key !== rated.key && this.desk.guests.has(key));
  }

  private writtenValue(cell: Cell, slot: Slot, line: number): number {
    const { about, gives, place = 1, column } = slot;
    const { desk } = this;
    if ('list' in about) return gives === 'place' ? place * POINT : valueOfMeaning('yes', gives);
    const value = gives === 'rating' ? this.ratingOf(cell, slot) : this.decisionOf(cell, slot);
    if (value === undefined) {
      const message = (): string => (gives === 'rating' ? notARating(cell, desk.scale) : notADecision(cell));
      this.findings.problem(message, this.sheet.placeOf(line, column.index), `not a ${gives}`);
    } else if (value > 0 && isRounded(cell, desk.scale)) desk.rounded ??= this.sheet.placeOf(line, column.index);
    return value ?? BLANK;
  }

  private ratingOf(cell: Cell, { meanings }: Slot): number | undefined {
    const meaning = meanings?.get(cell.key) ?? this.desk.meanings?.get(cell.number);
    // "2 - no" is a no, whatever was said of 2.
    return meaning ? valueOfMeaning(cell.said === 'no' ? 'no' : meaning, 'rating') : ratingIn(cell, this.desk.scale);
  }

  private decisionOf(cell: Cell, { meanings, topic, gives }: Slot): number | undefined {
    const meaning: Meaning | undefined = meanings?.get(cell.key) ?? meaningOf(cell, this.crossedOut.has(topic));
    const hasNoObjection = meaning === 'no' || (meaning === 'blank' && !this.spelledOut.has(topic));
    if (gives === 'veto' && this.desk.othersAreAYes && hasNoObjection) return DECISION.yes;
    return meaning && valueOfMeaning(meaning, gives);
  }

  /** Crosses beside "friend" are still ticks. */
  private hasYes({ columns }: Topic): boolean {
    return distinctIn(this.plan.table, columns, 1, ({ said }) => said === 'yes').length > 0;
  }
}

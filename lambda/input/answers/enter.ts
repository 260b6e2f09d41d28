import { nameKey } from '../../common/names.ts';
import { BLANK, POINT } from '../../matching/model.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import { contactFinder } from '../guests/contacts.ts';
import { GuestRow, ownNameAt, type Source } from '../guests/guest.ts';
import { firstNameOf, type Spelling } from '../guests/name-index.ts';
import { ratedAt } from '../layout/participants.ts';
import { hasDecisions, nameAt, type Plan, type Slot } from '../layout/plan.ts';
import { isTitle, textOf } from '../tables/header.ts';
import { DECISION } from './entries.ts';
import type { EventAnswers } from './event-answers.ts';
import { latestResponses } from './responses.ts';
import { AnswerReader, type FileContext } from './values.ts';

/** Follows a plan, and enters a table's answers. It guesses nothing. */
export function enter(plan: Plan, file: FileContext): void {
  const reader = new RowReader(plan, file);
  for (const row of latestResponses(plan, file)) reader.enterRow(row);
  reader.enterGridBlanks();
}

/** The row being entered. */
interface Row {
  readonly index: number;
  readonly line: number;
  readonly event: EventAnswers;
  readonly rater: number;
}

class RowReader {
  private readonly plan: Plan;
  private readonly file: FileContext;
  private readonly sheet: Sheet;
  private readonly raterSource: Source;
  /** For each slot, where its answers and its names come from, and the index of the name that it last gave. */
  private readonly sources: { answer: number; name: Source; rated: number }[];
  private readonly contactAt: (row: number) => string | undefined;
  private readonly ratedContactAt: (row: number) => string | undefined;
  private readonly values: AnswerReader;
  private readonly gridRows: Row[] = [];
  private readonly isDecided: boolean;
  private readonly hasOnlyVetoes: boolean;
  private readonly hasExtras: boolean;
  /** A guest's rows usually come together. */
  private previous?: { event: EventAnswers; id: string; rater: number };

  constructor(plan: Plan, file: FileContext) {
    const { table, slots } = plan;
    this.plan = plan;
    this.file = file;
    this.sheet = table.sheet;
    this.raterSource = { table, column: plan.rater[0].index };
    this.sources = slots.map(({ column, about }) => ({
      answer: file.answers.sources.push({ table, column: column.index }) - 1,
      name: { table, column: ('names' in about ? about.names[0] : column).index },
      rated: 0,
    }));
    this.contactAt = contactFinder(table, plan.contacts, plan.contactIsNamed);
    this.ratedContactAt = contactFinder(table, plan.ratedContacts);
    this.values = new AnswerReader(plan, file);
    this.isDecided = file.othersAreAYes || file.numbersDecide || hasDecisions(plan);
    this.hasOnlyVetoes = !file.othersAreAYes && slots.every(({ gives }) => gives === 'veto');
    this.hasExtras = [plan.extras?.consents, plan.extras?.remarks, plan.dateRemarks].some((own) => own?.length);
  }

  enterRow(index: number): void {
    const { plan, sheet, file } = this;
    const line = sheet.lineOf(index);
    const called = file.respellings.resolve(ownNameAt(plan, index));
    if (called.isEmpty) {
      if (plan.slots.every(({ column }) => column.at(index).isBlank)) return;
      const place = sheet.placeOf(line, plan.rater[0].index);
      file.findings.problem('Found no name for whoever gave these answers.', place, 'no name');
      return;
    }
    if (plan.layout === 'rows' && !this.isSoundRow(index, line)) return;

    const eventName = plan.event ? plan.event.at(index).text || undefined : plan.eventName;
    const event = file.answers.event(eventName, sheet, line);
    const group = plan.side ?? plan.group?.at(index).key ?? '';
    const rater = this.raterOn(index, called, group, event);

    const row = { index, line, event, rater };
    if (plan.layout === 'grid') this.gridRows.push(row);
    for (let at = 0; at < plan.slots.length; at++) if (!this.isGridBlank(row, at)) this.enterSlot(row, at);
    if (this.hasExtras) this.enterExtras(row);
  }

  /**
   * A grid has a cell for every guest, whether or not the two met. So its blanks come last, and where it holds several
   * events, they put nobody in one.
   */
  enterGridBlanks(): void {
    const { plan, file, gridRows } = this;
    const isOneEvent = gridRows.every(({ event }) => event === gridRows[0].event);
    const headings = plan.slots.map(({ about }) => 'heading' in about && file.respellings.resolve(about.heading));
    for (const row of gridRows) {
      headings.forEach((name, at) => {
        if (name && this.isGridBlank(row, at) && (isOneEvent || row.event.has(name))) this.enterSlot(row, at);
      });
    }
  }

  /** A guest may give their contact once, but a row with a different one may be another guest's. */
  private raterOn(row: number, called: Cell, group: string, event: EventAnswers): number {
    const { previous } = this;
    const id = this.idAt(row, called, group);
    const isAsPrevious = previous?.event === event && previous.id === id;
    let rater = isAsPrevious ? previous.rater : this.raterWith(id, row, called, group, event);
    const contact = this.contactAt(row);
    if (contact && contact !== (event.raters[rater].contact ?? contact))
      rater = this.raterWith(`${id} ${contact}`, row, called, group, event);
    event.raters[rater].contact ??= contact;
    if (!isAsPrevious || rater !== previous.rater) this.previous = { event, id, rater };
    return rater;
  }

  private raterWith(id: string, row: number, called: Cell, group: string, event: EventAnswers): number {
    const { plan } = this;
    event.decided ||= this.isDecided;
    event.plans.add(plan);
    // A name is printed as it was first written.
    const name = event.names[event.mention(called, this.raterSource, this.sheet.lineOf(row))];
    const rater = event.raterWith(id) ?? event.addRater(id, new GuestRow(plan, row, name, group));
    event.raters[rater].tookPart ||= !this.hasOnlyVetoes;
    return rater;
  }

  /** What tells a row's rater from the others. Whether two of these are one guest is decided later. */
  private idAt(row: number, { key }: Cell, group: string): string {
    const { plan } = this;
    const { badge, name } = plan.identity;
    const id = group || badge ? `${key} ${group} ${badge?.at(row).key}` : key;
    const named = name.length > 0 && name !== plan.rater ? `${id} ${nameAt(row, name).key}` : id;
    return plan.hasRowForEachDate ? named : `${named} ${this.contactAt(row)} ${plan.hasOneRowEach && row}`;
  }

  private enterExtras({ index, line, event, rater }: Row): void {
    const { plan, sheet, file } = this;
    const own = event.raters[rater];
    const { remarks } = own.addExtras(plan, index);
    for (const slot of plan.dateRemarks ?? []) {
      const { text, isBlank } = slot.column.at(index);
      if (isBlank || slot.reversed) continue;
      const [date] = ratedAt(plan, index, slot, file.guests);
      const rated = date && file.respellings.resolvePick(date, own.called.text).key;
      remarks.push({ text, place: sheet.placeOf(line, slot.column.index), rated });
    }
  }

  private isGridBlank({ index }: Row, at: number): boolean {
    const { about, column } = this.plan.slots[at];
    return 'heading' in about && column.at(index).isBlank;
  }

  private enterSlot(row: Row, at: number): void {
    const { plan, file } = this;
    const { event, index, line } = row;
    const slot = plan.slots[at];
    const source = this.sources[at];
    const own = event.raters[row.rater];
    const cell = slot.column.at(index);
    const people = ratedAt(plan, index, slot, file.guests);
    if (people.length === 0 && 'names' in slot.about && !cell.isBlank) {
      const place = this.sheet.placeOf(line, slot.column.index);
      file.findings.warn('Nobody is named beside this answer, so it was skipped.', place, 'nobody rated');
    }
    const isHeading = 'heading' in slot.about;
    const isOnlyList = slot.gives === 'condition' && 'list' in slot.about;
    const extras = isOnlyList ? own.addExtras(plan, index) : undefined;
    if (extras) extras.allowed ??= [];
    for (const written of people) {
      const name = file.respellings.resolvePick(written, own.called.text);
      const value =
        isHeading && this.isCrossedDiagonal(cell, name, own)
          ? BLANK
          : this.values.valueOf(cell, slot, index, line, written);
      if (!isHeading || event.names[source.rated]?.key !== name.key)
        source.rated = event.mention(name, source.name, isHeading ? plan.table.line : line);
      const { rated } = source;
      const from = slot.reversed ? this.ratedAsRater(row, slot, rated) : row.rater;
      const about = slot.reversed ? event.mention(own.called, this.raterSource, line) : rated;
      event.names[about].isRated = true;
      if (isHeading) event.names[rated].isHeading = true;
      event.entries.add(from, about, value, source.answer, line);
      extras?.allowed?.push(rated);
      if (slot.gives === 'place' || (slot.gives === 'rating' && file.scale === 'rank'))
        event.places = Math.max(event.places, 1, Math.ceil(value / POINT));
      const decision = this.values.decisionBeside(cell, slot, value);
      if (decision) event.entries.add(from, about, decision, source.answer, line);
      const contact = this.ratedContactAt(index);
      if (contact) event.addRatedContact(rated, row.rater, contact);
    }
  }

  /** A square chart's diagonal is often crossed out. */
  private isCrossedDiagonal({ said, isAnswer }: Cell, name: Cell, own: GuestRow): boolean {
    const { plan, file } = this;
    if (plan.side || plan.group || (isAnswer && said !== 'cross' && !file.othersAreAYes)) return false;
    if (name.key === own.called.key) return true;
    const isShortFor = (short: Spelling, long: Spelling): boolean => short.key === nameKey(firstNameOf(long.text));
    return said === 'cross' && (isShortFor(name, own.called) || isShortFor(own.called, name));
  }

  /** The rater for a name that is written beside a row's own, and answers too. */
  private ratedAsRater({ event, index }: Row, { about, column }: Slot, rated: number): number {
    const { table, ratedSide: group = '' } = this.plan;
    const called = event.names[rated];
    const [rater, row] = 'names' in about ? [about.names, index] : [[column], -1];
    const own = { table, rater, identity: { name: [], aliases: [] }, contacts: [] };
    const id = group ? `${called.key} ${group}` : called.key;
    return event.raterWith(id) ?? event.addRater(id, new GuestRow(own, row, called, group));
  }

  /** Checks a row that holds one answer: that it is about someone, and that no comma has split its rating. */
  private isSoundRow(index: number, line: number): boolean {
    const { plan, sheet } = this;
    const [{ about, column }] = plan.slots;
    if ('names' in about && nameAt(index, about.names).isEmpty) {
      // A name alone on its row heads the block below it.
      if (isTitle(sheet.cellsOf(index))) return false;
      this.file.findings.warn('Nobody is rated on this row, so it was skipped.', sheet.placeOf(line), 'nobody rated');
      this.file.notes.push({ text: textOf([sheet.cellsOf(index)]), place: sheet.placeOf(line) });
      return false;
    }
    const last = plan.table.columns[plan.table.columns.length - 1];
    if (
      last.header === '' &&
      column.header !== '' &&
      last.index > column.index &&
      this.isSplitByComma(index, column.index, last.index)
    ) {
      const message = 'The row has more values than the header. If the rating has a decimal comma, put it in quotes.';
      this.file.findings.problem(message, sheet.placeOf(line, column.index), 'too many values');
    }
    return true;
  }

  private isSplitByComma(row: number, rating: number, last: number): boolean {
    const { sheet, plan } = this;
    const isUsual = plan.table.rows.length > 2 && plan.table.columns.at(-1)?.counts.number === plan.table.rows.length;
    return !isUsual && !sheet.cell(row, last).isEmpty && /^\d\d?$/.test(sheet.cell(row, rating + 1).raw);
  }
}

/** Lists of vetoes don't say who met, so everyone who responded met everyone, or everyone in the other group. */
export function enterYesesForOthers(plans: readonly Plan[], { answers, roster, othersAreAYes }: FileContext): void {
  if (!othersAreAYes || plans.some(({ layout }) => layout !== 'lists')) return;
  for (const event of answers.events.values()) {
    const groups = event.raters.map(({ group, called }) => group || roster?.find(called)[0]?.group);
    const areTwoGroups = new Set(groups).size === 2;
    for (const [from, { own, called, place }] of event.raters.entries()) {
      const line = place.line ?? 0;
      const source = answers.sources.push({ table: own.table, column: own.rater[0].index }) - 1;
      for (const [other, { called: name }] of event.raters.entries()) {
        if (name === called || (areTwoGroups && groups[from] === groups[other])) continue;
        const rated = event.mention(name, answers.sources[source], line);
        event.names[rated].isRated = true;
        event.entries.add(from, rated, DECISION.yes, source, line);
      }
    }
  }
}

import { BLANK, POINT } from '../../matching/model.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import { ratedAt } from '../layout/participants.ts';
import { anyGives, nameAt, type Plan, type Slot } from '../layout/plan.ts';
import { textOf } from '../tables/header.ts';
import { addExtras, contactFinder } from './details.ts';
import { DECISION } from './entries.ts';
import type { EventAnswers } from './event-answers.ts';
import { latestResponses } from './responses.ts';
import { AnswerReader, type FileContext } from './values.ts';

/** Follows a plan, and enters a table's answers in the ledger. It guesses nothing. */
export function enter(plan: Plan, file: FileContext): void {
  const reader = new RowReader(plan, file);
  for (const row of latestResponses(plan, file.directory, file.ledger.sources.findings)) reader.enterRow(row);
  reader.enterGridBlanks();
}

/** Lists of vetoes don't say who met, so everyone who responded met everyone, or everyone in the other group. */
export function enterYesesForOthers(plans: readonly Plan[], { ledger, directory, othersAreAYes }: FileContext): void {
  if (!othersAreAYes || plans.some(({ layout }) => layout !== 'lists')) return;
  for (const event of ledger.all) {
    const groups = event.raters.map(({ group, name }) => group || directory.lookup(event.names[name].key)?.group);
    const areTwoGroups = new Set(groups).size === 2;
    for (const [from, { name, source, line }] of event.raters.entries()) {
      for (const [other, rated] of event.raters.entries()) {
        const haveMet = rated.name !== name && !(areTwoGroups && groups[from] === groups[other]);
        if (haveMet) event.entries.add(from, rated.name, DECISION.yes, source, line);
      }
    }
  }
}

/** The row being entered. */
interface Row {
  readonly index: number;
  readonly line: number;
  readonly event: EventAnswers;
  readonly name: Cell;
  readonly rater: number;
  /** The keys of the only people whom a list lets this guest be matched with. */
  readonly allowed?: ReadonlySet<string>;
}

class RowReader {
  private readonly plan: Plan;
  private readonly file: FileContext;
  private readonly sheet: Sheet;
  private readonly findings: Findings;
  private readonly raterSource: number;
  /** For each slot, where its answers and its names come from. */
  private readonly sources: { answer: number; name: number }[];
  private readonly contactAt: (row: number) => string | undefined;
  private readonly ratedContactAt: (row: number) => string | undefined;
  private readonly reader: AnswerReader;
  private readonly onlyLists: readonly Slot[];
  private readonly gridRows: Row[] = [];
  private readonly isDecided: boolean;
  private readonly hasOnlyVetoes: boolean;
  private readonly hasExtras: boolean;

  constructor(plan: Plan, file: FileContext) {
    const { table, slots } = plan;
    const { sources } = file.ledger;
    this.plan = plan;
    this.file = file;
    this.sheet = table.sheet;
    this.findings = sources.findings;
    this.raterSource = sources.add(table.sheet, plan.rater[0].index);
    this.sources = slots.map(({ column, about }) => {
      const answer = sources.add(table.sheet, column.index);
      return { answer, name: 'names' in about ? sources.add(table.sheet, about.names[0].index) : answer };
    });
    this.contactAt = contactFinder(table, plan.contacts, plan.contactIsNamed);
    this.ratedContactAt = contactFinder(table, plan.ratedContacts);
    this.reader = new AnswerReader(plan, file);
    this.onlyLists = slots.filter(({ gives, about }) => gives === 'condition' && 'list' in about);
    this.isDecided = file.othersAreAYes || file.numbersDecide || anyGives([plan], 'decision');
    this.hasOnlyVetoes = !file.othersAreAYes && slots.every(({ gives }) => gives === 'veto');
    this.hasExtras = [plan.extras?.consents, plan.extras?.remarks, plan.dateRemarks].some((own) => own?.length);
  }

  enterRow(index: number): void {
    const { plan, sheet, file } = this;
    const line = sheet.lineOf(index);
    const name = file.directory.resolve(nameAt(plan.table, index, plan.rater));
    if (name.isEmpty) {
      const hasAnswers = plan.slots.some(({ column }) => !sheet.cell(index, column.index).isBlank);
      if (hasAnswers)
        this.findings.problem(
          'Found no name for whoever gave these answers.',
          sheet.placeOf(line, plan.rater[0].index),
          'no name',
        );
      return;
    }
    if (plan.layout === 'rows' && !this.isSoundRow(index, line)) return;

    const eventName = plan.event ? sheet.cell(index, plan.event.index).text || undefined : plan.eventName;
    const event = file.ledger.event(eventName, sheet, line);
    event.decided ||= this.isDecided;
    event.plans.add(plan);
    const group = plan.side ?? (plan.group ? sheet.cell(index, plan.group.index).key : '');
    const rater = event.rater(name, group, this.raterSource, line);
    const details = event.raters[rater];
    details.contact ??= this.contactAt(index);
    if (!this.hasOnlyVetoes) details.tookPart = true;
    if (plan.label) details.label ??= nameAt(plan.table, index, plan.label).text || undefined;

    const row = { index, line, event, name, rater, allowed: this.allowedAt(index) };
    if (this.hasExtras) this.enterExtras(row);
    if (plan.layout === 'grid') this.gridRows.push(row);
    for (let at = 0; at < plan.slots.length; at++) if (!this.isGridBlank(row, at)) this.enterSlot(row, at);
  }

  /**
   * A grid has a cell for every guest, whether or not the two met. So its blanks come last, and where it holds several
   * events, they put nobody in one.
   */
  enterGridBlanks(): void {
    const { plan, file, gridRows } = this;
    const isOneEvent = gridRows.every(({ event }) => event === gridRows[0].event);
    const headings = plan.slots.map(({ about }) => 'heading' in about && file.directory.resolve(about.heading));
    for (const row of gridRows) {
      headings.forEach((name, at) => {
        if (name && this.isGridBlank(row, at) && (isOneEvent || row.event.has(name))) this.enterSlot(row, at);
      });
    }
  }

  private allowedAt(index: number): Set<string> | undefined {
    const { plan, file, onlyLists } = this;
    if (onlyLists.length === 0) return undefined;
    const named = onlyLists.flatMap((slot) => ratedAt(plan, index, slot, file.guests));
    return new Set(named.map((name) => file.directory.resolve(name).key));
  }

  private enterExtras({ index, line, event, rater }: Row): void {
    const { plan, sheet, file } = this;
    const details = event.raters[rater];
    details.extras ??= { consents: [], remarks: [] };
    addExtras(plan.table, index, plan.extras, details.extras);
    for (const slot of plan.dateRemarks ?? []) {
      const { text, isBlank } = sheet.cell(index, slot.column.index);
      if (isBlank || slot.reversed) continue;
      const [date] = ratedAt(plan, index, slot, file.guests);
      const rated = date && file.directory.resolve(date).key;
      details.extras.remarks.push({ text, place: sheet.placeOf(line, slot.column.index), rated });
    }
  }

  private isGridBlank({ index }: Row, at: number): boolean {
    const { about, column } = this.plan.slots[at];
    return 'heading' in about && this.sheet.cell(index, column.index).isBlank;
  }

  private enterSlot(row: Row, at: number): void {
    const { plan, file } = this;
    const { event, index, line } = row;
    const slot = plan.slots[at];
    const source = this.sources[at];
    const cell = this.sheet.cell(index, slot.column.index);
    const people = ratedAt(plan, index, slot, file.guests);
    if (people.length === 0 && 'names' in slot.about && !cell.isBlank) {
      this.findings.warn(
        'Nobody is named beside this answer, so it was skipped.',
        this.sheet.placeOf(line, slot.column.index),
        'nobody rated',
      );
    }
    for (const written of people) {
      const name = file.directory.resolve(written);
      // A square chart's diagonal is often crossed out.
      const isDiagonal =
        plan.layout === 'grid' &&
        name.key === row.name.key &&
        !plan.side &&
        !plan.group &&
        (cell.said === 'cross' || !cell.isAnswer || file.othersAreAYes);
      const value = isDiagonal ? BLANK : this.reader.valueOf(cell, slot, index, line, written);
      const nameLine = 'heading' in slot.about ? plan.table.line : line;
      const rated = event.mention(name, source.name, nameLine);
      const from = slot.reversed ? event.rater(name, plan.ratedSide ?? '', source.name, nameLine) : row.rater;
      const about = slot.reversed ? event.raters[row.rater].name : rated;
      event.entries.add(from, about, value, source.answer, line);
      if (row.allowed && !row.allowed.has(name.key))
        event.entries.add(from, about, DECISION.unmet, source.answer, line);
      if (slot.gives === 'place' || (slot.gives === 'rating' && file.scale === 'rank'))
        event.places = Math.max(event.places, 1, Math.ceil(value / POINT));
      // "2 - no" is a rating and a decision in one.
      if (slot.gives === 'rating' && cell.kind === 'number' && (cell.said === 'no' || cell.said === 'friend')) {
        event.entries.add(from, about, DECISION[cell.said], source.answer, line);
      } else if (file.numbersDecide && value > 0) event.entries.add(from, about, DECISION.yes, source.answer, line);
      const contact = this.ratedContactAt(index);
      if (contact) event.noteRatedContact(row.rater, rated, contact);
    }
  }

  /** Checks a row that holds one answer: that it is about someone, and that no comma has split its rating. */
  private isSoundRow(index: number, line: number): boolean {
    const { plan, sheet } = this;
    const [{ about, column }] = plan.slots;
    if ('names' in about && nameAt(plan.table, index, about.names).isEmpty) {
      this.findings.warn('Nobody is rated on this row, so it was skipped.', sheet.placeOf(line), 'nobody rated');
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
      this.findings.problem(message, sheet.placeOf(line, column.index), 'too many values');
    }
    return true;
  }

  private isSplitByComma(row: number, rating: number, last: number): boolean {
    const { sheet, plan } = this;
    const isUsual = plan.table.rows.length > 2 && plan.table.columns.at(-1)?.counts.number === plan.table.rows.length;
    return !isUsual && !sheet.cell(row, last).isEmpty && /^\d\d?$/.test(sheet.cell(row, rating + 1).raw);
  }
}

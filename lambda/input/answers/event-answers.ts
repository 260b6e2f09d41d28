import { quote } from '../../common/wording.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings, Place } from '../findings.ts';
import type { Consent, Plan, Remark } from '../layout/plan.ts';
import { LIMITS, overLimit, tooLong } from '../limits.ts';
import { Entries } from './entries.ts';

/** A name as it was first written. It stands for two people if each group has someone of that name. */
export interface Name {
  readonly text: string;
  readonly key: string;
  readonly source: number;
  readonly line: number;
  /** Contacts given beside it where it is rated, each with a rater who is therefore in the other group. */
  ratedContacts?: { rater: number; contact: string }[];
}

/** What a guest says that could take a match back. */
export interface Extras {
  readonly consents: { consent: Consent; cell: Cell }[];
  readonly remarks: Remark[];
}

/** A name that answers, with the group that its rows state, or '' if they state none. */
export interface Rater {
  readonly name: number;
  readonly group: string;
  readonly source: number;
  readonly line: number;
  contact?: string;
  /** What to print, where the name is a badge. */
  label?: string;
  extras?: Extras;
  /** They have a row in a table that holds more than vetoes. */
  tookPart?: true;
}

/** One event's names and answers, before it is known who is in which group. */
export class EventAnswers {
  readonly title: string;
  readonly sources: Sources;
  readonly names: Name[] = [];
  readonly raters: Rater[] = [];
  readonly entries = new Entries();
  /** Guests were asked for a yes or no, so nothing less than a yes will do. */
  decided = false;
  /** The last place in a ranking, or 0 if the numbers are ratings. */
  places = 0;
  /** The tables that its answers are from. */
  readonly plans = new Set<Plan>();
  private readonly nameIndex = new Map<string, number>();
  private readonly raterIndex = new Map<string | number, number>();

  constructor(title: string, sources: Sources) {
    this.title = title;
    this.sources = sources;
  }

  /** Each group has a chart of its own. */
  get sided(): boolean {
    return [...this.plans].some(({ side }) => side !== undefined);
  }

  /** Guests named only those they liked, so it is usual for someone to be named by nobody. */
  get listsOnly(): boolean {
    return [...this.plans].every(({ layout }) => layout === 'lists');
  }

  has({ key }: Cell): boolean {
    return this.nameIndex.has(key);
  }

  /** The index of a name, which is added if it is new. */
  mention({ text, key }: Cell, source: number, line: number): number {
    return this.nameIndex.get(key) ?? this.addName({ text, key, source, line });
  }

  /** The index of a rater, who is added if new. */
  rater(cell: Cell, group: string, source: number, line: number): number {
    const name = this.mention(cell, source, line);
    const key = group ? `${name} ${group}` : name;
    let rater = this.raterIndex.get(key);
    if (rater === undefined) {
      rater = this.raters.push({ name, group, source, line }) - 1;
      if (rater > 8 * LIMITS.peoplePerSide) throw this.tooManyPeople(line);
      this.raterIndex.set(key, rater);
    }
    return rater;
  }

  noteRatedContact(rater: number, rated: number, contact: string): void {
    const known = this.names[rated].ratedContacts ?? [];
    if (known.length < 2 && known[0]?.contact !== contact)
      this.names[rated].ratedContacts = [...known, { rater, contact }];
  }

  placeOfEntry(entry: number): Place {
    return this.sources.placeOf(this.entries.source(entry), this.entries.line(entry));
  }

  private addName(name: Name): number {
    const { text, key, source, line } = name;
    if (this.names.length === 2 * LIMITS.peoplePerSide) throw this.tooManyPeople(line);
    if (text.length > LIMITS.nameLength)
      this.sources.findings.problem(tooLong(text), this.sources.placeOf(source, line));
    this.sources.countName(line);
    this.nameIndex.set(key, this.names.length);
    return this.names.push(name) - 1;
  }

  private tooManyPeople(line: number): Error {
    return overLimit(`Event ${quote(this.title)} has too many people on one side`, LIMITS.peoplePerSide, line);
  }
}

/** What all of a file's events share: where their entries came from, and what was found wrong. */
export class Sources {
  readonly findings: Findings;
  private readonly columns: { sheet: Sheet; column: number }[] = [];
  private names = 0;

  constructor(findings: Findings) {
    this.findings = findings;
  }

  /** Numbers a column, so that each entry can remember its place in two integers. */
  add(sheet: Sheet, column: number): number {
    return this.columns.push({ sheet, column }) - 1;
  }

  placeOf(source: number, line: number): Place {
    const { sheet, column } = this.columns[source];
    return sheet.placeOf(line, column);
  }

  countName(line: number): void {
    if (++this.names > LIMITS.people) throw overLimit('The file has too many people in all', LIMITS.people, line);
  }
}

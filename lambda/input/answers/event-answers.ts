import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings, Place } from '../findings.ts';
import type { GuestRow, Source, WrittenName } from '../guests/guest.ts';
import type { Spelling } from '../guests/name-index.ts';
import type { Plan } from '../layout/plan.ts';
import { LIMITS, overLimit, tooLong } from '../limits.ts';
import { Entries } from './entries.ts';

/** Where every layout enters its answers, so that names, groups and duplicates are treated alike in all. */
export class FileAnswers {
  readonly findings: Findings;
  /** An entry has its column's place in this list, so that it is only integers. */
  readonly sources: Source[] = [];
  readonly events = new Map<string, EventAnswers>();
  firstUnnamed?: Place;
  names = 0;
  private latest?: { name: string | undefined; event: EventAnswers };

  constructor(findings: Findings) {
    this.findings = findings;
  }

  /** The event of this name, which is added if it is new. */
  event(name: string | undefined, sheet: Sheet, line: number): EventAnswers {
    if (this.latest && this.latest.name === name) return this.latest.event;
    const key = nameKey(name ?? '');
    let event = this.events.get(key);
    if (!event) {
      if (this.events.size === LIMITS.events) throw overLimit('The file has too many events', LIMITS.events, line);
      if (name === undefined) this.firstUnnamed = sheet.placeOf(line);
      else if (name.length > LIMITS.nameLength) this.findings.problem(tooLong(name), sheet.placeOf(line));
      event = new EventAnswers(name ?? '1', this);
      this.events.set(key, event);
    }
    this.latest = { name, event };
    return event;
  }
}

/** One event's names and answers, before it is known who is who. */
export class EventAnswers {
  readonly title: string;
  readonly findings: Findings;
  readonly names: WrittenName[] = [];
  readonly raters: GuestRow[] = [];
  readonly entries = new Entries();
  /** Guests were asked for a yes or no, so nothing less than a yes will do. */
  decided = false;
  /** The last place in a ranking, or 0 if the numbers are ratings. */
  places = 0;
  /** The tables that its answers are from. */
  readonly plans = new Set<Plan>();
  private readonly file: FileAnswers;
  private readonly nameIndex = new Map<string, number>();
  private readonly raterIndex = new Map<string, number>();

  constructor(title: string, file: FileAnswers) {
    this.title = title;
    this.file = file;
    this.findings = file.findings;
  }

  get hasChartForEachGroup(): boolean {
    return [...this.plans].some(({ side }) => side !== undefined);
  }

  /** Guests named only those they liked, so it is usual for someone to be named by nobody. */
  get hasOnlyLists(): boolean {
    return [...this.plans].every(({ layout }) => layout === 'lists');
  }

  has({ key }: Spelling): boolean {
    return this.nameIndex.has(key);
  }

  /** The index of a name, which is added if it is new. */
  mention({ text, key }: Spelling, source: Source, line: number): number {
    const known = this.nameIndex.get(key);
    if (known !== undefined) return known;
    if (this.names.length === 2 * LIMITS.peoplePerSide) throw this.tooManyPeople(line);
    if (++this.file.names > LIMITS.people) throw overLimit('The file has too many people in all', LIMITS.people, line);
    if (text.length > LIMITS.nameLength)
      this.findings.problem(tooLong(text), source.table.sheet.placeOf(line, source.column));
    this.nameIndex.set(key, this.names.length);
    return this.names.push({ text, key, source, line, isRated: false, isHeading: false }) - 1;
  }

  /** The index of a rater. `id` is whatever tells them from the others. */
  raterWith(id: string): number | undefined {
    return this.raterIndex.get(id);
  }

  addRater(id: string, row: GuestRow): number {
    if (this.raters.length === 8 * LIMITS.peoplePerSide) throw this.tooManyPeople(row.place.line);
    this.raterIndex.set(id, this.raters.length);
    return this.raters.push(row) - 1;
  }

  /** Two are kept for a name, since it may be that of a guest in each group. */
  addRatedContact(rated: number, rater: number, contact: string): void {
    const name = this.names[rated];
    name.contacts ??= [];
    if (name.contacts.length < 2 && name.contacts[0]?.contact !== contact) name.contacts.push({ rater, contact });
  }

  placeOfEntry(entry: number): Place {
    const { table, column } = this.file.sources[this.entries.source(entry)];
    return table.sheet.placeOf(this.entries.line(entry), column);
  }

  private tooManyPeople(line?: number): Error {
    return overLimit(`Event ${quote(this.title)} has too many people on one side`, LIMITS.peoplePerSide, line);
  }
}

import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import type { Absence, DatingEvent, Friends, Group } from '../../matching/model.ts';
import type { Doubt } from '../../matching/reading.ts';
import { EventAnswers, Sources } from '../answers/event-answers.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings, Place } from '../findings.ts';
import { type Lookup, type Person, peopleOf } from '../guests/guest-table.ts';
import { askAboutNames, MOST_DOUBTS, odditiesIn, warnOfOddities } from '../guests/unknown-names.ts';
import type { Remark } from '../layout/plan.ts';
import { LIMITS, LimitCounter, overLimit, tooLong } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import type { Questions } from '../questions.ts';
import type { Column } from '../tables/table.ts';
import { applyConsents, askAboutUnknownVetoes } from './consent.ts';
import { type Groups, groupsOf } from './groups.ts';
import { askAboutRemarks } from './remarks.ts';
import { rankStepOf, Tally } from './tally.ts';

export interface BuiltEvents {
  readonly events: readonly DatingEvent[];
  readonly answers: number;
  readonly doubts: readonly Doubt[];
  /** The columns under which someone withheld consent. */
  readonly consents: ReadonlySet<Column>;
}

/** What settling needs, besides the entries. */
interface Closing {
  readonly lookup: Lookup;
  readonly groups: ReadOptions['groups'];
  readonly notes: readonly Remark[];
  readonly questions: Questions;
  readonly areNamesTyped: boolean;
}

/** Where every layout enters its answers, so that names, groups and duplicates are treated alike in all. */
export class FileAnswers {
  readonly sources: Sources;
  private readonly events = new Map<string, EventAnswers>();
  private latest?: { name: string | undefined; event: EventAnswers };
  private firstUnnamed?: Place;

  constructor(findings: Findings) {
    this.sources = new Sources(findings);
  }

  get all(): EventAnswers[] {
    return [...this.events.values()];
  }

  event(name: string | undefined, sheet: Sheet, line: number): EventAnswers {
    if (this.latest && this.latest.name === name) return this.latest.event;
    const key = nameKey(name ?? '');
    let event = this.events.get(key);
    if (!event) {
      if (this.events.size === LIMITS.events) throw overLimit('The file has too many events', LIMITS.events, line);
      if (name === undefined) this.firstUnnamed = sheet.placeOf(line);
      else if (name.length > LIMITS.nameLength) this.sources.findings.problem(tooLong(name), sheet.placeOf(line));
      event = new EventAnswers(name ?? '1', this.sources);
      this.events.set(key, event);
    }
    this.latest = { name, event };
    return event;
  }

  /** Settles each event's people, answers and groups. */
  close({ lookup, groups: asked, notes, questions, areNamesTyped }: Closing): BuiltEvents {
    const { findings } = this.sources;
    if (this.firstUnnamed && this.events.size > 1)
      findings.problem('Found no event. Other rows name theirs.', this.firstUnnamed);
    findings.refuseIfProblems();
    const entered = [...this.events.values()].filter(({ entries, decided }) => entries.length > 0 || decided);
    if (entered.length === 0) throw findings.refusal('The table has a header, but no ratings below it.');

    const counter = new LimitCounter();
    const doubts: Doubt[] = [];
    const consents = new Set<Column>();
    let answers = 0;
    const events = entered.flatMap((event) => {
      const prefix = entered.length > 1 ? `Event ${quote(event.title)}: ` : '';
      const people = peopleOf(event, lookup, prefix);
      if (!people) return [];
      const tally = new Tally(event, people);
      const groups = groupsOf(event, people, tally, asked, prefix);
      const context = { event, people, tally, questions };
      const oddities = odditiesIn(event, people, groups);
      warnOfOddities(oddities, event, prefix);
      if (areNamesTyped) askAboutNames(oddities, context);
      for (const { person, twin } of oddities)
        if (twin && doubts.length < MOST_DOUBTS) doubts.push({ name: person.name, likely: twin.name });
      // The groups come first, so that taking a match back changes nothing else.
      for (const column of applyConsents(context)) consents.add(column);
      askAboutUnknownVetoes(context);
      askAboutRemarks(context, notes);
      answers += tally.answers;
      return [buildEvent(event, people.all, tally, groups, counter)];
    });
    findings.refuseIfProblems();
    return { events, answers, doubts, consents };
  }
}

/** Lays an event's answers out as its two charts. */
export function buildEvent(
  event: EventAnswers,
  people: readonly Person[],
  tally: Tally,
  groups: Groups,
  counter: LimitCounter,
): DatingEvent {
  const everyone = [...people.keys()];
  const [rows, columns] = [0, 1].map((side) =>
    groups === 'pool' ? everyone : everyone.filter((person) => groups[person] === side),
  );
  if (groups === 'pool') counter.admitPool(quote(event.title), people.length);
  else counter.admit(quote(event.title), rows.length, columns.length);

  const firstRatings = new Int16Array(rows.length * columns.length);
  const secondRatings = new Int16Array(firstRatings.length);
  let cell = 0;
  for (const row of rows) {
    for (const column of columns) {
      firstRatings[cell] = tally.rating(row, column);
      secondRatings[cell++] = tally.rating(column, row);
    }
  }
  const absenceOf = (person: number): Absence | undefined => {
    if (tally.withheld.has(person)) return 'withheld consent';
    // An empty list is an answer.
    const hasAnswered = !event.decided || (event.listsOnly ? people[person].answered : tally.hasAnswers(person));
    return !hasAnswered ? 'gave no answers' : undefined;
  };
  const groupOf = (members: readonly number[]): Group => ({
    names: members.map((person) => people[person].name),
    contacts: members.map((person) => people[person].contact),
    ...(members.some(absenceOf) && { absences: members.map(absenceOf) }),
  });
  const first = groupOf(rows);
  const friends = tally.hasFriends ? friendsAmong(groups === 'pool' ? rows : [...rows, ...columns], people, tally) : [];
  return {
    name: event.title,
    first,
    second: groups === 'pool' ? first : groupOf(columns),
    firstRatings,
    secondRatings,
    ...(groups === 'pool' && { pool: true }),
    ...(event.decided && { decided: true }),
    ...(event.places > 0 && { rankStep: rankStepOf(event.places) }),
    ...(friends.length > 0 && { friends }),
  };
}

/** Friends may be in one group. */
function friendsAmong(order: readonly number[], people: readonly Person[], tally: Tally): Friends[] {
  return order.flatMap((a, at) =>
    order
      .slice(at + 1)
      .filter((b) => tally.areFriends(a, b))
      .map((b) => ({
        first: people[a].name,
        second: people[b].name,
        firstContact: people[a].contact,
        secondContact: people[b].contact,
      })),
  );
}

import { quote } from '../../common/wording.ts';
import type { Absence, DatingEvent, Friends, Group } from '../../matching/model.ts';
import type { Doubt } from '../../matching/reading.ts';
import type { FileContext } from '../answers/values.ts';
import type { Guest } from '../guests/guest.ts';
import { GuestTable } from '../guests/guest-table.ts';
import { askAboutNames, warnOfUnknownNames } from '../guests/name-questions.ts';
import { peopleOf } from '../guests/people.ts';
import { MOST_DOUBTS, unknownNamesIn } from '../guests/unknown-names.ts';
import { LimitCounter } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import type { Column } from '../tables/table.ts';
import { applyConsents, askAboutUnknownVetoes } from './consent.ts';
import { type Groups, groupsOf } from './groups.ts';
import { askAboutRemarks } from './remarks.ts';
import { type EventContext, rankStepOf, Tally } from './tally.ts';

export interface BuiltEvents {
  readonly events: readonly DatingEvent[];
  readonly answers: number;
  readonly doubts: readonly Doubt[];
  readonly shortNames: readonly Doubt[];
  /** The columns under which someone withheld consent. */
  readonly consents: ReadonlySet<Column>;
}

/** Decides who is who in each event, and tallies and groups their answers. */
export function buildEvents(file: FileContext, asked: ReadOptions['groups']): BuiltEvents {
  const { findings, questions, answers: all } = file;
  if (all.firstUnnamed && all.events.size > 1)
    findings.problem('Found no event. Other rows name theirs.', all.firstUnnamed);
  findings.refuseIfProblems();
  for (const [key, { entries, decided }] of all.events) if (entries.length === 0 && !decided) all.events.delete(key);
  if (all.events.size === 0) throw findings.refusal('The table has a header, but no ratings below it.');

  const hasSeveral = all.events.size > 1;
  const counter = new LimitCounter();
  const [doubts, shortNames]: Doubt[][] = [[], []];
  const consents = new Set<Column>();
  let answers = 0;
  const events: DatingEvent[] = [];
  for (const [key, event] of all.events) {
    // Its entries are let go once it is built, since a file may have tens of thousands of events.
    all.events.delete(key);
    const prefix = hasSeveral ? `Event ${quote(event.title)}: ` : '';
    const table = new GuestTable(event.raters, file.respellings);
    const people = peopleOf({ event, ofRow: table.ofRow, fits: table.lookUp(event.names, file.roster) }, prefix);
    if (!people) continue;
    const context = { event, people, tally: new Tally(event, people), questions, prefix };
    const groups = groupsOf(context, asked);
    const unknown = unknownNamesIn(context, groups);
    doubts.push(...warnOfUnknownNames(unknown, context));
    if (file.respellings.areTyped) askAboutNames(unknown, context);
    shortNames.push(...table.shortNames);
    // The groups come first, so that taking a match back changes nothing else.
    for (const column of applyConsents(context)) consents.add(column);
    askAboutUnknownVetoes(context);
    askAboutRemarks(context, file.notes);
    answers += context.tally.answers;
    events.push(buildEvent(context, groups, counter));
  }
  findings.refuseIfProblems();
  return {
    events,
    answers,
    doubts: doubts.slice(0, MOST_DOUBTS),
    shortNames: shortNames.slice(0, MOST_DOUBTS),
    consents,
  };
}

/** Lays an event's answers out as its two charts. */
function buildEvent(
  { event, people: { all: people }, tally }: EventContext,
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
    const hasAnswered =
      !event.decided || (event.hasOnlyLists ? people[person].rows.length > 0 : tally.hasAnswers(person));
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
function friendsAmong(order: readonly number[], people: readonly Guest[], tally: Tally): Friends[] {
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

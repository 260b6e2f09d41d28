import { quote } from '../../common/wording.ts';
import type { Absence, DatingEvent, Friends, Group } from '../../matching/model.ts';
import type { Allowance } from '../limits.ts';
import type { EventLedger } from './event-ledger.ts';
import type { Groups } from './groups.ts';
import type { Person } from './people.ts';
import { rankStepOf, type Tally } from './tally.ts';

/** Lays an event's answers out as its two charts. */
export function buildEvent(
  event: EventLedger,
  people: readonly Person[],
  tally: Tally,
  groups: Groups,
  allowance: Allowance,
): DatingEvent {
  const everyone = [...people.keys()];
  const [rows, columns] = [0, 1].map((side) =>
    groups === 'pool' ? everyone : everyone.filter((person) => groups[person] === side),
  );
  if (groups === 'pool') allowance.admitPool(quote(event.title), people.length);
  else allowance.admit(quote(event.title), rows.length, columns.length);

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

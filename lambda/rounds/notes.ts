import { nameKey } from '../common/names.ts';
import { counted, listed } from '../common/wording.ts';
import { type Attendee, MOST_ROUNDS, type Pair, type Round } from './model.ts';
import { datesOfEach } from './plan.ts';
import { groupsOf, stillToMeet } from './seeking.ts';

/** A guest has few dates with no more than this share of what the typical guest has. */
const FEW = 2 / 3;

/** What an organiser should know about a plan before the night. */
export function notesOn(
  guests: readonly Attendee[],
  apart: readonly Pair[],
  rounds: readonly Round[],
  mostRounds?: number,
): string[] {
  const dates = datesOfEach(guests, rounds);
  const present = [...guests.keys()].filter((guest) => !guests[guest].absent).sort((a, b) => dates[a] - dates[b]);
  const usual = dates[present[Math.floor(0.75 * present.length)]];
  const few = present
    .filter((guest) => dates[guest] <= FEW * usual)
    .map((guest) => `${guests[guest].name} (${dates[guest]})`);
  const groups = new Set(groupsOf(guests));
  const unknown = [...new Set(guests.flatMap(({ seeks = [] }) => seeks))].filter(
    (group) => !groups.has(nameKey(group)),
  );
  const isCutShort =
    mostRounds === undefined &&
    rounds.length === MOST_ROUNDS &&
    stillToMeet(guests, apart, rounds).some(({ size }) => size > 0);
  return [
    ...(few.length > 0
      ? [`Some guests have ${counted(usual, 'date')} or more, but these have few: ${listed(few, 30)}.`]
      : []),
    ...unknown.map((group) => `Some guests seek "${group}", but nobody is in that group. Check its spelling.`),
    ...(isCutShort ? [`Not everyone can meet in ${MOST_ROUNDS} rounds, which is the limit.`] : []),
  ];
}

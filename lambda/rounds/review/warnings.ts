import { nameKey } from '../../common/names.ts';
import { counted, listed, quote } from '../../common/wording.ts';
import {
  type Meeting,
  MOST_ROUNDS,
  meetingsOfEach,
  type Night,
  pairKey,
  pairOf,
  presentAt,
  type Round,
} from '../model.ts';
import { countPairs, outlookOf } from '../outlook.ts';
import { belongingOf, groupsOf, seeking, suiting } from '../seeking.ts';
import { fewDates } from './few-dates.ts';
import { fullestOf } from './length.ts';
import { named } from './naming.ts';

/** A round is nearly empty with no more than this share of the fullest round's dates. */
const NEARLY_EMPTY = 1 / 3;

export function warningsAbout(night: Night, rounds: readonly Round[], pastCount: number): string[] {
  return [
    ...fewDates(night, rounds, pastCount),
    ...unknownGroups(night),
    ...unknownAges(night),
    ...stayersWhoCannotMeet(night, rounds),
    ...stayersWhoMove(night, rounds, pastCount),
    ...hostsWhoMove(night, rounds.slice(pastCount)),
    ...nearlyEmptyRounds(night, rounds, pastCount),
    ...cutShort(night, rounds),
  ];
}

function unknownGroups(night: Night): string[] {
  const { guests, seated } = night;
  const known = new Set(guests.flatMap(belongingOf));
  const seekers = (group: string): number[] =>
    presentAt(night).filter((guest) => guests[guest].seeks?.some((own) => nameKey(own) === group));
  const sought = new Map(
    presentAt(night)
      .flatMap((guest) => guests[guest].seeks ?? [])
      .map((group) => [nameKey(group), group]),
  );
  const warnings = [...sought]
    .filter(([key]) => !known.has(key))
    .map(
      ([key, group]) =>
        `Nobody is in the group ${quote(group)}, sought by ${named(night, seekers(key))}. Check its spelling.`,
    );
  if (seated === undefined || guests.length === 0 || groupsOf(guests).includes(nameKey(seated))) return warnings;
  return [...warnings, `Nobody is in the group ${quote(seated)}, which was to stay seated. Check its spelling.`];
}

function unknownAges(night: Night): string[] {
  const { guests } = night;
  const present = presentAt(night);
  const seeks = seeking(guests);
  const isAskedOf = (guest: number): boolean =>
    present.some((other) => other !== guest && guests[other].ages && seeks(guest, other) && seeks(other, guest));
  const ageless = present.filter((guest) => guests[guest].age === undefined && isAskedOf(guest));
  if (ageless.length === 0) return [];
  return [`No age is given for ${named(night, ageless)}, so they meet nobody who has an age range.`];
}

function stayersWhoCannotMeet(night: Night, rounds: readonly Round[]): string[] {
  const suit = suiting(night.guests);
  const settled = new Set([...night.apart, ...rounds.flat().map(pairOf)].map(pairKey));
  const staying = presentAt(night).filter((guest) => night.guests[guest].stays);
  const parted = staying.filter((a) => staying.some((b) => a !== b && suit(a, b) && !settled.has(pairKey([a, b]))));
  return parted.length > 0 ? [`${named(night, parted)} each stay at a table, so they can't meet one another.`] : [];
}

function stayersWhoMove(night: Night, rounds: readonly Round[], pastCount: number): string[] {
  const had = meetingsOfEach(night, rounds.slice(0, pastCount));
  const toCome = meetingsOfEach(night, rounds.slice(pastCount));
  const moving = presentAt(night).filter(
    (guest) => night.guests[guest].stays && changesTable([...had[guest].slice(-1), ...toCome[guest]]),
  );
  if (moving.length === 0) return [];
  return [`There are too few tables for all who should stay at one, so ${named(night, moving)} must move.`];
}

function hostsWhoMove(night: Night, toCome: readonly Round[]): string[] {
  const { guests, seated } = night;
  if (seated === undefined) return [];
  const groups = groupsOf(guests);
  const meetings = meetingsOfEach(night, toCome);
  const moving = presentAt(night).filter(
    (guest) => groups[guest] === nameKey(seated) && !guests[guest].stays && changesTable(meetings[guest]),
  );
  if (moving.length === 0) return [];
  const cause = 'to meet someone who is also seated, or for want of tables';
  return [`Not all of ${quote(seated)} can stay seated: ${named(night, moving)} must move, ${cause}.`];
}

function changesTable(meetings: readonly Meeting[]): boolean {
  return meetings.some(({ table }) => table !== meetings[0].table);
}

function nearlyEmptyRounds(night: Night, rounds: readonly Round[], pastCount: number): string[] {
  const most = NEARLY_EMPTY * fullestOf(rounds);
  const thin = [...rounds.keys()].filter((round) => round >= pastCount && rounds[round].length <= most);
  if (thin.length === 0) return [];
  const numbers = inRanges(thin.map((round) => round + 1));
  const subject = thin.length === 1 ? `Round ${numbers} is` : `Rounds ${numbers} are`;
  const thinRounds = thin.map((round) => rounds[round]);
  const meetings = meetingsOfEach(night, thinRounds);
  const busiest = Math.max(...meetings.map(({ length }) => length));
  const served = [...meetings.keys()].filter((guest) => busiest > 0 && meetings[guest].length === busiest);
  const size = `${subject} nearly empty, with ${counted(thinRounds.flat().length, 'date')} in all`;
  return [served.length > 0 ? `${size}, mostly for ${named(night, served)}.` : `${size}.`];
}

/** "3 and 7 to 9", from rising numbers. */
function inRanges(numbers: readonly number[]): string {
  const firsts = numbers.filter((number) => !numbers.includes(number - 1));
  const lasts = numbers.filter((number) => !numbers.includes(number + 1));
  return listed(firsts.map((first, at) => (first === lasts[at] ? `${first}` : `${first} to ${lasts[at]}`)));
}

function cutShort(night: Night, rounds: readonly Round[]): string[] {
  const isAtLimit = night.mostRounds === undefined && rounds.length === MOST_ROUNDS;
  if (!isAtLimit || countPairs(outlookOf(night, rounds)) === 0) return [];
  return [`Not everyone can meet in ${MOST_ROUNDS} rounds, which is the limit.`];
}

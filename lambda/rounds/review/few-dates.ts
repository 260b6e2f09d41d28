import { nameKey } from '../../common/names.ts';
import { counted, quote } from '../../common/wording.ts';
import { meetingsOfEach, type Night, presentAt, type Round } from '../model.ts';
import { outlookOf } from '../outlook.ts';
import { areOfAge, type Relation, seeking } from '../seeking.ts';
import { named } from './naming.ts';

/** A guest has few dates with no more than this share of what a well-served guest has. */
const FEW = 2 / 3;
/** That guest has more dates than this share of the rest, so a whole group can be short and still be named. */
const WELL_SERVED = 3 / 4;

/** A sentence for each reason why some guests have few dates. */
export function fewDates(night: Night, rounds: readonly Round[], pastCount: number): string[] {
  const dates = meetingsOfEach(night, rounds).map(({ length }) => length);
  const present = presentAt(night).sort((a, b) => dates[a] - dates[b]);
  if (present.length < 2) return [];
  const usual = dates[present[Math.floor(WELL_SERVED * present.length)]];
  const few = present.filter((guest) => dates[guest] <= FEW * usual);
  if (few.length === 0) return [];
  const reasonFor = reasons(night, rounds, pastCount);
  const byReason = new Map<string, number[]>();
  for (const guest of few) {
    const reason = reasonFor(guest, usual - dates[guest]);
    byReason.set(reason, [...(byReason.get(reason) ?? []), guest]);
  }
  const opening =
    usual > 0 ? `Some guests have ${counted(usual, 'date')} or more, but these have few` : 'These guests have no date';
  return [...byReason].map(([reason, some]) => `${opening}: ${named(night, some, (guest) => dates[guest])}. ${reason}`);
}

/** For a guest who is `short` of the usual number of dates, the reason. */
function reasons(night: Night, rounds: readonly Round[], pastCount: number): (guest: number, short: number) => string {
  const seeks = seeking(night.guests);
  const possible = outlookOf(night, []).toMeet;
  const unmet = outlookOf(night, rounds).toMeet;
  const had = meetingsOfEach(night, rounds.slice(0, pastCount));
  return (guest, short) => {
    if (unmet[guest].length === 0) return whyFewToMeet(night, seeks, guest, possible[guest].length, short);
    if (had[guest].length === 0 && pastCount > 0) return 'They had no date in the rounds already played.';
    return 'There are too few rounds or tables for all who would like to meet the same guests.';
  };
}

/** Takes the other guests through each rule in turn. The last rule that explains half of the shortfall gets the blame. */
function whyFewToMeet(night: Night, seeks: Relation, guest: number, possible: number, short: number): string {
  const { guests } = night;
  const sought = presentAt(night).filter((other) => other !== guest && seeks(guest, other));
  const mutual = sought.filter((other) => seeks(other, guest));
  const ofAge = mutual.filter((other) => areOfAge(guests[guest], guests[other]));
  const explains = (ruledOut: number): boolean => ruledOut > 0 && 2 * ruledOut >= short;

  if (sought.length === 0) return 'Nobody here is in a group that they seek.';
  if (mutual.length === 0) return `Nobody whom they seek is seeking ${groupOf(night, guest)}.`;
  if (explains(ofAge.length - possible)) return 'Others are kept apart from them, or stay at a table as they do.';
  if (explains(mutual.length - ofAge.length)) return 'Age ranges rule out others.';
  if (explains(sought.length - mutual.length))
    return `Few of those whom they seek are seeking ${groupOf(night, guest)}.`;
  return 'Few guests are in the groups that they seek.';
}

/** As it was first spelt, so that one group makes one sentence. */
function groupOf({ guests }: Night, guest: number): string {
  const key = nameKey(guests[guest].group ?? '');
  const spelling = guests.find(({ group = '' }) => nameKey(group) === key)?.group;
  return spelling ? quote(spelling) : 'guests with no group';
}

import { nameKey } from '../../common/names.ts';
import { counted, quote } from '../../common/wording.ts';
import { meetingsOfEach, type Night, presentAt, type Round } from '../model.ts';
import { outlookOf } from '../outlook.ts';
import { isInRange, seeking } from '../seeking.ts';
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

/** Follows the other guests through each rule in turn, and blames the one that rules out most of those who matter. */
function reasons(night: Night, rounds: readonly Round[], pastCount: number): (guest: number, short: number) => string {
  const { guests } = night;
  const present = presentAt(night);
  const seeks = seeking(guests);
  const possible = outlookOf(night, []).toMeet;
  const unmet = outlookOf(night, rounds).toMeet;
  const had = meetingsOfEach(night, rounds.slice(0, pastCount));

  return (guest, short) => {
    if (unmet[guest].length > 0) {
      if (had[guest].length === 0 && pastCount > 0) return 'They had no date in the rounds already played.';
      return 'There are too few rounds or tables for all who would like to meet the same guests.';
    }
    const others = present.filter((other) => other !== guest);
    const sought = others.filter((other) => seeks(guest, other));
    const mutual = sought.filter((other) => seeks(other, guest));
    const ofAge = mutual.filter(
      (other) => isInRange(guests[guest], guests[other]) && isInRange(guests[other], guests[guest]),
    );
    if (sought.length === 0) return 'Nobody here is in a group that they seek.';
    if (mutual.length === 0) return `Nobody whom they seek is seeking ${groupOf(night, guest)}.`;
    const byAge = mutual.length - ofAge.length;
    const byRules = ofAge.length - possible[guest].length;
    if (2 * (byAge + byRules) >= Math.max(1, short)) {
      return byAge >= byRules
        ? 'Age ranges rule out others.'
        : 'Others are kept apart from them, or stay at a table as they do.';
    }
    return 2 * (sought.length - mutual.length) >= short
      ? `Few of those whom they seek are seeking ${groupOf(night, guest)}.`
      : 'Few guests are in the groups that they seek.';
  };
}

/** As it was first spelt, so that one group makes one sentence. */
function groupOf({ guests }: Night, guest: number): string {
  const key = nameKey(guests[guest].group ?? '');
  const spelling = guests.find(({ group = '' }) => nameKey(group) === key)?.group;
  return spelling ? quote(spelling) : 'guests with no group';
}

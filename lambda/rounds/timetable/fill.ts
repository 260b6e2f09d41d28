// Grows a b-matching, always at the guest with fewest dates, and keeps it edge-coloured all the while.

import { NOBODY } from '../../matching/model.ts';
import type { Bound } from '../bound/bound.ts';
import type { Chance } from '../chance.ts';
import { pairKey } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import { Timetable } from './timetable.ts';
import { augment, type TrailRules, TrailSearch } from './trails.ts';

/** A trail that won't fit is a sign of an overfull subgraph, where few others will. So a guest tries only a few. */
const TRAILS_A_TURN = 3;
/** Once this many have failed, each guest tries only one. */
const MANY_FAILURES = 40;
/** Partners with no more dates than the guest differ only in the mix of groups, so only this many are compared. */
const SHORTLIST = 6;

/** As many dates as these rounds will hold, shared as evenly as they can be. */
export function filledTimetable(outlook: Outlook, rounds: number, bound: Bound, chance: Chance): Timetable {
  const timetable = new Timetable(outlook, rounds);
  const { dates } = timetable;
  const toMeet = outlook.toMeet.map((others) => chance.shuffled(others));
  const search = new TrailSearch(timetable, toMeet);
  const componentOf = new Map(
    bound.components.flatMap(({ members }, component) => members.map((guest) => [guest, component])),
  );
  const roomInComponent = [...bound.componentDates];
  let room = Math.min(bound.dates, rounds * outlook.tables);
  const wouldNotFit = new Set<number>();
  const mayMeet = (a: number, b: number): boolean => wouldNotFit.size === 0 || !wouldNotFit.has(pairKey([a, b]));

  /** A guest's next date is a new one while there is room, or else comes from someone with at least two more. */
  const addDate = (guest: number): boolean => {
    const component = componentOf.get(guest) as number;
    const hasRoom = room > 0 && roomInComponent[component] > 0;
    const rules: TrailRules = {
      mayMeet,
      mayPart: () => true,
      mayGain: () => hasRoom,
      mayLose: (other) => dates[other] >= dates[guest] + 2,
    };
    for (let tries = wouldNotFit.size < MANY_FAILURES ? TRAILS_A_TURN : 1; tries > 0; tries--) {
      const partner = hasRoom ? bestPartnerFor(timetable, guest, toMeet[guest], rules) : NOBODY;
      const trail = partner === NOBODY ? search.find(guest, rules) : [guest, partner];
      if (!trail) break;
      if (augment(timetable, trail, chance)) {
        const added = 1 - (trail.length % 2);
        room -= added;
        roomInComponent[component] -= added;
        return true;
      }
      wouldNotFit.add(pairKey([guest, trail[1]]));
    }
    return false;
  };
  timetable.addFewestFirst(chance.shuffled([...componentOf.keys()]), addDate);
  return timetable;
}

/** Of those with a rest and the fewest dates, the one who is best for both their mixes. */
function bestPartnerFor(
  timetable: Timetable,
  guest: number,
  others: readonly number[],
  { mayMeet }: TrailRules,
): number {
  const { dates, groupCounts } = timetable;
  let best = NOBODY;
  let fewest = dates.length;
  let bestMix = 0;
  for (let at = 0, peers = 0; at < others.length && peers < SHORTLIST; at++) {
    const other = others[at];
    if (dates[other] > fewest || !timetable.isOpen(guest, other) || timetable.countRests(other) === 0) continue;
    if (dates[other] <= dates[guest]) peers++;
    const mix = groupCounts.valueOfMeeting(guest, other) + groupCounts.valueOfMeeting(other, guest);
    if ((dates[other] === fewest && mix <= bestMix) || !mayMeet(guest, other)) continue;
    best = other;
    fewest = dates[other];
    bestMix = mix;
  }
  return best;
}

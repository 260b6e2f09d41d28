// Grows a b-matching from its neediest guest up, and keeps it coloured all the while.

import { NOBODY } from '../../matching/model.ts';
import type { Bound } from '../bound/bound.ts';
import type { Chance } from '../chance.ts';
import { pairKey } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import { Timetable } from './timetable.ts';
import { carryOut, type Terms, TradeSearch } from './trades.ts';
import { serveInTurn } from './turns.ts';

/** A trade that won't fit is a sign of an overfull crowd, and then few others will. So a guest tries only a few. */
const TRADES_A_TURN = 3;
/** Once this many have failed, each guest tries only one. */
const MANY_FAILURES = 40;
/** Partners as needy as the guest are all as good but for the mix, and the best of this many will do. */
const SHORTLIST = 6;

/** As many dates as these rounds will hold, shared as evenly as they can be. */
export function filledTimetable(outlook: Outlook, rounds: number, bound: Bound, chance: Chance): Timetable {
  const timetable = new Timetable(outlook, rounds);
  const { dates } = timetable;
  const toMeet = outlook.toMeet.map((others) => chance.shuffled(others));
  const search = new TradeSearch(timetable, toMeet);
  const circleOf = new Map(bound.circles.flatMap(({ members }, circle) => members.map((guest) => [guest, circle])));
  const roomInCircle = [...bound.circleDates];
  let room = Math.min(bound.dates, rounds * outlook.tables);
  const wouldNotFit = new Set<number>();
  const mayMeet = (a: number, b: number): boolean => wouldNotFit.size === 0 || !wouldNotFit.has(pairKey([a, b]));

  /** A guest's next date is a new one while there is room, or else comes from someone with at least two more. */
  const serve = (guest: number): boolean => {
    const circle = circleOf.get(guest) as number;
    const hasRoom = room > 0 && roomInCircle[circle] > 0;
    const terms: Terms = {
      mayMeet,
      mayPart: () => true,
      mayGain: () => hasRoom,
      mayLose: (other) => dates[other] >= dates[guest] + 2,
    };
    for (let tries = wouldNotFit.size < MANY_FAILURES ? TRADES_A_TURN : 1; tries > 0; tries--) {
      const partner = hasRoom ? neediestOf(timetable, guest, toMeet[guest], terms) : NOBODY;
      const trade = partner === NOBODY ? search.find(guest, terms) : [guest, partner];
      if (!trade) break;
      if (carryOut(timetable, trade, chance)) {
        const added = 1 - (trade.length % 2);
        room -= added;
        roomInCircle[circle] -= added;
        return true;
      }
      wouldNotFit.add(pairKey([guest, trade[1]]));
    }
    return false;
  };
  serveInTurn(timetable, chance.shuffled([...circleOf.keys()]), serve);
  return timetable;
}

/** Of those with a rest and the fewest dates, the one who is best for both their mixes. */
function neediestOf(timetable: Timetable, guest: number, others: readonly number[], { mayMeet }: Terms): number {
  const { dates, tally } = timetable;
  let neediest = NOBODY;
  let fewest = dates.length;
  let bestMix = 0;
  for (let at = 0, peers = 0; at < others.length && peers < SHORTLIST; at++) {
    const other = others[at];
    if (dates[other] > fewest || !timetable.isOpen(guest, other) || timetable.countRests(other) === 0) continue;
    if (dates[other] <= dates[guest]) peers++;
    const mix = tally.worthOfMeeting(guest, other) + tally.worthOfMeeting(other, guest);
    if ((dates[other] === fewest && mix <= bestMix) || !mayMeet(guest, other)) continue;
    neediest = other;
    fewest = dates[other];
    bestMix = mix;
  }
  return neediest;
}

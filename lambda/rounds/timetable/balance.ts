// Decides when each date happens, by flipping Kempe chains between two rounds at a time. No date is lost or gained.

import { NOBODY } from '../../matching/model.ts';
import type { Timetable } from './timetable.ts';

const MOST_PASSES = 3;
/** A small shift shortens most waits, so rounds further apart than this exchange dates only to fill up. */
const NEAR = 4;

/** A chain, and how much flipping it would add to the waits. */
interface Flip {
  readonly chain: readonly number[];
  readonly cost: number;
}

/**
 * Makes each round as full as the tables allow before the next, so that a night can end early at the least loss. Within
 * that, it spreads each guest's rests.
 */
export function balanceRounds(timetable: Timetable): void {
  const { sizes, rounds, outlook } = timetable;
  const isOverfull = (): boolean => sizes.some((size) => size > outlook.tables);
  for (let pass = 0, flips = 1; isOverfull() || (pass < MOST_PASSES && flips > 0); pass++) {
    const isFilling = pass === 0 || isOverfull();
    flips = 0;
    for (let early = 0; early < rounds; early++) {
      for (let late = early + 1; late < rounds; late++) {
        if (late - early > NEAR && (!isFilling || sizes[early] === outlook.tables)) break;
        flips += rebalance(timetable, early, late);
      }
    }
  }
}

/** Shares two rounds' dates between them afresh. Returns how many chains it flipped. */
function rebalance(timetable: Timetable, early: number, late: number): number {
  const { forward, back, level } = flipsBetween(timetable, early, late);
  const room = timetable.outlook.tables - timetable.sizes[early];
  const chosen = room > 0 ? forward.splice(0, room) : back.splice(0, -room);
  for (let at = 0; at < Math.min(forward.length, back.length); at++) {
    if (forward[at].cost + back[at].cost < 0) chosen.push(forward[at], back[at]);
  }
  for (const flip of level) if (flip.cost < 0) chosen.push(flip);
  for (const { chain } of chosen) timetable.flip(chain, early, late);
  return chosen.length;
}

/** The chains that would bring a date forward or put one back, the cheapest first, and those that would do neither. */
function flipsBetween(timetable: Timetable, early: number, late: number): Record<'forward' | 'back' | 'level', Flip[]> {
  const forward: Flip[] = [];
  const back: Flip[] = [];
  const level: Flip[] = [];
  const earlyPartners = timetable.partners[early];
  const latePartners = timetable.partners[late];
  const isTaken = new Uint8Array(timetable.dates.length);
  for (let guest = 0; guest < isTaken.length; guest++) {
    const restsEarly = earlyPartners[guest] === NOBODY;
    if (isTaken[guest] || restsEarly === (latePartners[guest] === NOBODY)) continue;
    const chain = restsEarly ? timetable.chainFrom(guest, late, early) : timetable.chainFrom(guest, early, late);
    const last = chain[chain.length - 1];
    isTaken[last] = 1;
    const cost = costOfMovingRest(timetable, guest, early, late) + costOfMovingRest(timetable, last, early, late);
    const kind = chain.length % 2 === 1 ? level : restsEarly ? forward : back;
    kind.push({ chain, cost });
  }
  return { forward: forward.sort(byCost), back: back.sort(byCost), level };
}

function byCost(a: Flip, b: Flip): number {
  return a.cost - b.cost;
}

function costOfMovingRest(timetable: Timetable, guest: number, early: number, late: number): number {
  const rest = timetable.isFree(guest, early) ? early : late;
  const date = early + late - rest;
  return costOfResting(timetable, guest, date, rest) - costOfResting(timetable, guest, rest, rest);
}

/** A wait costs its length squared. A rest in `round` joins the waits on either side, which end at `busy` if not before. */
function costOfResting({ partners }: Timetable, guest: number, round: number, busy: number): number {
  let first = round;
  let last = round;
  while (first > 0 && first - 1 !== busy && partners[first - 1][guest] === NOBODY) first--;
  while (last + 1 < partners.length && last + 1 !== busy && partners[last + 1][guest] === NOBODY) last++;
  const before = round - first;
  const after = last - round;
  return (before + 1 + after) ** 2 - before ** 2 - after ** 2;
}

// The search for an alternating trail in a b-matching.

import { NOBODY } from '../../matching/model.ts';
import type { Chance } from '../chance.ts';
import { pairKey } from '../model.ts';
import { bookInGap, squeezeIn } from './fit.ts';
import type { Timetable } from './timetable.ts';

/**
 * One more date for the first guest: they meet the second, who gives up the third, who meets the fourth, and so on.
 * Only the last guest's count changes too: up if the trade has an even length, and otherwise down.
 */
export type Trade = readonly number[];

/** What a trade may do. */
export interface Terms {
  mayMeet(asker: number, asked: number): boolean;
  mayPart(guest: number, partner: number): boolean;
  /** Whether it may end by giving this guest, who has a rest, one more date. */
  mayGain(guest: number): boolean;
  /** Whether it may end by leaving this guest with one fewer. */
  mayLose(guest: number): boolean;
}

export class TradeSearch {
  private readonly timetable: Timetable;
  private readonly toMeet: readonly (readonly number[])[];
  /** For each guest reached, who asked them for a date, and who gave them up. */
  private readonly askedBy: Int16Array;
  private readonly leftBy: Int16Array;

  /** `toMeet` is the outlook's, in the order in which to try. */
  constructor(timetable: Timetable, toMeet = timetable.outlook.toMeet) {
    this.timetable = timetable;
    this.toMeet = toMeet;
    this.askedBy = new Int16Array(toMeet.length).fill(NOBODY);
    this.leftBy = new Int16Array(toMeet.length).fill(NOBODY);
  }

  /** The shortest trade. Until one is found, whoever a search has reached counts as a dead end for the next. */
  find(guest: number, terms: Terms): Trade | undefined {
    const { timetable, askedBy, leftBy } = this;
    const askers = [guest];
    leftBy[guest] = guest;
    for (const asker of askers) {
      const others = this.toMeet[asker];
      for (let at = 0; at < others.length; at++) {
        const asked = others[at];
        if (askedBy[asked] !== NOBODY || !timetable.isOpen(asker, asked) || !terms.mayMeet(asker, asked)) continue;
        if (timetable.countRests(asked) > Number(asked === guest) && terms.mayGain(asked)) {
          const trade = [...this.trailTo(asker), asked];
          if (usesNoPairTwice(trade)) return this.found(trade);
          continue;
        }
        askedBy[asked] = asker;
        for (let round = 0; round < timetable.rounds; round++) {
          const left = timetable.partners[round][asked];
          if (left === NOBODY || leftBy[left] !== NOBODY || !terms.mayPart(asked, left)) continue;
          if (terms.mayLose(left)) {
            const trade = [...this.trailTo(asker), asked, left];
            if (usesNoPairTwice(trade)) return this.found(trade);
            continue;
          }
          leftBy[left] = asked;
          askers.push(left);
        }
      }
    }
    return undefined;
  }

  private found(trade: Trade): Trade {
    this.askedBy.fill(NOBODY);
    this.leftBy.fill(NOBODY);
    return trade;
  }

  private trailTo(asker: number): number[] {
    const leaver = this.leftBy[asker];
    return leaver === asker ? [asker] : [...this.trailTo(this.askedBy[leaver]), leaver, asker];
  }
}

/** Changes nothing if the new dates can't be fitted into the rounds. */
export function carryOut(timetable: Timetable, trade: Trade, chance: Chance): boolean {
  if (trade.length === 2 && bookInGap(timetable, trade[0], trade[1])) return true;
  return timetable.attempt(() => {
    for (let at = 1; at + 1 < trade.length; at += 2) {
      timetable.cancel(timetable.roundOf(trade[at], trade[at + 1]), trade[at]);
    }
    for (let at = 0; at + 1 < trade.length; at += 2) {
      if (!squeezeIn(timetable, trade[at], trade[at + 1], chance)) return false;
    }
    return true;
  });
}

/** A trail that goes round an odd ring can come back the way it went. */
function usesNoPairTwice(trade: Trade): boolean {
  return new Set(trade.slice(1).map((guest, at) => pairKey([trade[at], guest]))).size === trade.length - 1;
}

// The search for an alternating trail in a b-matching.

import { NOBODY } from '../../matching/model.ts';
import type { Chance } from '../chance.ts';
import { pairKey } from '../model.ts';
import { bookByRecolouring, bookInGap } from './fit.ts';
import type { Timetable } from './timetable.ts';

/**
 * One more date for the first guest: they meet the second, who gives up the third, who meets the fourth, and so on.
 * Only the last guest's count changes too: up if the trail has an even length, and otherwise down.
 */
export type Trail = readonly number[];

/** What a trail may do. */
export interface TrailRules {
  mayMeet(asker: number, asked: number): boolean;
  mayPart(guest: number, partner: number): boolean;
  /** Whether it may end by giving this guest, who has a rest, one more date. */
  mayGain(guest: number): boolean;
  /** Whether it may end by leaving this guest with one fewer. */
  mayLose(guest: number): boolean;
}

export class TrailSearch {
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

  /** The shortest trail. Until one is found, whoever a search has reached counts as a dead end for the next. */
  find(guest: number, rules: TrailRules): Trail | undefined {
    const { timetable, askedBy, leftBy } = this;
    const askers = [guest];
    leftBy[guest] = guest;
    for (const asker of askers) {
      const others = this.toMeet[asker];
      for (let at = 0; at < others.length; at++) {
        const asked = others[at];
        if (askedBy[asked] !== NOBODY || !timetable.isOpen(asker, asked) || !rules.mayMeet(asker, asked)) continue;
        if (timetable.countRests(asked) > Number(asked === guest) && rules.mayGain(asked)) {
          const trail = [...this.trailTo(asker), asked];
          if (usesNoPairTwice(trail)) return this.found(trail);
          continue;
        }
        askedBy[asked] = asker;
        for (let round = 0; round < timetable.rounds; round++) {
          const left = timetable.partners[round][asked];
          if (left === NOBODY || leftBy[left] !== NOBODY || !rules.mayPart(asked, left)) continue;
          if (rules.mayLose(left)) {
            const trail = [...this.trailTo(asker), asked, left];
            if (usesNoPairTwice(trail)) return this.found(trail);
            continue;
          }
          leftBy[left] = asked;
          askers.push(left);
        }
      }
    }
    return undefined;
  }

  private found(trail: Trail): Trail {
    this.askedBy.fill(NOBODY);
    this.leftBy.fill(NOBODY);
    return trail;
  }

  private trailTo(asker: number): number[] {
    const leaver = this.leftBy[asker];
    return leaver === asker ? [asker] : [...this.trailTo(this.askedBy[leaver]), leaver, asker];
  }
}

/** Changes nothing if the new dates can't be fitted into the rounds. */
export function augment(timetable: Timetable, trail: Trail, chance: Chance): boolean {
  if (trail.length === 2 && bookInGap(timetable, trail[0], trail[1])) return true;
  return timetable.attempt(() => {
    for (let at = 1; at + 1 < trail.length; at += 2) {
      timetable.cancel(timetable.roundOf(trail[at], trail[at + 1]), trail[at]);
    }
    for (let at = 0; at + 1 < trail.length; at += 2) {
      if (!bookByRecolouring(timetable, trail[at], trail[at + 1], chance)) return false;
    }
    return true;
  });
}

/** A trail that goes round an odd cycle can come back the way it went. */
function usesNoPairTwice(trail: Trail): boolean {
  return new Set(trail.slice(1).map((guest, at) => pairKey([trail[at], guest]))).size === trail.length - 1;
}

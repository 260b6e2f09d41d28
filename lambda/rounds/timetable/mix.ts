// A fair mix for those who seek several groups. It costs no date, and takes none from the worst-off.

import { NOBODY } from '../../matching/model.ts';
import type { Chance } from '../chance.ts';
import type { Timetable } from './timetable.ts';
import { carryOut, TradeSearch } from './trades.ts';

const MOST_PASSES = 3;

export function mixGroups(timetable: Timetable, chance: Chance): void {
  const { outlook, tally } = timetable;
  const choosers = [...outlook.toMeet.keys()].filter((guest) => tally.hasChoice(guest));
  const wantedBy = (guest: number): number[] =>
    tally.neglected(guest, outlook.toMeet[guest]).filter((other) => timetable.isOpen(guest, other));

  for (let pass = 0, swaps = 1; pass < MOST_PASSES && swaps > 0; pass++) {
    swaps = 0;
    for (const guest of choosers) {
      const wanted = wantedBy(guest);
      for (let round = 0; round < timetable.rounds; round++) if (swapFor(timetable, guest, round, wanted)) swaps++;
    }
  }
  const { worstOff } = timetable.merit();
  for (const guest of choosers) {
    if (wantedBy(guest).some((other) => tally.count(guest, other) === 0))
      tradeForNewGroup(timetable, guest, worstOff, chance);
  }
}

/** Trades a date with the guest's most met group for one with a group that they miss. Nobody else comes to miss one. */
function tradeForNewGroup(timetable: Timetable, guest: number, worstOff: number, chance: Chance): void {
  const { dates, tally } = timetable;
  const isSpare = (a: number, b: number): boolean => !tally.hasChoice(a) || tally.count(a, b) > 1;
  const mayPart = (a: number, b: number): boolean => isSpare(a, b) && isSpare(b, a);
  const [partner] = timetable.partners
    .map((partners) => partners[guest])
    .filter((other) => other !== NOBODY && mayPart(guest, other))
    .sort((a, b) => tally.count(guest, b) - tally.count(guest, a) || dates[b] - dates[a]);
  if (partner === undefined) return;

  const round = timetable.roundOf(guest, partner);
  timetable.cancel(round, guest);
  const trade = new TradeSearch(timetable).find(guest, {
    mayMeet: (asker, asked) => asker !== guest || tally.count(guest, asked) === 0,
    mayPart,
    mayGain: (other) => other === partner || dates[partner] >= Math.max(worstOff, dates[other]),
    mayLose: () => false,
  });
  if (!trade || !carryOut(timetable, trade, chance)) timetable.book(round, guest, partner);
}

/** Two dates exchange partners, so that the guest meets one of `wanted`, if that is better for the four together. */
function swapFor(timetable: Timetable, guest: number, round: number, wanted: readonly number[]): boolean {
  const { tally } = timetable;
  const partners = timetable.partners[round];
  const partner = partners[guest];
  if (partner === NOBODY) return false;
  for (const next of wanted) {
    const rival = partners[next];
    if (rival === NOBODY || !timetable.isOpen(partner, rival) || !timetable.isOpen(guest, next)) continue;
    const forNewDate = tally.gain(guest, partner, next) + tally.gain(next, rival, guest);
    const forThoseLeft = tally.gain(partner, guest, rival) + tally.gain(rival, next, partner);
    if (forNewDate + forThoseLeft <= 0) continue;
    timetable.cancel(round, guest);
    timetable.cancel(round, next);
    timetable.book(round, guest, next);
    timetable.book(round, partner, rival);
    return true;
  }
  return false;
}

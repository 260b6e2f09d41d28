// A fair mix for those who seek several groups. It costs no date, and takes none from the worst-off.

import { NOBODY } from '../../matching/model.ts';
import type { Chance } from '../chance.ts';
import type { Timetable } from './timetable.ts';
import { augment, TrailSearch } from './trails.ts';

const MOST_PASSES = 3;

export function mixGroups(timetable: Timetable, chance: Chance): void {
  const { outlook, groupCounts } = timetable;
  const choosers = [...outlook.toMeet.keys()].filter((guest) => groupCounts.hasChoice(guest));
  const wantedBy = (guest: number): number[] =>
    groupCounts.underMet(guest, outlook.toMeet[guest]).filter((other) => timetable.isOpen(guest, other));

  for (let pass = 0, swaps = 1; pass < MOST_PASSES && swaps > 0; pass++) {
    swaps = 0;
    for (const guest of choosers) {
      const wanted = wantedBy(guest);
      for (let round = 0; round < timetable.rounds; round++) if (swapFor(timetable, guest, round, wanted)) swaps++;
    }
  }
  const { worstOff } = timetable.merit();
  for (const guest of choosers) {
    if (wantedBy(guest).some((other) => groupCounts.count(guest, other) === 0))
      exchangeForNewGroup(timetable, guest, worstOff, chance);
  }
}

/** Exchanges a date with the guest's most met group for one with a group that they miss. Nobody else comes to miss one. */
function exchangeForNewGroup(timetable: Timetable, guest: number, worstOff: number, chance: Chance): void {
  const { dates, groupCounts } = timetable;
  const isSpare = (a: number, b: number): boolean => !groupCounts.hasChoice(a) || groupCounts.count(a, b) > 1;
  const mayPart = (a: number, b: number): boolean => isSpare(a, b) && isSpare(b, a);
  const [partner] = timetable.partners
    .map((partners) => partners[guest])
    .filter((other) => other !== NOBODY && mayPart(guest, other))
    .sort((a, b) => groupCounts.count(guest, b) - groupCounts.count(guest, a) || dates[b] - dates[a]);
  if (partner === undefined) return;

  const round = timetable.roundOf(guest, partner);
  timetable.cancel(round, guest);
  const trail = new TrailSearch(timetable).find(guest, {
    mayMeet: (asker, asked) => asker !== guest || groupCounts.count(guest, asked) === 0,
    mayPart,
    mayGain: (other) => other === partner || dates[partner] >= Math.max(worstOff, dates[other]),
    mayLose: () => false,
  });
  if (!trail || !augment(timetable, trail, chance)) timetable.book(round, guest, partner);
}

/** Two dates exchange partners, so that the guest meets one of `wanted`, if that is better for the four together. */
function swapFor(timetable: Timetable, guest: number, round: number, wanted: readonly number[]): boolean {
  const { groupCounts } = timetable;
  const partners = timetable.partners[round];
  const partner = partners[guest];
  if (partner === NOBODY) return false;
  for (const next of wanted) {
    const displaced = partners[next];
    if (displaced === NOBODY || !timetable.isOpen(partner, displaced) || !timetable.isOpen(guest, next)) continue;
    const forNewDate = groupCounts.gain(guest, partner, next) + groupCounts.gain(next, displaced, guest);
    const forThoseLeft = groupCounts.gain(partner, guest, displaced) + groupCounts.gain(displaced, next, partner);
    if (forNewDate + forThoseLeft <= 0) continue;
    timetable.cancel(round, guest);
    timetable.cancel(round, next);
    timetable.book(round, guest, next);
    timetable.book(round, partner, displaced);
    return true;
  }
  return false;
}

import { useOption } from './advice.ts';
import { forEachPossible } from './couples.ts';
import { type DatingEvent, POINT, scoreOf, TOP_RATING } from './model.ts';
import type { Reading } from './reading.ts';

/** A likely least score is this far up the scale that guests used. */
const NEAR_THE_TOP = 0.7;

/** Advises a least score that some pair reaches, and says what it is in the file's own numbers. */
export function useLeast(event: DatingEvent, scale?: Reading['scale']): string {
  const { firstRatings, secondRatings, rankStep } = event;
  let [top, bottom, best] = [0, TOP_RATING, 0];
  forEachPossible(event, (cell) => {
    const score = scoreOf(firstRatings[cell], secondRatings[cell]);
    top = Math.max(top, firstRatings[cell], secondRatings[cell]);
    [bottom, best] = [Math.min(bottom, score), Math.max(best, score)];
  });
  if (rankStep) {
    const likely = Math.min(best, bottom + NEAR_THE_TOP * (TOP_RATING - bottom));
    const stepsDown = Math.max(Math.floor((TOP_RATING - likely) / rankStep), Math.ceil((TOP_RATING - best) / rankStep));
    const least = (TOP_RATING - stepsDown * rankStep) / POINT;
    return useOption('least', `${least}, for example, which keeps pairs who both gave ${stepsDown + 1} or better`);
  }
  const least = Math.min(best / POINT, Math.ceil((NEAR_THE_TOP * top) / POINT));
  const asPercent = scale === 'percent' ? `, which keeps pairs who both gave ${Math.round(10 * least)} or more` : '';
  return useOption('least', `${least}, for example${asPercent}`);
}

/** Advises the lowest least score that leaves no more than `room` pairs, if there is one. */
export function useLeastWithin(event: DatingEvent, room: number): string {
  const counts = new Uint32Array(TOP_RATING + 1);
  forEachPossible(event, (cell) => counts[scoreOf(event.firstRatings[cell], event.secondRatings[cell])]++);
  let [least, kept] = [0, 0];
  for (let score = TOP_RATING; score > 0 && kept + counts[score] <= room; score--) {
    kept += counts[score];
    if (counts[score] > 0) least = score;
  }
  return least > 0 ? useOption('least', `${least / POINT}, for example`) : '';
}

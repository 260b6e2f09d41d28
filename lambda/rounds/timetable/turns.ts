import type { Timetable } from './timetable.ts';

/** Offers one more date to whoever has fewest, again and again. A guest whom `serve` fails has no more turns. */
export function serveInTurn(timetable: Timetable, guests: readonly number[], serve: (guest: number) => boolean): void {
  const { dates } = timetable;
  for (let waiting = guests, level = 0; waiting.length > 0; level++) {
    waiting = waiting.filter((guest) => dates[guest] > level || (timetable.countRests(guest) > 0 && serve(guest)));
  }
}

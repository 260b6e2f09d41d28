import type { Pair } from '../model.ts';

/**
 * Two groups face each other round a ring with a place for each of the larger, and after each round those who move go
 * on one place. The smaller group is spread evenly round the ring, so rests are too, and dates are shared evenly however
 * early the night ends.
 */
export function rotation(seated: readonly number[], moving: readonly number[]): Pair[][] {
  const places = Math.max(seated.length, moving.length);
  const placeOf = (rank: number, group: readonly number[]): number => Math.floor((rank * places) / group.length);
  const moverFrom = new Map(moving.map((guest, rank) => [placeOf(rank, moving), guest]));
  return Array.from({ length: places }, (_, round) =>
    seated.flatMap((host, rank): Pair[] => {
      const mover = moverFrom.get((placeOf(rank, seated) - round + places) % places);
      return mover === undefined ? [] : [[host, mover]];
    }),
  );
}

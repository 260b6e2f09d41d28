export const DAY = 86_400_000;

/** False where there is no such time. */
export function hasPassed(time: string | Date | undefined, now: number): boolean {
  return time !== undefined && new Date(time).getTime() <= now;
}

export const DAY = 86_400_000;

/** False where there is no such time. */
export function hasPassed(time: string | Date | undefined, now: number): boolean {
  return time !== undefined && new Date(time).getTime() <= now;
}

/** A deadline that keeps its distance from an evening's new date. There is none if that would have passed. */
export function movedDeadline(
  from: { closeAt?: string; date?: string },
  date: string | undefined,
  now: number,
): string | undefined {
  if (!from.closeAt || !from.date || !date) return undefined;
  const moved = Date.parse(from.closeAt) + Date.parse(date) - Date.parse(from.date);
  return moved > now ? new Date(moved).toISOString() : undefined;
}

import { DAY } from '../../common/time.ts';
import type { Plan } from '../plan.ts';

/** A date has no time zone. This long after it starts in UTC, its night is over everywhere. */
const NIGHT_ENDS = 2 * DAY;

/**
 * When an evening is due to be erased, if ever: some days after its date, its deadline or its last change, whichever is latest.
 * The days are its own, or the stack's if those are fewer.
 */
export function eraseTime(
  {
    keepDays = Infinity,
    date,
    changedAt,
    closeAt = changedAt,
  }: Pick<Plan, 'keepDays' | 'date' | 'changedAt' | 'closeAt'>,
  cards: readonly { readonly changedAt?: string }[],
  retentionDays = Infinity,
): Date | undefined {
  const kept = Math.min(keepDays, retentionDays) * DAY;
  if (kept === Infinity) return undefined;
  const changes = [changedAt, closeAt, ...cards.flatMap((card) => card.changedAt ?? [])].map(
    (time) => Date.parse(time) + kept,
  );
  const night = Date.parse(date ?? '') + Math.max(kept, NIGHT_ENDS);
  return new Date(Math.max(...changes, night || 0));
}

import { counted, listed } from '../../common/wording.ts';
import type { Night } from '../model.ts';

const MOST_NAMED = 30;

/** "Ann and Bo". Each guest's `dates` go in brackets after their name. */
export function named({ guests }: Night, some: readonly number[], dates?: (guest: number) => number): string {
  return listed(
    some.map((guest) => guests[guest].name + (dates ? ` (${counted(dates(guest), 'date')})` : '')),
    MOST_NAMED,
  );
}

import { listed } from '../../common/wording.ts';
import type { Night } from '../model.ts';

const MOST_NAMED = 30;

/** "Ann and Bo". `detail` goes in brackets after each name. */
export function named({ guests }: Night, some: readonly number[], detail?: (guest: number) => number): string {
  return listed(
    some.map((guest) => guests[guest].name + (detail ? ` (${detail(guest)})` : '')),
    MOST_NAMED,
  );
}

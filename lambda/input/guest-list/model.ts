// What a guest list gives. The page uses this too, since it lets the rows be edited.

import { nameKey } from '../../common/names.ts';
import { listed, quote } from '../../common/wording.ts';
import type { Reading } from '../../matching/reading.ts';
import { groupBy } from '../collections.ts';
import type { ReadOptions } from '../options.ts';

export const GUEST_ROLES = [
  'name',
  'surname',
  'contact',
  'group',
  'seeks',
  'also',
  'stays',
  'age',
  'ages',
  'status',
] as const;

export type GuestRole = (typeof GUEST_ROLES)[number];

/** What stands for the open end of a range such as "30+". */
const [YOUNGEST, OLDEST] = [18, 120];

export interface GuestListOptions extends Pick<ReadOptions, 'means'> {
  readonly columns?: { readonly [Role in GuestRole]?: string };
}

export interface ListedGuest {
  readonly name: string;
  readonly contact?: string;
  readonly group?: string;
  readonly seeks?: readonly string[];
  /** Other groups that they belong to. */
  readonly also?: readonly string[];
  /** They keep one table all night. */
  readonly stays?: true;
  readonly age?: number;
  /** The least and the most age of those whom they would meet. */
  readonly ages?: readonly [number, number];
}

export interface GuestList {
  readonly guests: readonly ListedGuest[];
  readonly warnings: readonly string[];
  readonly reading: Reading;
}

/** Reads "30-40", "30 to 40", "30+" and "-40". */
export function agesIn(text: string): [number, number] | undefined {
  const [, least, most] = /^\[?(\d{1,3})? ?(?:[-–—+,]|to|up to) ?(\d{1,3})?\]?$/i.exec(text.trim()) ?? [];
  if (!least && !most) return undefined;
  const ages: [number, number] = [Number(least ?? Math.min(YOUNGEST, Number(most))), Number(most ?? OLDEST)];
  return ages[0] <= ages[1] ? ages : undefined;
}

/** Guests who share a name or a contact, in sentences. */
export function clashesAmong(guests: readonly ListedGuest[]): string[] {
  const sharing = (field: 'name' | 'contact'): ListedGuest[][] => {
    const given = guests.filter((guest) => guest[field]);
    return [...groupBy(given, (guest) => nameKey(guest[field] ?? '')).values()].filter(({ length }) => length > 1);
  };
  return [
    ...sharing('name').map(
      (set) => `${set.length} guests are called ${quote(set[0].name)}. Tell them apart, or remove one.`,
    ),
    ...sharing('contact').map(
      (set) =>
        `${listed(set.map(({ name }) => quote(name)))} have the same contact, ${quote(set[0].contact ?? '')}. A match of one would reach the other.`,
    ),
  ];
}

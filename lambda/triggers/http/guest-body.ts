import * as v from 'valibot';
import { nameKey } from '../../common/names.ts';
import { LONGEST_NAME } from '../../evening/guests.ts';
import type { NewGuest } from '../../evening/plan.ts';
import { contact, flag, text, whole } from './json-body.ts';

export const name = v.pipe(
  text(LONGEST_NAME),
  v.check((own) => nameKey(own) !== '', 'Expected a name'),
);

const age = whole(0, 120);
const ages = v.pipe(
  v.strictTuple([age, age], 'Expected the least and the most'),
  v.check(([least, most]) => least <= most, 'The least must come first'),
);
const groups = v.optional(
  v.pipe(v.array(text(LONGEST_NAME), 'Expected a list of groups'), v.maxLength(20, 'The limit is 20 groups')),
);

export const guest = v.strictObject({
  name,
  contact: v.optional(contact),
  group: v.optional(text(LONGEST_NAME)),
  also: groups,
  seeks: groups,
  age: v.optional(age),
  ages: v.optional(ages),
  stays: flag,
});

/** What can be mended of a guest. Null takes an age or a range away. */
export const mending = v.pipe(
  v.strictObject({ ...v.partial(guest).entries, age: v.nullish(age), ages: v.nullish(ages) }),
  v.transform(
    (to): Partial<NewGuest> =>
      Object.fromEntries(Object.entries(to).map(([field, value]) => [field, value ?? undefined])),
  ),
);

import * as v from 'valibot';
import { addressIn, isAddress } from '../common/address.ts';
import { nameKey, tidy } from '../common/names.ts';
import { LONGEST_NAME } from '../evening/guests/guests.ts';
import type { NewGuest } from '../evening/plan.ts';
import { LIMITS } from '../input/limits.ts';
import { LANGUAGES } from '../words/languages.ts';

export const text = (longest: number) =>
  v.pipe(v.string('Expected text'), v.transform(tidy), v.maxLength(longest, `The limit is ${longest} characters`));

export const contact = text(LIMITS.nameLength);

export const address = v.pipe(
  contact,
  v.transform((own) => addressIn(own) ?? own),
  v.check(isAddress, 'Expected one email address'),
);

export const language = v.optional(v.picklist(LANGUAGES, `Expected one of ${LANGUAGES.join(', ')}`));

export const flag = v.optional(v.boolean('Expected true or false'));

export const whole = (least: number, most: number) => {
  const expected = `Expected a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(least, expected),
    v.maxValue(most, `The limit is ${most}`),
  );
};

/** Gives a field its description in the OpenAPI file. */
export function described<Schema extends v.GenericSchema>(schema: Schema, description: string): Schema {
  return { ...schema, description };
}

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

/** The organiser, the door and anyone with the join link can all give each of these. */
export const guest = v.strictObject({
  name,
  contact: v.optional(contact),
  group: v.optional(text(LONGEST_NAME)),
  also: described(groups, 'Other groups that they belong to.'),
  seeks: described(groups, 'The groups that they want to meet. Without it, every other group.'),
  age: v.optional(age),
  ages: described(v.optional(ages), 'The least and the most that they want to meet.'),
  stays: described(flag, 'Keeps one table all night.'),
});

/** What can be mended of a guest. Null takes an age or a range away. */
export const guestChanges = v.pipe(
  v.strictObject({ ...v.partial(guest).entries, age: v.nullish(age), ages: v.nullish(ages) }),
  v.transform(
    (to): Partial<NewGuest> =>
      Object.fromEntries(Object.entries(to).map(([field, value]) => [field, value ?? undefined])),
  ),
);

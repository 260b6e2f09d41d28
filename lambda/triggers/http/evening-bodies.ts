import * as v from 'valibot';
import { nameKey } from '../../common/names.ts';
import { LANGUAGES } from '../../evening/scorecard.ts';
import { MOST_GUESTS, MOST_ROUNDS } from '../../rounds/model.ts';
import { contact, text } from './json-body.ts';

/** Each name is in the evening once for each round, and that must fit in a response. */
const LONGEST_NAME = 60;
const NOT_A_COLOUR = 'Expected a colour like #a3214f';

const whole = (least: number, most: number) => {
  const expected = `Expected a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(least, expected),
    v.maxValue(most, `The limit is ${most}`),
  );
};
const name = v.pipe(
  text(LONGEST_NAME),
  v.check((own) => nameKey(own) !== '', 'Expected a name'),
);
const names = v.optional(v.array(name, 'Expected a list of names'));
const minutes = v.optional(whole(1, 120));
const round = whole(1, MOST_ROUNDS);
const limits = { rounds: v.nullish(round), tables: v.nullish(whole(1, MOST_GUESTS)), seated: v.nullish(name) };
const date = v.pipe(v.string('Expected a date like 2026-03-06'), v.isoDate('Expected a date like 2026-03-06'));
const flag = v.optional(v.boolean('Expected true or false'));
const age = whole(0, 120);
const groups = v.optional(
  v.pipe(v.array(text(LONGEST_NAME), 'Expected a list of groups'), v.maxLength(20, 'The limit is 20 groups')),
);
const guest = v.strictObject({
  name,
  contact: v.optional(contact),
  group: v.optional(text(LONGEST_NAME)),
  also: groups,
  seeks: groups,
  age: v.optional(age),
  ages: v.optional(
    v.pipe(
      v.strictTuple([age, age], 'Expected the least and the most'),
      v.check(([least, most]) => least <= most, 'The least must come first'),
    ),
  ),
  stays: flag,
});
const apart = v.optional(v.array(v.strictTuple([name, name], 'Expected two names')));

export const NEW_EVENING = v.strictObject({
  name,
  date: v.optional(date),
  guests: v.pipe(v.array(guest), v.minLength(2, 'An evening needs at least two guests')),
  apart,
  ...limits,
  after: v.optional(
    v.pipe(v.array(text(LONGEST_NAME), 'Expected a list of ids'), v.maxLength(20, 'The limit is 20 evenings')),
  ),
  matches: v.optional(v.union([whole(1, MOST_ROUNDS), v.literal('all')], 'Expected a number from 1 up, or "all"')),
  firstNames: flag,
  keepDays: v.optional(whole(1, 3_650)),
  kind: v.optional(v.picklist(['dating', 'friends'], 'Expected dating or friends')),
  language: v.optional(v.picklist(LANGUAGES, `Expected one of ${LANGUAGES.join(', ')}`)),
  accent: v.optional(v.pipe(v.string(NOT_A_COLOUR), v.regex(/^#[0-9a-f]{6}$/i, NOT_A_COLOUR))),
});

export const CHANGES = v.strictObject({
  reopen: flag,
  round: v.optional(whole(0, MOST_ROUNDS)),
  timer: v.optional(v.picklist(['start', 'pause', 'reset'], 'Expected start, pause or reset')),
  minutes,
  breakMinutes: minutes,
  add: v.optional(v.array(guest)),
  absent: names,
  present: names,
  apart,
  edit: v.optional(v.array(v.strictObject({ name, to: v.partial(guest) }))),
  remove: names,
  newLink: v.optional(name),
  fromRound: v.optional(round),
  afresh: flag,
  ...limits,
});

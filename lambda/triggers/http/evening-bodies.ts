import * as v from 'valibot';
import { MOST_GUESTS, MOST_ROUNDS } from '../../rounds/model.ts';
import { guest, mending, name } from './guest-body.ts';
import { address, flag, language, whole } from './json-body.ts';

const NOT_A_TIME = 'Expected a time with its zone, like 2026-03-07T12:00:00Z';
const NOT_A_COLOUR = 'Expected a colour like #a3214f';

const names = v.optional(v.array(name, 'Expected a list of names'));
const minutes = v.optional(whole(1, 120));
const round = whole(1, MOST_ROUNDS);
const limits = { rounds: v.nullish(round), tables: v.nullish(whole(1, MOST_GUESTS)), seated: v.nullish(name) };
const date = v.pipe(v.string('Expected a date like 2026-03-06'), v.isoDate('Expected a date like 2026-03-06'));
const time = v.pipe(
  v.string(NOT_A_TIME),
  v.check((own) => /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:?\d\d)$/.test(own) && !Number.isNaN(Date.parse(own)), NOT_A_TIME),
);
const apart = v.optional(v.array(v.strictTuple([name, name], 'Expected two names')));
const signUp = v.optional(
  v.strictObject({
    places: v.optional(v.record(name, whole(0, MOST_GUESTS), 'Expected a number for each group')),
    open: flag,
    askAge: flag,
  }),
);

const EVENING = v.strictObject({
  name,
  date: v.optional(date),
  guests: v.optional(v.array(guest, 'Expected a list of guests'), []),
  signUp,
  apart,
  ...limits,
  after: v.optional(
    v.pipe(v.array(v.string('Expected an id'), 'Expected a list of ids'), v.maxLength(20, 'The limit is 20 evenings')),
  ),
  matches: v.optional(v.union([whole(1, MOST_ROUNDS), v.literal('all')], 'Expected a number from 1 up, or "all"')),
  firstNames: flag,
  keepDays: v.optional(whole(1, 3_650)),
  kind: v.optional(v.picklist(['dating', 'friends'], 'Expected dating or friends')),
  language,
  closeAt: v.optional(time),
  publishAtClose: flag,
  replyTo: v.optional(address),
  accent: v.optional(v.pipe(v.string(NOT_A_COLOUR), v.regex(/^#[0-9a-f]{6}$/i, NOT_A_COLOUR))),
});

export const NEW_EVENING = v.pipe(
  EVENING,
  v.forward(
    v.check(
      ({ guests, signUp }) => guests.length >= 2 || signUp !== undefined,
      'An evening needs at least two guests, or sign-up',
    ),
    ['guests'],
  ),
);

export const CHANGES = v.strictObject({
  reopen: flag,
  round: v.optional(whole(0, MOST_ROUNDS)),
  timer: v.optional(v.picklist(['start', 'pause', 'reset'], 'Expected start, pause or reset')),
  minutes,
  breakMinutes: minutes,
  add: v.optional(v.array(guest)),
  absent: names,
  present: names,
  arrived: names,
  expected: names,
  admit: names,
  signUp,
  newJoinLink: flag,
  newDoorKey: flag,
  closeAt: v.nullish(time),
  publishAtClose: flag,
  replyTo: v.optional(address),
  apart,
  edit: v.optional(v.array(v.strictObject({ name, to: mending }))),
  remove: names,
  newLink: v.optional(name),
  fromRound: v.optional(round),
  afresh: flag,
  ...limits,
});

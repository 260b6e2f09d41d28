import * as v from 'valibot';
import { MOST_GUESTS, MOST_ROUNDS } from '../rounds/model.ts';
import { address, described, flag, guest, guestChanges, language, name, whole } from './fields.ts';

const NOT_A_TIME = 'Expected a time with its zone, like 2026-03-07T12:00:00Z';
const NOT_A_COLOUR = 'Expected a colour like #a3214f';

const names = v.optional(v.array(name, 'Expected a list of names'));
const minutes = v.optional(whole(1, 120));
const round = whole(1, MOST_ROUNDS);
const date = v.pipe(v.string('Expected a date like 2026-03-06'), v.isoDate('Expected a date like 2026-03-06'));
const instant = v.pipe(
  v.string(NOT_A_TIME),
  v.check((own) => /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:?\d\d)$/.test(own) && !Number.isNaN(Date.parse(own)), NOT_A_TIME),
);

/** What can be given for a new evening, and changed later. */
const CHANGEABLE = {
  signUp: v.optional(
    v.strictObject({
      places: described(
        v.optional(v.record(name, whole(0, MOST_GUESTS), 'Expected a number for each group')),
        "By group. A group that isn't named keeps its places.",
      ),
      open: flag,
      askAge: flag,
    }),
  ),
  apart: described(
    v.optional(v.array(v.strictTuple([name, name], 'Expected two names'))),
    'Pairs who are neither seated together nor matched.',
  ),
  rounds: described(v.nullish(round), 'The most rounds. Without it, all meet. Null lifts a limit.'),
  tables: described(v.nullish(whole(1, MOST_GUESTS)), 'The most tables.'),
  seated: described(v.nullish(name), 'The group that stays seated.'),
  publishAtClose: described(flag, 'At the deadline it also publishes, and mails the results.'),
  replyTo: described(v.optional(address), 'Where replies to its letters go.'),
};

const EVENING = v.strictObject({
  name,
  date: v.optional(date),
  guests: described(
    v.optional(v.array(guest, 'Expected a list of guests'), []),
    `From 2 to ${MOST_GUESTS}. With sign-up there may be none.`,
  ),
  ...CHANGEABLE,
  after: described(
    v.optional(
      v.pipe(
        v.array(v.string('Expected an id'), 'Expected a list of ids'),
        v.maxLength(20, 'The limit is 20 evenings'),
      ),
    ),
    "The ids of earlier evenings, whose pairs don't meet again.",
  ),
  matches: described(
    v.optional(v.union([whole(1, MOST_ROUNDS), v.literal('all')], 'Expected a number from 1 up, or "all"')),
    'The matches for each guest. The default is 1.',
  ),
  firstNames: described(flag, 'Guests see only first names.'),
  keepDays: described(
    v.optional(whole(1, 3_650)),
    'It is erased this long after its date or its last change, whichever is later.',
  ),
  kind: v.optional(v.picklist(['dating', 'friends'], 'Expected dating or friends')),
  language,
  closeAt: described(v.optional(instant), 'The deadline, with its zone: answers stop, and it closes itself.'),
  accent: described(
    v.optional(v.pipe(v.string(NOT_A_COLOUR), v.regex(/^#[0-9a-fA-F]{6}$/, NOT_A_COLOUR))),
    "The colour of guests' pages and printouts.",
  ),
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
  ...CHANGEABLE,
  reopen: described(flag, 'Takes answers again. It is a 409 once published.'),
  round: described(v.optional(whole(0, MOST_ROUNDS)), 'This round has begun. A new one resets the timer.'),
  timer: v.optional(v.picklist(['start', 'pause', 'reset'], 'Expected start, pause or reset')),
  minutes: described(minutes, 'How long a round lasts.'),
  breakMinutes: described(minutes, 'Starts a break.'),
  add: v.optional(v.array(guest)),
  absent: described(names, 'No-shows and leavers.'),
  present: described(names, 'No-shows who have come after all.'),
  arrived: described(names, 'Checks guests in, and brings back any who were absent.'),
  expected: described(names, 'Undoes a check-in.'),
  admit: described(names, 'Gives a place to guests who are waiting.'),
  newJoinLink: flag,
  newDoorKey: flag,
  closeAt: described(v.nullish(instant), 'The deadline, with its zone. Null lifts it.'),
  edit: described(
    v.optional(v.array(v.strictObject({ name, to: guestChanges }))),
    'Guests keep their links and answers.',
  ),
  remove: described(names, 'The guests to erase.'),
  newLink: described(v.optional(name), 'The guest whose link to replace.'),
  fromRound: described(
    v.optional(round),
    'The first round that may change. It must come after `round`, and the default is the next. At round 0 the default follows the last that has an answer.',
  ),
  afresh: described(flag, 'Plans the rounds to come anew, in place of repairing them.'),
});

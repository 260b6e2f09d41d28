import * as v from 'valibot';
import { tidy } from '../common/names.ts';
import { isTimeZone } from '../common/time-zones.ts';
import { MOST_EARLIER } from '../evening/announcing/again.ts';
import type { NewEvening } from '../evening/changes.ts';
import type { Repeat } from '../jobs/evening/changes.ts';
import { MOST_GUESTS, MOST_ROUNDS } from '../rounds/model.ts';
import { address, described, flag, guest, guestChanges, language, name, text, whole } from './fields.ts';

const NOT_A_TIME = 'Expected a time with its zone, like 2026-03-07T12:00:00Z';
const NOT_A_DATE = 'Expected a date like 2026-03-06';
const NOT_A_TIME_OF_DAY = 'Expected a time like 19:30';
const NOT_A_ZONE = 'Expected a time zone like Europe/London';
const NOT_A_COLOUR = 'Expected a colour like #a3214f';

const names = v.optional(v.array(name, 'Expected a list of names'));
const minutes = v.optional(whole(1, 120));
const round = whole(1, MOST_ROUNDS);
const date = v.pipe(
  v.string(NOT_A_DATE),
  v.isoDate(NOT_A_DATE),
  v.check((own) => new Date(own).toJSON()?.startsWith(own), 'There is no such date'),
);
const timeOfDay = v.pipe(v.string(NOT_A_TIME_OF_DAY), v.regex(/^([01]\d|2[0-3]):[0-5]\d$/, NOT_A_TIME_OF_DAY));
const timeZone = v.pipe(v.string(NOT_A_ZONE), v.check(isTimeZone, NOT_A_ZONE));
const venue = text(200);
const about = v.pipe(
  v.string('Expected text'),
  v.transform((own) =>
    own
      .split(/\r\n?|\n/)
      .map(tidy)
      .join('\n')
      .trim(),
  ),
  v.maxLength(2_000, 'The limit is 2000 characters'),
);
const pairs = v.optional(v.array(v.strictTuple([name, name], 'Expected two names')));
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
      askSeeks: described(
        flag,
        'The form asks whom each guest wants to meet. Without it, they meet every other group.',
      ),
      byMail: described(flag, "Guests' links go by mail, and one address holds one place. It is a 409 with no mail."),
    }),
  ),
  minutes: described(minutes, 'How long a round lasts.'),
  apart: described(pairs, 'Pairs who are neither seated together nor matched.'),
  rounds: described(v.nullish(round), 'The most rounds. Without it, all meet. Null lifts a limit.'),
  tables: described(v.nullish(whole(1, MOST_GUESTS)), 'The most tables.'),
  seated: described(v.nullish(name), 'The group that stays seated.'),
  publishAtClose: described(flag, 'At the deadline it also publishes, and mails the results.'),
  replyTo: described(v.optional(address), 'Where replies to its letters go.'),
};

const EVENING = v.strictObject({
  name: described(v.optional(name), 'It is needed, unless there is `from`.'),
  from: described(
    v.optional(v.string('Expected an id')),
    "An earlier evening, which gives every setting that isn't given here. Its pairs don't meet again.",
  ),
  date: v.optional(date),
  time: described(v.optional(timeOfDay), "On the venue's clocks."),
  timeZone: described(v.optional(timeZone), 'Such as `Europe/London`. A calendar needs it to place the time.'),
  venue: v.optional(venue),
  about: described(v.optional(about), 'Plain text, of up to 2,000 characters.'),
  guests: described(
    v.optional(v.array(guest, 'Expected a list of guests'), []),
    `From 2 to ${MOST_GUESTS}. With sign-up there may be none.`,
  ),
  ...CHANGEABLE,
  after: described(
    v.optional(
      v.pipe(
        v.array(v.string('Expected an id'), 'Expected a list of ids'),
        v.maxLength(MOST_EARLIER, `The limit is ${MOST_EARLIER} evenings`),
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
    v.check(({ name, from }) => name !== undefined || from !== undefined, 'This field is needed'),
    ['name'],
  ),
  v.transform((evening) => evening as NewEvening | Repeat),
);

export const CHANGES = v.strictObject({
  ...CHANGEABLE,
  name: v.optional(name),
  date: described(v.nullish(date), 'Null takes it away, as it does the next four. Links stay as they are.'),
  time: v.nullish(timeOfDay),
  timeZone: v.nullish(timeZone),
  venue: v.nullish(venue),
  about: v.nullish(about),
  cancelled: described(flag, 'Stops sign-up, answers and the deadline. To tell guests, mail an `update`.'),
  allow: described(pairs, 'Pairs who were kept apart by mistake. It is a 409 for two who have met.'),
  merge: described(
    v.optional(v.array(v.strictObject({ keep: name, remove: name }))),
    "Two entries for one person. The one to keep gets the other's place, and the other is erased.",
  ),
  reopen: described(flag, 'Takes answers again. It is a 409 once published.'),
  round: described(v.optional(whole(0, MOST_ROUNDS)), 'This round has begun. A new one resets the timer.'),
  timer: v.optional(v.picklist(['start', 'pause', 'reset'], 'Expected start, pause or reset')),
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

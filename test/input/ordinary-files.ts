// One night's decisions, written as organisers' forms, charts and typed-up cards come. All the files are invented.

import { seeded } from '../support/events.ts';
import { shuffled } from '../support/layouts.ts';

const MEN =
  'Marek Novak, Idris Bello, Tomas Reyes, Colm Byrne, Yusuf Demir, Anders Holm, Pavel Orlov, Kenji Mori, Hugo Blanc';
const WOMEN =
  'Leila Haddad, Greta Voss, Noor Malik, Ines Duarte, Maeve Doyle, Zofia Wrona, Adaeze Obi, Signe Dahl, Rosa Vidal';

/** Two groups of 4 to 9, in no order. Each guest has a badge, and says yes to about half of the other group. */
export function ordinaryNight(seed) {
  const random = seeded(seed);
  const side = (names, count, isMan) =>
    shuffled(names.split(', '), random)
      .slice(0, count)
      .map((name) => ({ name, isMan }));
  const both = [...side(MEN, 4 + (seed % 6), true), ...side(WOMEN, 4 + ((seed * 5) % 6), false)];
  const listed = both.map((guest, at) => {
    const [first, last] = guest.name.split(' ');
    const email = `${last.toLowerCase()}${17 + at}@example.com`;
    return { ...guest, first, last, badge: at + 1, email, phone: `07700 9001${10 + at}` };
  });
  for (const guest of listed) {
    guest.dates = listed.filter(({ isMan }) => isMan !== guest.isMan);
    guest.picks = guest.dates.filter(() => random() < 0.5);
    guest.scores = new Map(guest.dates.map((date) => [date, 1 + Math.floor(10 * random())]));
  }
  const [men, women] = [true, false].map((isMan) => listed.filter((guest) => guest.isMan === isMan));
  return { listed, guests: shuffled(listed, random), men, women, random };
}

const of = (field) => (guest) => guest[field];
const [name, first, last, badge, email, phone] = ['name', 'first', 'last', 'badge', 'email', 'phone'].map(of);
const picks =
  (spell, separator = ', ') =>
  (guest) =>
    guest.picks.map(spell).join(separator);
const says =
  (yes = 'Yes', no = 'No') =>
  (from, about) =>
    from.picks.includes(about) ? yes : no;
const score = (from, about) => from.scores.get(about);
const stamp = (_, at) => `2026-05-09 22:${10 + at}:00`;
const counter = (_, at) => at + 1;
const token = (guest, at) => `${(7919 * (at + 3) * guest.badge + 50_000).toString(36)}X${at}`;
const gender = (man, woman) => (guest) => (guest.isMan ? man : woman);
const inTurn =
  (...values) =>
  ({ badge }) =>
    values[badge % values.length];
const initial = (guest) => `${guest.first} ${guest.last[0]}`;

/** A row for each guest. `columns` has a function for each heading. */
const table = (guests, columns) => [
  Object.keys(columns).map((heading) => heading.replace(/~.*/, '')),
  ...guests.map((guest, at) => Object.values(columns).map((cell) => cell(guest, at) ?? '')),
];
/** A column for each of `people`. The `~` keeps a numeric heading in its place, and isn't written. */
const across = (people, heading, cell) =>
  Object.fromEntries(
    people.map((about) => [`${heading(about)}~`, (from) => (from.dates.includes(about) ? cell(from, about) : '')]),
  );
const numbered = (count, heading, cell) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`${heading(at + 1)}~${at}`, (guest) => cell(guest, at)]),
  );
const nthPick = (spell) => (guest, at) => guest.picks[at] && spell(guest.picks[at]);
const mostPicks = ({ guests }) => Math.max(...guests.map(({ picks }) => picks.length));
const form = (columns) => (night) => table(night.guests, typeof columns === 'function' ? columns(night) : columns);
const datesOf = (guests, columns) => [
  Object.keys(columns),
  ...guests.flatMap((from) =>
    from.dates.map((about, at) => Object.values(columns).map((cell) => cell(from, about, at))),
  ),
];
const dates = (columns) => (night) => datesOf(night.guests, columns);
const their = (field) => (_, about) => field(about);
const once = (field) => (from, _, at) => (at === 0 ? field(from) : '');
const chart = (raters, rated, cell, spell = name) => table(raters, { '': spell, ...across(rated, spell, cell) });
/** A table for each group, with `gap` empty columns between them. */
const sideBySide =
  (columnsOf, gap) =>
  ({ men, women }) => {
    const [left, right] = [table(women, columnsOf('Women')), table(men, columnsOf('Men'))];
    return Array.from({ length: Math.max(left.length, right.length) }, (_, row) => [
      ...(left[row] ?? left[0].map(() => '')),
      ...Array(gap).fill(''),
      ...(right[row] ?? []),
    ]);
  };
const AGAIN = 'Who would you like to see again?';

/**
 * Each gives a table, or an object of worksheets. With it may come `shown`, the field that guests are printed by,
 * `answers`, the choices for what a person would ask too, `contact`, and `ordered` if its columns can't be moved.
 */
export const ORDINARY_FILES = {
  'first and last names': [
    form({ Timestamp: stamp, 'First name': first, 'Last name': last, Email: email, [AGAIN]: picks(name) }),
    { contact: email },
  ],
  'first and last names, asked in sentences': [
    form({ 'What is your first name?': first, 'What is your surname?': last, 'Your matches': picks(name, ';') }),
  ],
  'first and last names, and picks by first name': [
    form({ Forename: first, Surname: last, Mobile: phone, 'Who did you like?': picks(first, ' and ') }),
    { contact: phone },
  ],
  'a branch of the form for each group': [
    form({
      Name: name,
      'Which men would you like to see again?': (guest) => (guest.isMan ? '' : picks(name)(guest)),
      'Which women would you like to see again?': (guest) => (guest.isMan ? picks(name)(guest) : ''),
    }),
  ],
  "a form for each date, with the form's own ids": [
    dates({
      'Submission ID': (from, about) => token(from, about.badge),
      'Your name': name,
      'Who did you just meet?': their(name),
      'Would you like to meet them again?': says(),
    }),
  ],
  'a name and a surname': [form({ Name: first, Surname: last, 'Would like to meet again': picks(name) })],
  'two name columns in German': [
    form({ Vorname: first, Name: last, 'E-Mail': email, 'Wen möchtest du wiedersehen?': picks(name) }),
    { contact: email },
  ],
  'two name columns in French': [form({ Prénom: first, Nom: last, 'Qui souhaitez-vous revoir ?': picks(first) })],
  'two name columns in Spanish': [
    form({ Nombre: first, Apellidos: last, Correo: email, '¿A quién te gustaría volver a ver?': picks(name) }),
  ],
  'two name columns in Finnish': [
    form({ Etunimi: first, Sukunimi: last, 'Kenet haluaisit tavata uudelleen?': picks(first) }),
  ],
  'two name columns under unknown headings': [
    form({ Jina: first, Ukoo: last, Barua: email, Chaguo: picks(name) }),
    { answers: ['picks'] },
  ],
  'picks with the surname first': [
    form({ Name: name, Ticked: picks((guest) => `${guest.last}, ${guest.first}`, '; ') }),
  ],
  'picks by first name and initial': [form({ 'Full name': name, Email: email, Likes: picks(initial) })],
  'picks typed any way': [
    form({
      'Your name': name,
      [AGAIN]: picks((guest, at) => [guest.name, guest.first.toLowerCase(), `${initial(guest)}.`][at % 3]),
    }),
  ],
  'picks with only spaces between them': [form({ Name: first, Yes: picks(first, ' ') }), { shown: first }],
  'picks a line each': [form({ Name: name, 'I said yes to': picks(name, '\n') })],
  'picks by address': [form({ Name: name, Email: email, [AGAIN]: picks(email) }), { contact: email }],
  'picks by handle': [
    form({ Name: name, Instagram: (guest) => `@${guest.last}_x`, Picks: picks((guest) => `${guest.last}_x`) }),
  ],
  'picks by the name on the badge': [
    form({
      'Full name': name,
      'Name on badge': (guest) => `${guest.last.slice(0, 3)}zy`,
      [AGAIN]: picks((guest) => `${guest.last.slice(0, 3)}zy`),
    }),
  ],
  'picks by badge and name': [
    form({
      'Your name': name,
      'Tick everyone you want to see again': picks((guest) => `${guest.badge} - ${guest.first}`),
    }),
  ],
  'guests and picks both with their badges': [
    form({ 'Who are you?': (guest) => `${guest.badge}. ${guest.name}`, Matches: picks(badge) }),
    { shown: (guest) => `${guest.badge}. ${guest.name}` },
  ],
  'an address and a first name': [
    form({ Timestamp: stamp, 'Email Address': email, 'First name': first, [AGAIN]: picks(first) }),
    { shown: first, contact: email },
  ],
  "a form's own ids": [
    form({ 'Submission ID': token, 'Respondent ID': (guest) => token(guest, 40), Name: name, [AGAIN]: picks(name) }),
  ],
  Typeform: [
    form({
      '#': token,
      "First things first, what's your name?": name,
      'Who caught your eye?': picks(name),
      'Start Date (UTC)': stamp,
      'Network ID': (guest) => token(guest, 9),
    }),
  ],
  'Microsoft Forms, with picks by badge': [
    form({
      ID: counter,
      'Start time': stamp,
      Email: () => 'anonymous',
      Name: () => '',
      'Your full name': name,
      'Your badge number': badge,
      'Which numbers would you like to see again?': (guest) => guest.picks.map((pick) => `${pick.badge};`).join(''),
    }),
  ],
  'badges beside ages and tables': [
    form({
      Name: name,
      Age: (guest) => 24 + guest.badge,
      Table: counter,
      Badge: badge,
      'Numbers ticked': picks(badge),
    }),
  ],
  'badges under a heading in a sentence': [
    form({ 'Your name': name, 'What number is on your sticker?': badge, Phone: phone, 'Yes to': picks(badge, ' ') }),
    { contact: phone },
  ],
  'badges with a letter': [
    form({
      Badge: (guest) => `${guest.isMan ? 'M' : 'F'}${guest.badge}`,
      Name: name,
      Ticks: picks((guest) => `${guest.isMan ? 'M' : 'F'}${guest.badge}`),
    }),
  ],
  'the same badges in both groups': [
    form(({ men, women }) => {
      const own = (guest) => (guest.isMan ? men : women).indexOf(guest) + 1;
      return { Name: name, Gender: gender('M', 'F'), Number: own, Email: email, 'Numbers I liked': picks(own) };
    }),
    { contact: email },
  ],
  'badges and two name columns': [
    form({
      'No.': badge,
      'First Name': first,
      'Last Name': last,
      'Interested in': picks((guest) => `#${guest.badge}`),
    }),
  ],
  'picks beside questions about the night': [
    form({
      Name: name,
      Badge: badge,
      [AGAIN]: picks(name),
      'How would you rate the evening?': inTurn(4, 5, 3),
      'Would you come to another of our nights?': inTurn('Yes', 'Yes', 'Maybe'),
      'How did you find us?': inTurn('Instagram', 'A friend', 'Poster'),
      'Ticket type': inTurn('Early bird', 'Standard', 'Standard', 'Standard'),
      'Any feedback?': inTurn('', 'Great fun', '', 'A bit loud', ''),
    }),
  ],
  'picks and friends': [
    form({ 'First name': first, 'Last name': last, 'Romantic interest': picks(first), 'Just friends': () => '' }),
  ],
  'picks and noes': [
    form({
      Guest: name,
      'Said yes to': picks(first),
      'Said no to': (guest) =>
        guest.dates
          .filter((date) => !guest.picks.includes(date))
          .map(first)
          .join(', '),
    }),
  ],
  ...Object.fromEntries(
    [
      'Who did you click with?',
      'Who would you like to go on a date with?',
      'Who do you want to meet again?',
      "I'd like to swap numbers with",
      'Select everyone you felt a connection with',
      'Selections',
      'Wants to see',
      'Yeses',
      'Keen on',
      'Who should we connect you with?',
      'Wen fandest du interessant?',
      'Vos coups de cœur',
      '¿Quién te ha gustado?',
      'Wie wil je nog eens zien?',
    ].map((heading) => [`picks under "${heading}"`, [form({ Name: name, Email: email, [heading]: picks(name) })]]),
  ),
  'a column for each pick': [
    form((night) => ({ Name: name, ...numbered(mostPicks(night), (at) => `Match ${at}`, nthPick(name)) })),
  ],
  'a column for each pick, by badge': [
    form((night) => ({ Name: name, Badge: badge, ...numbered(mostPicks(night), (at) => `Yes ${at}`, nthPick(badge)) })),
  ],
  'a column for each pick, under unknown headings': [
    form((night) => ({ Jina: name, ...numbered(mostPicks(night), (at) => `Mtu ${at}`, nthPick(first)) })),
    { answers: ['picks'] },
  ],
  'picks that run on to the right': [
    form((night) => ({ Name: name, ...numbered(mostPicks(night), (at) => (at > 1 ? '' : 'Liked'), nthPick(name)) })),
    { ordered: true },
  ],
  'a column for each guest': [
    (night) => [
      night.listed.map(name),
      ...Array.from({ length: mostPicks(night) }, (_, at) => night.listed.map((guest) => guest.picks[at]?.name ?? '')),
    ],
    { answers: ['picks'] },
  ],
  'a column for each guest, with picks by first name': [
    (night) => [
      night.guests.map(name),
      ...Array.from({ length: mostPicks(night) }, (_, at) => night.guests.map((guest) => guest.picks[at]?.first ?? '')),
    ],
    { answers: ['picks'] },
  ],
  'a row for each yes': [
    ({ guests }) => [
      ['First name', 'Last name', 'Wants to see again'],
      ...guests.flatMap((guest) =>
        (guest.picks.length > 0 ? guest.picks.map(name) : ['']).map((pick) => [guest.first, guest.last, pick]),
      ),
    ],
  ],
  'a grid with two name columns': [
    form(({ listed }) => ({
      Timestamp: stamp,
      'First name': first,
      'Last name': last,
      ...across(listed, (guest) => `See again? [${guest.name}]`, says()),
    })),
  ],
  'a grid of first names, with two name columns': [
    form(({ listed }) => ({
      'First name': first,
      Surname: last,
      Email: email,
      ...across(listed, (guest) => `Would you like to see ${guest.first} again?`, says()),
    })),
    { contact: email },
  ],
  'a grid of full names, answered under first names': [
    form(({ listed }) => ({ 'Your name': first, ...across(listed, (guest) => `Match? [${guest.name}]`, says()) })),
  ],
  'a grid of badges': [
    form(({ listed }) => ({
      Timestamp: stamp,
      Name: name,
      'Your number': badge,
      ...across(listed, (guest) => `See again? [${guest.badge}]`, says()),
    })),
  ],
  'a grid of badges with a word before each': [
    form(({ listed }) => ({
      Name: name,
      Badge: badge,
      ...across(listed, (guest) => `#${guest.badge}`, says('Y', 'N')),
    })),
  ],
  'a chart by badge, with names': [
    ({ listed }) => table(listed, { Badge: badge, Name: name, ...across(listed, badge, says('Y', 'N')) }),
  ],
  'a chart by badge, with names and contacts': [
    ({ listed }) =>
      table(listed, { '#': badge, First: first, Last: last, Phone: phone, ...across(listed, badge, says('x', '')) }),
    { contact: phone },
  ],
  'two charts by badge, with names': [
    ({ men, women }) => {
      const half = (own, other) => table(own, { No: badge, Name: name, ...across(other, badge, says('✓', '')) });
      return { Men: half(men, women), Women: half(women, men) };
    },
  ],
  'a chart of ones and noughts': [({ listed }) => chart(listed, listed, says(1, 0))],
  'two charts of ones': [
    ({ men, women }) => [...chart(men, women, says(1, 0), first), [], ...chart(women, men, says(1, 0), first)],
    { shown: first, ordered: true },
  ],
  'a chart with both answers in a cell': [
    ({ men, women }) => chart(women, men, (her, him) => `${says('Y', 'N')(her, him)}/${says('Y', 'N')(him, her)}`),
    { answers: ['both guests'] },
  ],
  'a chart with both answers in words': [
    ({ men, women }) => chart(men, women, (him, her) => `${says()(him, her)} / ${says()(her, him)}`),
    { answers: ['both guests'] },
  ],
  ...Object.fromEntries(
    ['8 Y', 'Y 8', '8/yes', 'Yes (8)', '8, yes', 'Y8', '8 - Yes'].map((sample) => [
      `a chart of cells like "${sample}"`,
      [
        ({ listed }) =>
          chart(listed, listed, (from, about) =>
            sample
              .replace('8', score(from, about))
              .replace(/yes|y/i, (yes) => says(yes, yes.length > 1 ? 'no' : 'N')(from, about)),
          ),
      ],
    ]),
  ),
  'ratings with a tick beside each yes': [
    dates({ Name: name, Date: their(name), Score: (from, about) => score(from, about) + says(' ✓', '')(from, about) }),
  ],
  'a name once for each block': [dates({ Guest: once(name), Date: their(name), 'See again?': says() })],
  'a name and an address once for each block': [
    dates({ Name: once(name), Email: once(email), Met: their(first), Score: score, 'Match?': says('Y', 'N') }),
    { contact: email },
  ],
  'a badge and a name once for each block': [
    dates({ Badge: once(badge), Name: once(name), 'Partner badge': their(badge), 'Again?': says() }),
  ],
  'blocks with a gap between them': [
    ({ guests }) => [
      ['Card of', 'Met', 'Yes or no'],
      ...guests.flatMap((guest) => [...datesOf([guest], { a: once(name), b: their(name), c: says() }).slice(1), []]),
    ],
  ],
  'a name on a line above each block': [
    ({ guests }) => [
      ['Guest', 'Date', 'Again?'],
      ...guests.flatMap((guest) => [
        [guest.name, '', ''],
        ...guest.dates.map((date) => ['', date.name, says()(guest, date)]),
      ]),
    ],
  ],
  'rows with two name columns, and dates by first name': [
    dates({ 'First name': first, 'Last name': last, Date: their(first), 'See again?': says() }),
  ],
  'rows with badges and names for both': [
    dates({ Badge: badge, Name: name, 'Date badge': their(badge), 'Date name': their(name), Decision: says() }),
  ],
  'rows with an address for the guest': [
    dates({ Email: email, 'Your name': name, 'Who did you meet?': their(first), Rating: score, 'Again?': says() }),
    { contact: email },
  ],
  'rows with a name, a badge, and the badge of the date': [
    dates({ 'Your name': name, 'Your number': badge, 'Their number': their(badge), 'Match?': says() }),
  ],
  'rows of ones and noughts': [dates({ From: name, To: their(name), Like: says(1, 0) })],
  'a row for each couple': [
    ({ men }) =>
      datesOf(men, {
        Man: name,
        Woman: their(name),
        'He said': says(),
        'She said': (him, her) => says()(her, him),
      }),
  ],
  'cards by badge, and a guest list': [
    ({ guests, listed }) => ({
      Cards: table(guests, { Badge: badge, Ticked: picks(badge) }),
      Guests: table(listed, { 'First name': first, 'Last name': last, Number: badge, Email: email }),
    }),
    { contact: email },
  ],
  'cards by first name, and a guest list': [
    ({ guests, listed }) => ({
      Guests: table(listed, { Name: name, Phone: phone }),
      Cards: table(guests, { Name: first, Liked: picks(first) }),
    }),
    { contact: phone },
  ],
  'cards by name, picks by badge, and a guest list': [
    ({ guests, listed }) => ({
      Responses: table(guests, { Timestamp: stamp, 'Your name': name, [AGAIN]: picks(badge) }),
      'Sign-ups': table(listed, { Badge: badge, Name: name, Email: email }),
    }),
    { contact: email },
  ],
  'responses by address, and a guest list': [
    ({ guests, listed }) => ({
      Responses: table(guests, { Timestamp: stamp, 'Email address': email, [AGAIN]: picks(name) }),
      Tickets: table(listed, { Name: name, Email: email }),
    }),
    { contact: email },
  ],
  'charts by first name, and a guest list': [
    ({ men, women, listed }) => ({
      Men: chart(men, women, says(), first),
      Women: chart(women, men, says(), first),
      Contacts: table(listed, { Name: name, Email: email }),
    }),
    { contact: email },
  ],
  'a form for each group': [
    ({ men, women }) => {
      const half = (own) => table(own, { 'First name': first, 'Last name': last, Email: email, [AGAIN]: picks(first) });
      return { Men: half(men), Women: half(women) };
    },
    { contact: email },
  ],
  'a form for each group, with picks by badge': [
    ({ men, women }) => {
      const half = (own) => table(own, { Name: name, Badge: badge, 'Numbers ticked': picks(badge) });
      return { Gents: half(men), Ladies: half(women) };
    },
  ],
  'more columns for picks than anyone needed': [
    form({ Name: name, ...numbered(20, (at) => `Yes ${at}`, nthPick(name)) }),
  ],
  'lists side by side': [
    sideBySide((group) => ({ [group]: name, 'Said yes to': picks(first, ' / ') }), 1),
    { ordered: true },
  ],
  'lists side by side, with no gap': [
    sideBySide((group) => ({ [group]: name, Email: email, [`${group}'s picks`]: picks(name) }), 0),
    { ordered: true, contact: email },
  ],
  'lists of badges side by side': [
    sideBySide((group) => ({ Badge: badge, [group]: name, Ticked: picks(badge) }), 1),
    { ordered: true },
  ],
  'numbered picks side by side': [
    (night) =>
      sideBySide(
        (group) => ({ [group]: name, ...numbered(mostPicks(night), (at) => `Yes ${at}`, nthPick(name)) }),
        2,
      )(night),
    { ordered: true },
  ],
  'picks that spell out the word for a badge': [
    form({ Name: name, 'Your number': badge, [AGAIN]: picks((guest) => `Number ${guest.badge}`) }),
  ],
  'picks that spell out the word for a badge, and a guest list': [
    ({ guests, listed }) => ({
      Antwoorden: table(guests, {
        'Jouw nummer': badge,
        'Wie wil je nog eens zien?': picks((guest) => `Nr. ${guest.badge}`),
        'Cijfer voor de avond': inTurn(7, 8, 9),
      }),
      Deelnemers: table(listed, { Nummer: badge, Naam: name }),
    }),
  ],
  'a chart of 1 and 0, with totals under labels that are not known': [
    ({ listed }) => {
      const yesesFor = (about) => listed.filter((guest) => guest.picks.includes(about)).length;
      const columns = {
        Nr: badge,
        Namn: name,
        ...across(listed, badge, says(1, 0)),
        Antal: ({ picks }) => picks.length,
      };
      return [...table(listed, columns), ['', 'Yhteensä', ...listed.map(yesesFor)]];
    },
    { ordered: true },
  ],
  'a wish that mentions the event': [
    form({ Name: name, "Who from tonight's event would you like to see again?": picks(name) }),
  ],
  'a wish for a drink': [form({ Name: name, 'Who would you go for a drink with?': picks(name) })],
  'a wish for a coffee': [form({ Name: name, 'Which of your dates would you meet for a coffee?': picks(name) })],
  'a decision that mentions the event': [
    dates({ Name: name, Date: their(name), Rating: score, 'Would you see them again after the event?': says() }),
  ],
  'a decision about a drink': [
    dates({ Name: name, Date: their(name), Rating: score, 'Would you go for a drink with them?': says() }),
  ],
  'several dates on a row': [
    form(({ men, women }) => {
      const count = Math.max(men.length, women.length);
      const said = (guest, at) => guest.dates[at] && says()(guest, guest.dates[at]);
      return {
        'First name': first,
        'Last name': last,
        ...numbered(
          count,
          (at) => `Date ${at} name`,
          (guest, at) => guest.dates[at]?.first,
        ),
        ...numbered(count, (at) => `Date ${at} again?`, said),
      };
    }),
  ],
};

// One night, written in each layout that organisers use. A night is { guests, dates, answer }, where `dates(guest)` lists
// whom they met and `answer(from, about)` is { rating, yes }.
import Papa from 'papaparse';

export const shuffled = (items, random) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

const word = ({ yes }) => (yes ? 'Yes' : 'No');
const pairsOf = ({ guests, dates }) => guests.flatMap((from) => dates(from).map((about) => [from, about]));
const cells = (night, from, people, cell) =>
  people.map((about) => (night.dates(from).includes(about) ? cell(night.answer(from, about)) : ''));
const form = (ratingHeading, decisionHeading) => (night) => [
  ['Your name', ...night.guests.map(ratingHeading), ...night.guests.map(decisionHeading)],
  ...night.guests.map((from) => [
    from,
    ...cells(night, from, night.guests, ({ rating }) => rating),
    ...cells(night, from, night.guests, word),
  ]),
];
const rows = (header) => (night) => [
  header,
  ...pairsOf(night).map(([from, about]) => [
    from,
    about,
    night.answer(from, about).rating,
    word(night.answer(from, about)),
  ]),
];
const dates = (headings) => (night) => {
  const most = Math.max(...night.guests.map((guest) => night.dates(guest).length));
  const date = (from, about) =>
    about ? [about, night.answer(from, about).rating, word(night.answer(from, about))] : ['', '', ''];
  const rounds = Array.from({ length: most }, (_, round) => round);
  return [
    ['Your name', ...rounds.flatMap((round) => headings(round + 1))],
    ...night.guests.map((from) => [from, ...rounds.flatMap((round) => date(from, night.dates(from)[round]))]),
  ];
};

/** Each gives a table whose rows and columns may come in any order. */
export const LAYOUTS = {
  rows: rows(['Name', 'Partner', 'Rating', 'See again?']),
  'rows in another language': rows(['Kuka', 'Kenet', 'Pisteet', 'Uudestaan']),
  'Google Forms': form(
    (name) => `Rate your date [${name}]`,
    (name) => `Meet again? [${name}]`,
  ),
  'a question for each person': form(
    (name) => `How was your date with ${name}?`,
    (name) => `Would you see ${name} again?`,
  ),
  Qualtrics: form(
    (name) => `Rating - ${name}`,
    (name) => `Second date - ${name}`,
  ),
  'several dates on a row': dates((round) => [`Date ${round} name`, `Date ${round} rating`, `Date ${round} again?`]),
  'a form with a list of yeses': (night) => [
    ['Your name', ...night.guests.map((name) => `Rating [${name}]`), 'Who would you like to see again?'],
    ...night.guests.map((from) => [
      from,
      ...cells(night, from, night.guests, ({ rating }) => rating),
      night
        .dates(from)
        .filter((about) => night.answer(from, about).yes)
        .join(', '),
    ]),
  ],
  'Microsoft Forms': form(
    (name) => name,
    (name) => `${name}2`,
  ),
  'numbered duplicate headers': dates((round) =>
    ['Partner', 'Rating', 'Match'].map((header) => header + (round > 1 ? round : '')),
  ),
  'both answers on a row': (night) => [
    ['Person A', 'Person B', 'Rating A', 'Rating B', 'A again?', 'B again?'],
    ...pairsOf(night)
      .filter(([a, b]) => a < b)
      .map(([a, b]) => [
        a,
        b,
        night.answer(a, b).rating,
        night.answer(b, a).rating,
        word(night.answer(a, b)),
        word(night.answer(b, a)),
      ]),
  ],
  'a square chart': (night) => [
    ['Guest', ...night.guests],
    ...night.guests.map((from) => [from, ...cells(night, from, night.guests, ({ rating, yes }) => (yes ? rating : 0))]),
  ],
};

const STRAYS = {
  Comments: (random) => ['', 'lovely', 'too loud in here', 'Great night!'][Math.floor(4 * random())],
  Table: (random) => 1 + Math.floor(9 * random()),
  'Response ID': (random) => `R_${Math.floor(1e9 * random()).toString(36)}`,
  Timestamp: () => '2026/03/06 21:10:00',
};

/** A table as CSV, with stray columns added and its rows and columns shuffled. */
export function messy([header, ...body], random) {
  const strays = Object.entries(STRAYS).filter(() => random() < 0.5);
  const table = [
    [...header, ...strays.map(([name]) => name)],
    ...shuffled(body, random).map((row) => [...row, ...strays.map(([, cell]) => cell(random))]),
  ];
  const order = shuffled([...table[0].keys()], random);
  return Papa.unparse(table.map((row) => order.map((column) => row[column])));
}

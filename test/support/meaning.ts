// One night of decisions, and ways to write it down and to answer what the reader asks about it.

import Papa from 'papaparse';
import { expect } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { parseOptions } from '../../lambda/input/options.ts';
import { RefusalError, read, solve } from '../../lib/index.ts';

export const MEN = ['Owen Pike', 'Rafi Stone', 'Theo Marsh', 'Victor Lund'];
export const WOMEN = ['Nadia Frost', 'Orla Quinn', 'Pippa Dale', 'Rhea Voss'];
export const GUESTS = [...MEN, ...WOMEN];
const [OWEN, RAFI, THEO, VICTOR, NADIA, ORLA, PIPPA, RHEA] = GUESTS;
const YESES = {
  [OWEN]: [NADIA, ORLA],
  [RAFI]: [ORLA, PIPPA, RHEA],
  [THEO]: [NADIA, RHEA],
  [VICTOR]: [PIPPA],
  [NADIA]: [OWEN, THEO, VICTOR],
  [ORLA]: [RAFI, THEO],
  [PIPPA]: [VICTOR, OWEN],
  [RHEA]: [RAFI, OWEN],
};

export const likes = (from, about) => YESES[from].includes(about);
export const datesOf = (guest) => (MEN.includes(guest) ? WOMEN : MEN);
export const picksOf = (guest) => YESES[guest];
export const pairOf = (...two) => two.sort().join(' + ');
export const EVERY_PAIR = MEN.flatMap((man) => WOMEN.map((woman) => pairOf(man, woman))).sort();
export const MUTUAL = MEN.flatMap((man) =>
  YESES[man].filter((woman) => likes(woman, man)).map((woman) => pairOf(man, woman)),
).sort();
export const without = (pairs, ...names) => pairs.filter((pair) => !names.every((name) => pair.includes(name)));

/** Each of these gives one cell of a date. */
export const worded = (yes, no) => (from, about) => (likes(from, about) ? yes : no);
export const yesOrNo = worded('Yes', 'No');
/** It has nothing to do with who likes whom. */
export const score = (from, about) => 3 + ((5 * GUESTS.indexOf(from) + 3 * GUESTS.indexOf(about)) % 7);
export const only =
  (who, theirs, others = '') =>
  (from, about) =>
    who.every((name, at) => name === [from, about][at]) ? theirs : others;

/** A row for each date. `columns` has a function for each heading. */
export const dateRows = (columns, people = ['Name', 'Partner']) => [
  [...people, ...Object.keys(columns)],
  ...GUESTS.flatMap((from) =>
    datesOf(from).map((about) => [from, about, ...Object.values(columns).map((cell) => cell(from, about))]),
  ),
];

/** A row for each guest, with a grid for each of `grids`, and then a column for each of `own`. */
export const formRows = (grids, own = {}, name = 'Your name') => [
  [
    name,
    ...Object.keys(grids).flatMap((title) => GUESTS.map((guest) => (title ? `${title} [${guest}]` : guest))),
    ...Object.keys(own),
  ],
  ...GUESTS.map((from) => [
    from,
    ...Object.values(grids).flatMap((cell) =>
      GUESTS.map((about) => (datesOf(from).includes(about) ? cell(from, about) : '')),
    ),
    ...Object.values(own).map((cell) => cell(from)),
  ]),
];

export const csv = (rows) => Papa.unparse(rows);

/** A cell is a value, or an object with its style. */
export const xlsx = (sheets) =>
  writeWorkbook(
    Object.entries(sheets).map(([sheet, rows]) => ({
      sheet,
      data: rows.map((row) => row.map((cell) => (cell === '' ? null : cell))),
    })),
  ).toBuffer();

/** Every pair who would get each other's contact, or none if the file is refused, and what is still asked. */
export async function outcomeOf(file, options = {}) {
  try {
    const input = await read(Array.isArray(file[0]) ? csv(file) : file, options);
    const { events, reading } = solve(input, { matches: 'all' });
    const pairs = events.flatMap(({ pairs, further, friends = [] }) => [...pairs, ...further, ...friends]);
    return {
      pairs: pairs.map(({ first, second }) => pairOf(first, second)).sort(),
      questions: reading.questions,
      events,
      reading,
      warnings: input.warnings.map(({ message }) => message),
    };
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    return { questions: error.reading?.questions ?? [], refusal: error.message };
  }
}

/** The file is refused with just these questions, all at once, and these answers then give these pairs. */
export async function expectAsked(file, answers, pairs) {
  const first = await outcomeOf(await file);
  expect(first.pairs).toBeUndefined();
  expect(
    first.questions.map(({ choices }, at) => (choices.includes(answers[at]) ? answers[at] : choices)),
    first.refusal,
  ).toEqual(answers);
  const means = first.questions.map(({ about }, at) => `${about}=${answers[at]}`).join('\n');
  expect(await outcomeOf(await file, parseOptions({ means }))).toMatchObject({ pairs, questions: [] });
}

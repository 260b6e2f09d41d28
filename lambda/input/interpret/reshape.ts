// Layouts that are read by first laying their cells out as an ordinary table.

import { nameKey } from '../../common/names.ts';
import type { Cell } from '../containers/cell.ts';
import { checkCellCount, Sheet } from '../containers/sheet.ts';
import type { Place } from '../findings.ts';
import { distinctIn, profile } from '../survey/profile.ts';
import { type Column, shareOf, type Table } from '../survey/table.ts';
import { wordsOf } from '../vocabulary/match.ts';
import { readHeadings } from './headings.ts';
import { followsName } from './roles.ts';

const SAMPLE_ROWS = 500;
const MOST_COLUMNS = 30;
const MOST_HEADINGS = 5_000;
const EMAIL = /[^\s:,;<(]+@[^\s,;>)]+/;

/** A cell of the file, or a text that stands for one. */
type Origin = { readonly sheet: Sheet; readonly row: number; readonly column: number } | string | undefined;

/** Cells from elsewhere. A message about one still points at where it was. */
class Reshaped extends Sheet {
  private readonly origins: readonly (readonly Origin[])[];
  private readonly header: Place;

  constructor(first: Table, sources: readonly Sheet[], rows: readonly (readonly Origin[])[]) {
    super(sources.length === 1 ? first.sheet.name : undefined);
    this.madeFrom = sources;
    this.origins = rows;
    this.header = first.sheet.placeOf(first.line);
    rows.forEach((origins, at) => {
      const texts = Array.from(origins, (origin = '', column) => {
        if (typeof origin === 'string') return origin;
        const mark = origin.sheet.markAt(origin.sheet.lineOf(origin.row), origin.column);
        if (mark) this.mark(at + 2, column, mark);
        return origin.sheet.cell(origin.row, origin.column).raw;
      });
      this.addRow(at + 2, texts);
    });
  }

  override placeOf(line: number, column = -1): Place {
    const origins = this.origins[line - 2] ?? [];
    const origin = [origins[column], ...origins].find((own) => typeof own === 'object');
    if (!origin) return this.header;
    return origin.sheet.placeOf(
      origin.sheet.lineOf(origin.row),
      origin === origins[column] ? origin.column : undefined,
    );
  }
}

/** The tables, with a row for each question, a card for each guest and bare pairs of names made ordinary. */
export function reshaped(tables: readonly Table[]): Table[] {
  const narrow = tables.filter(({ columns, sheet }) => columns.length <= MOST_COLUMNS && !sheet.fields);
  const names = new Map(narrow.flatMap(namesIn).map(({ key, text }) => [key, text]));
  return withCardsJoined(tables, names).map(
    (table) =>
      turnedOnItsSide(table) ??
      (narrow.includes(table) ? (withQuestionsAcross(table, names) ?? withHeaderAsRow(table, tables)) : table),
  );
}

function textColumns({ columns }: Table): Column[] {
  return columns.filter(({ holds }) => holds === 'text');
}

function sampleOf(table: Table): Table {
  return { ...table, rows: table.rows.subarray(0, SAMPLE_ROWS) };
}

function valuesOf(table: Table, column: Column): Cell[] {
  return distinctIn(sampleOf(table), [column], SAMPLE_ROWS).map(({ cell }) => cell);
}

function namesIn(table: Table): Cell[] {
  return textColumns(table).flatMap((column) => valuesOf(table, column));
}

function tableOf(first: Table, sources: readonly Sheet[], title: string, headers: string[], rows: Origin[][]): Table {
  checkCellCount(rows.length * headers.length);
  const sheet = new Reshaped(first, sources, rows);
  return profile({ sheet, title, line: 1, headers, rows: new Int32Array(sheet.height).map((_, row) => row) });
}

/** Tables with the same headers, each under a guest's name and listing only other guests, are those guests' cards. */
function withCardsJoined(tables: readonly Table[], names: ReadonlyMap<string, string>): readonly Table[] {
  const headersOf = ({ columns }: Table): string => columns.map(({ header }) => nameKey(header)).join();
  const sets = new Map<string, Table[]>();
  for (const table of tables) sets.get(headersOf(table))?.push(table) ?? sets.set(headersOf(table), [table]);
  const cards = [...sets.values()].find(({ length }) => length > 1 && 2 * length > tables.length);
  if (!cards || cards[0].columns.length > MOST_COLUMNS) return tables;

  const owners = cards.map((card) => ownerOf(card, names));
  const keys = new Set(owners.flatMap((owner) => (owner ? [nameKey(owner)] : [])));
  const columnsOfOwners = (card: Table): number =>
    textColumns(card).filter((column) => valuesOf(card, column).some(({ key }) => keys.has(key))).length;
  if (2 * keys.size <= cards.length || shareOf(cards, (card) => columnsOfOwners(card) === 1) <= 0.5) return tables;
  const rows = cards.flatMap(({ sheet, title, columns, rows: own }, at) =>
    Array.from(own, (row): Origin[] => [
      owners[at] ?? sheet.name ?? title,
      ...columns.map(({ index }) => ({ sheet, row, column: index })),
      EMAIL.exec(title)?.[0],
    ]),
  );
  const hasEmails = rows.some((row) => row.at(-1));
  const headers = ['Rater', ...cards[0].columns.map(({ header }) => header), ...(hasEmails ? ['Email'] : [])];
  const joined = tableOf(cards[0], [...new Set(cards.map(({ sheet }) => sheet))], '', headers, rows);
  return [joined, ...tables.filter((table) => !cards.includes(table))];
}

/** The one guest whom a table's worksheet or title names, and its rows don't. */
function ownerOf(table: Table, names: ReadonlyMap<string, string>): string | undefined {
  const own = new Set(namesIn(table).map(({ key }) => key));
  for (const label of [table.title, table.sheet.name ?? ''].filter(Boolean)) {
    const exact = names.get(nameKey(label));
    if (exact && !own.has(nameKey(label))) return exact;
    const words = label.split(/[^\p{L}\p{N}\p{M}]+/u).slice(0, MOST_COLUMNS);
    const runs = words.flatMap((_, start) =>
      [3, 2, 1].map((length) => nameKey(words.slice(start, start + length).join(' '))),
    );
    const named = runs.find((key) => names.has(key) && !own.has(key));
    if (named) return names.get(named);
    const alike = [...names].filter(([key, name]) => !own.has(key) && nameKey(name.split(' ')[0]) === nameKey(label));
    if (alike.length === 1) return alike[0][1];
  }
  return undefined;
}

/** A row for each question becomes a column for each, as the form would have been exported. */
function withQuestionsAcross(table: Table, names: ReadonlyMap<string, string>): Table | undefined {
  const { sheet, columns } = table;
  const question = columns.length > 2 && textColumns(table).find((column) => holdsQuestions(table, column, names));
  if (!question) return undefined;
  const rest = columns.filter((column) => column !== question && followsName(table, column, [question]) === 'no');
  const answer = rest.findLast(
    ({ index, holds, headerKinds }) => index > question.index && holds !== 'times' && !headerKinds.has('contact'),
  );
  const whose = rest.filter((column) => column !== answer && column.holds !== 'times');
  const keyAt = (row: number): string => whose.map(({ index }) => sheet.cell(row, index).key).join('\n');
  const headings = distinctIn(table, [question], MOST_HEADINGS).map(({ cell }) => cell);
  const sample = sampleOf(table).rows;
  const repeats = new Set(Array.from(sample, keyAt)).size <= sample.length / 2 + 1;
  if (!answer || whose.length === 0 || !repeats || headings.length === MOST_HEADINGS) return undefined;

  const placeOf = new Map(headings.map(({ key }, at) => [key, whose.length + at]));
  const rows: Origin[][] = [];
  const latest = new Map<string, Origin[]>();
  for (const row of table.rows) {
    const place = placeOf.get(sheet.cell(row, question.index).key);
    if (place === undefined) continue;
    let origins = latest.get(keyAt(row));
    // A question that is answered again starts another response.
    if (!origins || origins[place]) {
      origins = whose.map(({ index }) => ({ sheet, row, column: index }));
      latest.set(keyAt(row), origins);
      rows.push(origins);
    }
    origins[place] = { sheet, row, column: answer.index };
  }
  return tableOf(
    table,
    [sheet],
    table.title,
    [...whose.map(({ header }) => header), ...headings.map(({ text }) => text)],
    rows,
  );
}

/** Questions down the side, each about one of the guests across the top, who are then the ones answering. */
function turnedOnItsSide(table: Table): Table | undefined {
  const { sheet, rows } = table;
  const [side, ...across] = table.columns;
  if (side?.holds !== 'text' || across.length < 2 || rows.length > MOST_HEADINGS || sheet.fields) return undefined;
  const guests = new Set(across.map(({ header }) => nameKey(header)));
  const questions = Array.from(rows, (row) => sheet.cell(row, side.index).text);
  const headings = readHeadings(
    questions.slice(0, SAMPLE_ROWS).map((header) => ({ ...side, header })),
    (key) => guests.has(key),
  );
  const subjects = new Set(
    headings.filter(({ question, name }) => question !== '' && guests.has(nameKey(name))).map(({ name }) => name),
  );
  // Full names under a row of first names are no questions, even if they share a surname.
  if (
    subjects.size < 2 ||
    shareOf(headings, ({ question }) => /[ ?]/.test(question) || wordsOf(question).has('wish')) <= 0.5
  )
    return undefined;
  const turned = across.map(({ header, index }): Origin[] => [
    header,
    ...Array.from(rows, (row) => ({ sheet, row, column: index })),
  ]);
  return tableOf(table, [sheet], table.title, ['Rater', ...questions], turned);
}

/** Its heading says so, or its cells are questions, or the same wording around one guest's name after another. */
function holdsQuestions(table: Table, column: Column, names: ReadonlyMap<string, string>): boolean {
  if (column.counts.text < 0.9 * table.rows.length) return false;
  const values = valuesOf(table, column);
  if (values.length < 2) return false;
  if (wordsOf(column.header).are('question') || shareOf(values, ({ text }) => text.endsWith('?')) >= 0.5) return true;
  if (column.headerKinds.size > 0 || !values.some(({ text }) => text.includes(' '))) return false;
  const own = new Set(values.map(({ key }) => key));
  const elsewhere = new Set(
    textColumns(table).flatMap((other) => (other === column ? [] : valuesOf(table, other).map(({ key }) => key))),
  );
  if (values.some(({ key }) => elsewhere.has(key))) return false;
  const headings = readHeadings(
    values.map(({ text }) => ({ ...column, header: text })),
    (key) => names.has(key) && !own.has(key),
  );
  // "… Lee" is a surname, which has a column of its own.
  return shareOf(headings, ({ question }) => question !== '' && !names.has(nameKey(question))) > 0.5;
}

/** In a bare list of pairs, the first pair looks like a header. */
function withHeaderAsRow(table: Table, tables: readonly Table[]): Table {
  const { sheet, columns, line } = table;
  const isBare = tables.length > 1 && columns.every(({ holds }) => holds === 'text' || holds === 'nothing');
  if (!isBare || columns.length < 2) return table;
  const guests = new Set(tables.flatMap((other) => (other === table ? [] : namesIn(other).map(({ key }) => key))));
  if (!columns.slice(0, 2).every(({ header }) => guests.has(nameKey(header)))) return table;
  let row = 0;
  while (sheet.lineOf(row) < line) row++;
  const headed = profile({ ...table, headers: [], rows: Int32Array.of(row, ...table.rows) });
  return { ...headed, columns: headed.columns.filter(({ index }) => columns.some((own) => own.index === index)) };
}

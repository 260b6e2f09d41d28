// Layouts that are read by first laying their cells out as an ordinary table.

import { nameKey } from '../../common/names.ts';
import { groupBy, shareOf } from '../collections.ts';
import { indexOfNames, spellingOf } from '../guests/name-index.ts';
import { namesInList } from '../layout/lists.ts';
import type { Questions } from '../questions.ts';
import { listsOtherHeadings } from '../tables/find-tables.ts';
import { headersOf, profile, type Table } from '../tables/table.ts';
import { withoutCounter } from '../vocabulary/phrases.ts';
import { turnedOnItsSide, withQuestionsAcross } from './question-rows.ts';
import { MOST_COLUMNS, namesIn, type Origin, tableOf, textColumns, turned, valuesOf } from './reshaped-table.ts';
import { splitIntoTwoCharts } from './two-answers.ts';

const EMAIL = /[^\s:,;<(]+@[^\s,;>)]+/;

/** The tables, with those in an unusual layout made ordinary. */
export function reshaped(tables: readonly Table[], questions: Questions): Table[] {
  const narrow = tables.filter(({ columns, sheet }) => columns.length <= MOST_COLUMNS && !sheet.fields);
  const names = new Map(narrow.flatMap(namesIn).map(({ key, text }) => [key, text]));
  return withCardsJoined(tables, names).flatMap(
    (table) =>
      withoutCopiedLists(table) ??
      (listsOtherHeadings(table, tables) ? withRowForEachGuest(table) : undefined) ??
      splitIntoTwoCharts(table, questions) ??
      turnedOnItsSide(table) ??
      (narrow.includes(table) ? (withQuestionsAcross(table, names) ?? withHeaderAsRow(table, tables)) : table),
  );
}

/** A column for each guest, with their picks below, becomes a row for each. */
function withRowForEachGuest(table: Table): Table {
  const { rows, title } = table;
  const headers = Array.from(rows, (_, at) => `${withoutCounter(title) || 'Names below each guest'} ${at + 1}`);
  return turned(
    table,
    table.columns.filter(({ header }) => header !== ''),
    ['Rater', ...headers],
  );
}

/** Some forms export a list of picks, and then the same again as a true or false for each name. */
function withoutCopiedLists(table: Table): Table | undefined {
  const { sheet, rows, columns } = table;
  const lists = textColumns(table)
    .filter(({ header }) => header !== '')
    .slice(0, MOST_COLUMNS);
  const copies = lists.flatMap((list) => {
    const boxes = columns.filter(({ header, holds }) => holds === 'decisions' && header.startsWith(`${list.header} `));
    const names = boxes.map(({ header }) => nameKey(header.slice(list.header.length)).replace(/^[([:-]|[)\]]$/g, ''));
    const guests = indexOfNames(names.map(spellingOf));
    const agrees = (row: number): boolean => {
      const picked = new Set(namesInList(table, list.at(row), guests).map(({ key }) => key));
      return boxes.every(({ index }, at) => (sheet.cell(row, index).said === 'yes') === picked.has(names[at]));
    };
    return boxes.length > 1 && rows.every(agrees) ? boxes : [];
  });
  return copies.length > 0 ? { ...table, columns: columns.filter((column) => !copies.includes(column)) } : undefined;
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

/** Tables with the same headers, each under a guest's name and listing only other guests, are those guests' cards. */
function withCardsJoined(tables: readonly Table[], names: ReadonlyMap<string, string>): readonly Table[] {
  const sets = groupBy(tables, headersOf);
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

// Layouts that are read by first laying their cells out as an ordinary table.

import { nameKey } from '../../common/names.ts';
import { indexOfNames, spellingOf } from '../guests/name-index.ts';
import { namesInList } from '../layout/lists.ts';
import type { Questions } from '../questions.ts';
import { listsOtherHeadings } from '../tables/find-tables.ts';
import { profile, type Table } from '../tables/table.ts';
import { withoutCounter } from '../vocabulary/phrases.ts';
import { withCardsJoined } from './cards.ts';
import { MOST_COLUMNS, namesIn, textColumns, turned } from './cells.ts';
import { turnedOnItsSide, withQuestionsAcross } from './question-rows.ts';
import { splitIntoTwoCharts } from './two-answers.ts';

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
      const picked = new Set(namesInList(table, sheet.cell(row, list.index), guests).map(({ key }) => key));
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

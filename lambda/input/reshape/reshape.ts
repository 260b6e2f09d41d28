// Layouts that are read by first laying their cells out as an ordinary table.

import { nameKey } from '../../common/names.ts';
import { profile } from '../survey/profile.ts';
import type { Table } from '../survey/table.ts';

import { withCardsJoined } from './cards.ts';
import { MOST_COLUMNS, namesIn } from './cells.ts';
import { turnedOnItsSide, withQuestionsAcross } from './question-rows.ts';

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

import type { Sheet } from '../containers/sheet.ts';
import { readLettersAsNames } from './letters.ts';
import { profile } from './profile.ts';
import { splitSideBySide } from './side-by-side.ts';
import { stackedBlocks } from './stacked.ts';
import type { Table } from './table.ts';

/** Cuts a sheet into its tables, and profiles each column. It decides nothing about what they mean. */
export function survey(sheet: Sheet): Table[] {
  readLettersAsNames(sheet);
  if (!sheet.fields) return stackedBlocks(sheet).map(profile).flatMap(splitSideBySide);
  const rows = new Int32Array(sheet.height).map((_, row) => row);
  return [profile({ sheet, title: '', line: 1, headers: sheet.fields, rows })];
}

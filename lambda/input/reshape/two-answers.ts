import { quote } from '../../common/wording.ts';
import { shareOf } from '../collections.ts';
import { Cell } from '../containers/cell.ts';
import { indexOfNames, isAmong, spellingOf } from '../guests/name-index.ts';
import { MOST_EXAMPLES } from '../meaning/examples.ts';
import type { Questions } from '../questions.ts';
import { distinctIn, sampleOf, type Table } from '../tables/table.ts';
import { ratingAndDecisionIn } from '../tables/unclear-cells.ts';
import { MOST_COLUMNS, MOST_VALUES, tableOf, turned, valuesOf } from './reshaped-table.ts';

/** One chart with both guests' answers in each cell, as "Y/N" or "7/9", becomes a chart for each group. */
export function splitIntoTwoCharts(table: Table, questions: Questions): Table[] | undefined {
  const { sheet, rows, columns } = table;
  const firstRows = sampleOf(table, MOST_COLUMNS);
  const across = columns.filter(
    (column) => shareOf(valuesOf(firstRows, column), (cell) => halvesOf(cell).length === 2) > 0.5,
  );
  if (across.length < 2 || 2 * across.length < columns.length) return undefined;
  const others = columns.filter((column) => !across.includes(column));
  const side = others.find(({ holds }) => holds === 'text') ?? others[0];
  // Scores such as "7/10" all end alike, and in a square chart each guest has a row of their own.
  const found = distinctIn(firstRows, across, MOST_VALUES);
  const isOutOf = found.every(({ cell }) => cell.kind === 'number');
  const down = indexOfNames(side ? valuesOf(table, side) : []);
  if (!side || isOutOf || shareOf(across, ({ header }) => isAmong(spellingOf(header), down)) > 0.5) return undefined;

  const [{ cell, row, column }] = found;
  const answer = questions.ask({
    about: 'two answers in a cell',
    text: `Cells such as ${quote(cell.text)} hold two answers. Is one from the guest down the side, and the other from the guest across the top?`,
    choices: ['both guests', 'one guest'],
    place: sheet.placeOfRow(row, column.index),
    cells: found.slice(0, MOST_EXAMPLES).map((own) => sheet.placeOfRow(own.row, own.column.index)),
    canWait: true,
  });
  if (answer === 'one guest') return undefined;
  const firstHalves = Array.from(rows, (own) =>
    columns.map((each) => {
      const part = across.includes(each) ? halvesOf(each.at(own))[0] : undefined;
      return { sheet, row: own, column: each.index, part };
    }),
  );
  const names = Array.from(rows, (own) => side.at(own).text);
  return [
    tableOf(
      table,
      [sheet],
      table.title,
      columns.map(({ header }) => header),
      firstHalves,
    ),
    turned(table, across, ['', ...names], (own) => halvesOf(own)[1] ?? ''),
  ];
}

/** The two answers in a cell, or nothing if it doesn't hold two. */
function halvesOf({ text, kind }: Cell): string[] {
  const halves = text.split(text.includes('/') || kind !== 'text' ? '/' : /[|,] ?| - | /).map((half) => half.trim());
  const isAnswer = (half: Cell): boolean => half.isAnswer || half.isBlank || ratingAndDecisionIn(half) !== undefined;
  return halves.length === 2 && halves.every((half) => isAnswer(new Cell(half))) ? halves : [];
}

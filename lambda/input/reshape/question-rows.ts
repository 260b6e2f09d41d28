import { nameKey } from '../../common/names.ts';
import { shareOf } from '../collections.ts';
import { readHeadings } from '../layout/headings.ts';
import { followsName } from '../layout/roles.ts';
import { type Column, distinctIn, sampleOf, type Table } from '../tables/table.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { MOST_VALUES, type Origin, tableOf, textColumns, turned, valuesOf } from './reshaped-table.ts';

const MOST_HEADINGS = 5_000;

/** A row for each question becomes a column for each, as the form would have been exported. */
export function withQuestionsAcross(table: Table, names: ReadonlyMap<string, string>): Table | undefined {
  const { sheet, columns } = table;
  const question = columns.length > 2 && textColumns(table).find((column) => holdsQuestions(table, column, names));
  if (!question) return undefined;
  const rest = columns.filter((column) => column !== question && followsName(table, column, [question]) === 'no');
  const answer = rest.findLast(
    ({ index, holds, headerKinds }) => index > question.index && holds !== 'times' && !headerKinds.has('contact'),
  );
  const whose = rest.filter((column) => column !== answer && column.holds !== 'times');
  const keyAt = (row: number): string => whose.map((column) => column.at(row).key).join('\n');
  const headings = distinctIn(table, [question], MOST_HEADINGS).map(({ cell }) => cell);
  const sample = sampleOf(table, MOST_VALUES).rows;
  const repeats = new Set(Array.from(sample, keyAt)).size <= sample.length / 2 + 1;
  if (!answer || whose.length === 0 || !repeats || headings.length === MOST_HEADINGS) return undefined;

  const placeOf = new Map(headings.map(({ key }, at) => [key, whose.length + at]));
  const rows: Origin[][] = [];
  const latest = new Map<string, Origin[]>();
  for (const row of table.rows) {
    const place = placeOf.get(question.at(row).key);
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
export function turnedOnItsSide(table: Table): Table | undefined {
  const { sheet, rows } = table;
  const [side, ...across] = table.columns;
  if (side?.holds !== 'text' || across.length < 2 || rows.length > MOST_HEADINGS || sheet.fields) return undefined;
  const guests = new Set(across.map(({ header }) => nameKey(header)));
  const questions = Array.from(rows, (row) => side.at(row).text);
  const headings = readHeadings(
    questions.slice(0, MOST_VALUES).map((header) => ({ ...side, header })),
    (name) => guests.has(nameKey(name)),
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
  return turned(table, across, ['Rater', ...questions]);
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
    (name) => names.has(nameKey(name)) && !own.has(nameKey(name)),
  );
  // "… Lee" is a surname, which has a column of its own.
  return shareOf(headings, ({ question }) => question !== '' && !names.has(nameKey(question))) > 0.5;
}

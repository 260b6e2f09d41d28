import { nameKey } from '../../common/names.ts';
import { listed, quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { COLUMN_ROLES, type ColumnRole } from '../../matching/reading.ts';
import { shareAmong } from '../collections.ts';
import type { Sheet } from '../containers/sheet.ts';
import { columnLetters, type Findings } from '../findings.ts';
import { holdsHandles } from '../guests/contacts.ts';
import type { NameIndex } from '../guests/name-index.ts';
import type { Columns } from '../options.ts';
import { headed, placeOfHeader, sourcesOf, type Table } from '../tables/table.ts';
import { ColumnOption } from './column-option.ts';
import { participantsOf } from './participants.ts';
import type { OwnColumns, Plan, Shape } from './plan.ts';

const LAYOUTS = 'a row for each rating, two charts, or responses from Google Forms or Microsoft Forms';

/** Refuses a file whose tables lack a column that was asked for, or can't be entered whatever they mean. */
export function checkShapes(
  shapes: readonly Shape[],
  tables: readonly Table[],
  columns: Columns,
  findings: Findings,
): void {
  const missing = COLUMN_ROLES.filter((role) => columns[role] !== undefined && !isFound(role, shapes, tables, columns));
  if (missing.length > 0) {
    const asked = missing.map((role) => `${quote(columns[role] ?? '')} for ${role}`);
    throw findings.refusal(`No table has the columns that were asked for: ${listed(asked)}.`);
  }
  for (const { message, place } of shapes.flatMap(({ notes }) => notes.filter(({ refuses }) => refuses)))
    findings.problem(message, place);
  findings.refuseIfProblems();
}

/** Says what the plans leave out, and refuses those that make no event. */
export function checkPlans(
  { plans, rosters, tables }: { plans: readonly Plan[]; rosters: readonly OwnColumns[]; tables: readonly Table[] },
  guests: NameIndex<string>,
  sheets: readonly Sheet[],
  findings: Findings,
): void {
  if (plans.length === 0) throw whyNot(sheets, tables, findings);
  for (const { message, place } of plans.flatMap(({ notes }) => notes)) findings.warn(message, place);
  const isOneWay = (): boolean => {
    const { raters, rated } = participantsOf(plans, guests);
    return rated.size > 0 && shareAmong(rated, raters) === 0;
  };
  const [{ layout, unconfirmed, time, rater }] = plans;
  const mayBeHalf = plans.length === 1 && rosters.length === 0 && (unconfirmed || (layout === 'grid' && !time));
  if (mayBeHalf && isOneWay()) {
    const message =
      rater[0].holds === 'contacts'
        ? `No column holds its rater's name, and nobody is rated by what is under ${quote(rater[0].header)}. Add a column of names, or a guest list.`
        : "Nobody who is rated here gives any ratings. Expected both groups' ratings: add the other group's chart or file.";
    const advice = layout === 'grid' ? '' : useColumns(plans[0].table);
    throw findings.refusal(message + advice, placeOfHeader(plans[0].table));
  }

  const used = [...plans, ...rosters].map(({ table }) => table);
  for (const sheet of sheets.filter((own) => own.height > 0 && !used.some((table) => sourcesOf(table).includes(own)))) {
    findings.warn(`The worksheet ${quote(sheet.name ?? '')} was not read as ratings.`, {}, 'worksheet');
  }
  for (const table of tables.filter(({ columns: own }) => !used.some((other) => other.columns === own))) {
    const isBesideOthers = used.some(({ sheet }) => sheet === table.sheet);
    if (isBesideOthers)
      findings.warn('This table was not read as ratings.', placeOfHeader(table, table.columns[0]), 'table');
  }
}

function isFound(role: ColumnRole, shapes: readonly Shape[], tables: readonly Table[], columns: Columns): boolean {
  const isQuestion = shapes.some(({ slots }) =>
    slots.some(({ gives, topic }) => gives === role && nameKey(topic.title).startsWith(nameKey(columns[role] ?? ''))),
  );
  return (
    isQuestion ||
    tables.map((table) => new ColumnOption(table, columns)).some((chosen) => chosen.isNone(role) || chosen.column(role))
  );
}

/** The likeliest reason that no table could be read. */
function whyNot(sheets: readonly Sheet[], tables: readonly Table[], findings: Findings): Error {
  const sheet = sheets.find(({ height }) => height > 0);
  if (!sheet) return findings.refusal(`The file is empty. Expected ${LAYOUTS}.`);
  const [table] = tables.toSorted((a, b) => b.rows.length - a.rows.length);
  if (table?.rows.length === 0) {
    const isForm = table.columns.some(({ header }) => header.endsWith(']'));
    return findings.refusal(
      isForm ? 'The form has a header, but no responses below it.' : 'The table has a header, but no ratings below it.',
    );
  }
  const [empty] = (['rater', 'rated', 'rating'] as const).flatMap((kind) =>
    headed(table?.columns ?? [], kind).filter(({ holds }) => holds === 'nothing'),
  );
  if (empty) return findings.refusal(`The column ${quote(empty.header)} is empty.`, placeOfHeader(table, empty));
  const texts = table?.columns.filter(({ holds }) => holds === 'text') ?? [];
  if (texts.length > 2 && table.rows.length > 1) {
    const { text } = table.sheet.cell(table.rows[0], texts[texts.length - 1].index);
    const message = `No column holds answers that can be understood, such as ratings, or yes and no. Found words like ${quote(text)}.`;
    return findings.refusal(message + useColumns(table), placeOfHeader(table, texts.at(-1)));
  }
  const found = quote(
    sheet
      .cellsOf(0)
      .slice(0, 20)
      .map(({ text }) => text)
      .join(','),
  );
  const message = `Found ${found}, and nothing that shows who rated whom. Expected ${LAYOUTS}.`;
  return findings.refusal(message + (table ? useColumns(table) : ''), { sheet: sheet.name, line: sheet.lineOf(0) });
}

/** Says how to name the columns, with the letters that are likeliest for a list of picks. */
function useColumns(table: Table): string {
  const texts = table.columns.filter((column) => column.holds === 'text' && !holdsHandles(table, column));
  const rater = headed(texts, 'rater')[0] ?? texts[0];
  const picks = texts.findLast((column) => column !== rater);
  const [who, whom] = [rater?.index ?? 0, picks?.index ?? 1].map(columnLetters);
  const forLists = `rater=${who},decision=${whom}, if column ${who} has each guest and column ${whom} those they picked`;
  return useOption('columns', `${forLists}. For a row for each date, give rater, rated, and rating or decision`);
}

import { nameKey } from '../common/names.ts';
import { listed, quote } from '../common/wording.ts';
import type { Cell } from './containers/cell.ts';
import { filesIn, sheetsOf } from './containers/files.ts';
import type { Sheet } from './containers/sheet.ts';
import { Findings } from './findings.ts';
import { overLimit } from './limits.ts';
import { type HeaderKind, kindsOf } from './survey/header-words.ts';

const MOST_TITLE_ROWS = 5;
const EVERYONE = /^(any(one|body)?|all|every(one|body)|both|either|no preference)$/i;
/** The ways in which one list may write the same group, as with "Woman" and "Women". */
const SAME_GROUP = [/^(m|man|men|males?)$/, /^(f|w|woman|women|females?)$/, /^(nb|non-?binary(people)?)$/];

export interface ListedGuest {
  readonly name: string;
  readonly contact?: string;
  readonly group?: string;
  readonly seeks?: readonly string[];
}

interface Roles {
  readonly name: readonly number[];
  readonly contact: readonly number[];
  readonly group?: number;
  readonly seeks?: number;
}

/** Reads who is coming, from a spreadsheet or from names typed a line each. */
export async function readGuestList(
  bytes: Buffer,
  mostGuests: number,
): Promise<{ guests: ListedGuest[]; warnings: string[] }> {
  const findings = new Findings();
  const sheets = await sheetsOf(filesIn({ bytes }, findings), findings);
  const visible = sheets.filter(({ setAside, height }) => !setAside && height > 0);
  const sheet = visible.find((own) => headerOf(own).cells.length > 0) ?? visible[0];
  if (!sheet) throw findings.refusal('The guest list is empty. Expected a name on each line.');
  const { cells: header, body } = headerOf(sheet);
  if (sheet.height - body > mostGuests)
    throw overLimit(`The list has ${sheet.height - body} rows`, `${mostGuests} guests`);
  const rows = Array.from({ length: sheet.height - body }, (_, row) => sheet.cellsOf(body + row));
  const roles = rolesOf(header, rows);

  const textsAt = (row: readonly Cell[], columns: readonly (number | undefined)[]): string[] =>
    columns.flatMap((column) => (column === undefined ? [] : row[column]?.text || []));
  const groups = [...new Set(rows.flatMap((row) => textsAt(row, [roles.group])))];
  const guests = rows.map((row, index): ListedGuest => {
    const name = textsAt(row, roles.name).join(' ');
    if (!name) findings.problem('Found no name.', sheet.placeOf(sheet.lineOf(body + index), roles.name[0]), 'no name');
    const [group] = textsAt(row, [roles.group]);
    const [seeks] = textsAt(row, [roles.seeks]);
    return {
      name,
      contact: textsAt(row, roles.contact)[0],
      group: group && groupMeant(group, groups),
      seeks: seeks ? groupsSought(seeks, groups) : undefined,
    };
  });
  findings.refuseIfProblems();

  const used = [...roles.name, ...roles.contact, roles.group, roles.seeks];
  const unused = header.filter((text, column) => text && !used.includes(column));
  if (unused.length > 0)
    findings.warn(`Left out: ${listed(unused.map(quote))}. Columns called Group and Seeks say who meets whom.`);
  for (const other of visible.filter((own) => own !== sheet))
    findings.warn(`The worksheet ${quote(other.name ?? '')} was left out.`);
  return { guests, warnings: findings.warnings.map(({ message }) => message) };
}

function headerOf(sheet: Sheet): { cells: readonly string[]; body: number } {
  if (sheet.fields) return { cells: sheet.fields, body: 0 };
  for (let row = 0; row < Math.min(MOST_TITLE_ROWS, sheet.height); row++) {
    const cells = sheet.cellsOf(row);
    const isHeader = cells.some(({ text }) =>
      (['rater', 'firstName', 'contact', 'group'] as const).some((kind) => kindsOf(text).has(kind)),
    );
    if (isHeader && !cells.some(({ kind }) => kind === 'contact'))
      return { cells: cells.map(({ text }) => text), body: row + 1 };
  }
  return { cells: [], body: 0 };
}

/** By the header where there is one. With none, the columns of text are the name, the group and whom they seek. */
function rolesOf(header: readonly string[], rows: readonly (readonly Cell[])[]): Roles {
  const columns = [...Array(Math.max(header.length, ...rows.map(({ length }) => length))).keys()];
  const holding = (test: (cell: Cell) => boolean): number[] =>
    columns.filter(
      (column) =>
        rows.filter((row) => row[column] && test(row[column])).length >
        rows.filter((row) => row[column]?.text).length / 2,
    );
  const headed = (kind: HeaderKind): number[] => columns.filter((column) => kindsOf(header[column] ?? '').has(kind));
  const contact = [
    ...new Set([...headed('contact'), ...holding(({ kind, text }) => kind === 'contact' || text.startsWith('@'))]),
  ];
  const texts = holding(({ kind }) => kind === 'text' || kind === 'decision').filter(
    (column) => !contact.includes(column),
  );
  const repeats = (column: number): boolean =>
    new Set(rows.map((row) => row[column]?.key)).size <= Math.max(2, rows.length / 2);
  if (header.length === 0) {
    const [group, seeks] = texts.slice(1).filter((column, at) => at > 0 || repeats(column));
    return { name: texts.filter((column, at) => at === 0 || (at === 1 && column !== group)), contact, group, seeks };
  }
  const first =
    [...headed('firstName'), ...headed('rater').filter((column) => texts.includes(column))][0] ?? texts[0] ?? 0;
  const last = headed('lastName')
    .filter((column) => column !== first)
    .slice(0, 1);
  return { name: [first, ...last], contact, group: headed('group')[0], seeks: headed('seeks')[0] };
}

function groupsSought(text: string, groups: readonly string[]): string[] {
  const sought = EVERYONE.test(text)
    ? groups
    : text
        .split(/[,;/&+]| and | or /i)
        .map((part) => part.trim())
        .filter(Boolean);
  return [...new Set(sought.map((group) => groupMeant(group, groups)))];
}

/** The group as the list first writes it. */
function groupMeant(text: string, groups: readonly string[]): string {
  const key = nameKey(text);
  const family = SAME_GROUP.find((pattern) => pattern.test(key));
  return groups.find((group) => nameKey(group) === key || family?.test(nameKey(group))) ?? text;
}

import { nameKey } from '../../common/names.ts';
import { groupBy, shareOf } from '../collections.ts';
import { headersOf, type Table } from '../tables/table.ts';
import { MOST_COLUMNS, namesIn, type Origin, tableOf, textColumns, valuesOf } from './cells.ts';

const EMAIL = /[^\s:,;<(]+@[^\s,;>)]+/;

/** Tables with the same headers, each under a guest's name and listing only other guests, are those guests' cards. */
export function withCardsJoined(tables: readonly Table[], names: ReadonlyMap<string, string>): readonly Table[] {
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

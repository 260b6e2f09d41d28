import Papa from 'papaparse';
import type { Couple, Result } from '../matching/result.ts';
import { guestsOf, withContact } from './guests.ts';

type Cell = string | number | undefined;

/** Excel needs this mark to read UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';
/** Where a formula could start: at the front, or after a semicolon, which is Excel's separator in much of Europe. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A row for each couple, then one for each person left over. Further matches and friends add rows, and a column. */
export function toCsv({ events }: Result): string {
  const header = ['event', 'first', 'second', 'first_rating', 'second_rating', 'score', 'unmatched_reason'];
  const hasKinds = events.some(({ further, friends }) => further?.length || friends?.length);
  const rows = events.flatMap(({ name: event, pairs, unmatched, further = [], friends = [] }): Cell[][] => {
    const row = (kind: string, ...cells: Cell[]): Cell[] => (hasKinds ? [event, ...cells, kind] : [event, ...cells]);
    const coupleRow = (kind: string, { first, second, firstRating, secondRating, score }: Couple): Cell[] =>
      row(kind, first, second, firstRating, secondRating, score, '');
    return [
      ...pairs.map((couple) => coupleRow('couple', couple)),
      ...unmatched.map(({ name, reason }) => row('unmatched', name, '', '', '', '', reason)),
      ...further.map((couple) => coupleRow(couple.choice ? `choice ${couple.choice}` : 'further', couple)),
      ...friends.map(({ first, second }) => row('friends', first, second, '', '', '', '')),
    ];
  });
  return spreadsheet(hasKinds ? [...header, 'kind'] : header, rows);
}

/** A row for each person, for a mail merge. A guest sees their own row, so it has no ratings, and no reasons. */
export function toGuestList({ events }: Result, guestsIn = guestsOf): string {
  const lists = (['further', 'friends'] as const).filter((list) => events.some((event) => event[list]?.length));
  const rows = events.flatMap((event) =>
    guestsIn(event).map((guest): Cell[] => {
      const { name, contact, partner } = guest;
      return [
        event.name,
        name,
        contact,
        partner?.name,
        partner?.contact,
        ...lists.map((list) => guest[list].map(withContact).join(', ')),
      ];
    }),
  );
  return spreadsheet(['event', 'name', 'contact', 'partner', 'partner_contact', ...lists], rows);
}

export function spreadsheet(header: string[], rows: readonly Cell[][]): string {
  const asText = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(FORMULA, "$1'") : cell);
  return `${BYTE_ORDER_MARK}${Papa.unparse([header, ...rows.map((row) => row.map(asText))], { newline: '\r\n' })}\r\n`;
}

import { quote } from '../../common/wording.ts';
import { contactFinder } from '../guests/contacts.ts';
import { GuestRow, ownNameAt } from '../guests/guest.ts';
import type { Plan } from '../layout/plan.ts';
import type { FileContext } from './values.ts';

const STAMP = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T,]+(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?\s*([ap])?)?/i;

/** The rows that count. On a form with a row for each guest, a later response replaces an earlier one. */
export function latestResponses(plan: Plan, file: FileContext): Iterable<number> {
  const { table, layout, time, slots } = plan;
  const { sheet } = table;
  const isForm = time !== undefined || (layout === 'grid' && slots[0].topic.title !== '');
  if (!isForm || plan.hasRowForEachDate) return table.rows;

  const contactAt = contactFinder(table, plan.contacts, plan.contactIsNamed);
  const responses: { row: number; guest: GuestRow }[] = [];
  const byGuest = new Map<string, typeof responses>();
  const stampOf = (row: number): string => (time ? time.at(row).text : '');
  for (const row of table.rows) {
    const guest = new GuestRow(plan, row, file.respellings.resolve(ownNameAt(plan, row)), '', contactAt(row));
    const occasion = [plan.event, plan.round, plan.group].map((column) => column?.at(row).key);
    const key = [guest.called.key || `row ${row}`, ...occasion].join(' ');
    const namesakes = byGuest.get(key) ?? [];
    const earlier = namesakes.find((own) => !own.guest.isSomeoneElse(guest));
    if (!earlier) {
      responses.push({ row, guest });
      byGuest.set(key, [...namesakes, ...responses.slice(-1)]);
      continue;
    }
    const [kept, dropped] = isEarlier(stampOf(row), stampOf(earlier.row)) ? [earlier.row, row] : [row, earlier.row];
    const { called, name = called } = earlier.guest;
    earlier.row = kept;
    file.respellings.keepSpelling(sheet.cellFor(called.text));
    const message = `${quote(name.text)} responded more than once. Only the latest response, on row ${sheet.lineOf(kept)}, counts.`;
    file.findings.warn(message, sheet.placeOfRow(dropped), 'responded again');
  }
  return responses.map(({ row }) => row);
}

/** Whether timestamp `a` is before `b`. It is false if either can't be read. */
function isEarlier(a: string, b: string): boolean {
  // 3/6/26 is March in some countries and June in others. Two answers to one form are close, so the nearer reading wins.
  const gaps = [true, false].map((dayFirst) => timeOf(b, dayFirst) - timeOf(a, dayFirst)).filter(Number.isFinite);
  return gaps.sort((x, y) => Math.abs(x) - Math.abs(y))[0] > 0;
}

function timeOf(stamp: string, dayFirst: boolean): number {
  const parts = STAMP.exec(stamp);
  // Otherwise it is a spreadsheet's serial number, or has the month in words.
  if (!parts) return Number(stamp.replace(',', '.')) || Date.parse(stamp);
  const [a, b, c, hour, minute, second] = parts.slice(1, 7).map((part) => Number(part ?? 0));
  const [year, month, day] = parts[1].length === 4 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const half = parts[7]?.toLowerCase();
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return month > 12 ? Number.NaN : Date.UTC(2000 + (year % 100), month - 1, day, hours, minute, second);
}

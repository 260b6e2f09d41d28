import { quote } from '../../common/wording.ts';
import type { Cell } from '../containers/cell.ts';
import type { Findings } from '../findings.ts';
import type { Directory } from '../guests/roster.ts';
import { nameAt, type Plan } from '../layout/plan.ts';

const STAMP = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T,]+(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?\s*([ap])?)?/i;

/** The rows that count. On a form with a row for each guest, a later response replaces an earlier one. */
export function latestResponses(plan: Plan, directory: Directory, findings: Findings): Iterable<number> {
  const { table, layout, time, slots } = plan;
  const { sheet } = table;
  const isForm = time !== undefined || (layout === 'grid' && slots[0].topic.title !== '');
  const hasRowForEachGuest = layout === 'grid' || layout === 'dates' || layout === 'lists';
  if (!isForm || !hasRowForEachGuest) return table.rows;

  const latest = new Map<string | number, { row: number; name: Cell }>();
  const stampOf = (row: number): string => (time ? sheet.cell(row, time.index).text : '');
  for (const row of table.rows) {
    const rater = directory.resolve(nameAt(table, row, plan.rater));
    const occasion = [plan.event, plan.round, plan.group].map((column) => column && sheet.cell(row, column.index).key);
    const key = rater.isEmpty ? row : [rater.key, ...occasion].join(' ');
    const earlier = latest.get(key);
    const name = earlier?.name ?? rater;
    const kept = earlier && isEarlier(stampOf(row), stampOf(earlier.row)) ? earlier.row : row;
    latest.set(key, { row: kept, name });
    if (!earlier) continue;
    directory.keepSpelling(name);
    const message = `${quote(name.text)} responded more than once. Only the latest response, on row ${sheet.lineOf(kept)}, counts.`;
    findings.warn(message, sheet.placeOfRow(kept === row ? earlier.row : row), 'responded again');
  }
  return [...latest.values()].map(({ row }) => row);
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

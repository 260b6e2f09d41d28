import { quote } from '../../common/wording.ts';
import type { Cell } from '../containers/cell.ts';
import type { Findings } from '../findings.ts';
import { nameAt, type Plan } from '../interpret/plan.ts';
import type { Directory } from './directory.ts';
import { isEarlier } from './timestamps.ts';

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
    findings.warn(message, sheet.placeOf(sheet.lineOf(kept === row ? earlier.row : row)), 'responded again');
  }
  return [...latest.values()].map(({ row }) => row);
}

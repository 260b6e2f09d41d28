import type { Cell } from '../containers/cell.ts';
import { namesInList } from './lists.ts';
import { nameAt, type Shape, type Slot } from './plan.ts';

/** The people that a slot is about on one row. `guests` tells a guest called Na from a "N/A". */
export function ratedAt({ table }: Shape, row: number, { about }: Slot, guests: ReadonlySet<string>): readonly Cell[] {
  if ('heading' in about) return [about.heading];
  if ('list' in about) return namesInList(table, table.sheet.cell(row, about.list.index), guests);
  const name = nameAt(table, row, about.names);
  return name.isEmpty || (name.isBlank && !guests.has(name.key)) ? [] : [name];
}

/** Visits each pair that a table has an answer about, until `visit` returns false. Returns whether it got to the end. */
export function everyPair(
  shape: Shape,
  guests: ReadonlySet<string>,
  visit: (rater: Cell, rated: Cell, row: number) => boolean,
): boolean {
  const { table, slots, rater } = shape;
  return table.rows.every((row) =>
    slots.every(
      (slot) =>
        table.sheet.cell(row, slot.column.index).isBlank ||
        ratedAt(shape, row, slot, guests).every((rated) => visit(nameAt(table, row, rater), rated, row)),
    ),
  );
}

// Who answers in a table, and about whom.

import { shareAmong } from '../collections.ts';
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

/** Who answers in some tables, and who is answered about. */
export interface Participants {
  readonly raters: ReadonlySet<string>;
  readonly rated: ReadonlySet<string>;
}

export function raterNamesOf({ table, rater }: Shape): Cell[] {
  const raters = new Set<Cell>();
  if (rater.length > 0) for (const row of table.rows) raters.add(nameAt(table, row, rater));
  return [...raters].filter(({ isEmpty }) => !isEmpty);
}

export function ratersOf(shape: Shape): ReadonlySet<string> {
  return new Set(raterNamesOf(shape).map(({ key }) => key));
}

/** The keys of the names across a grid's top. */
export function headingsIn({ slots }: Shape): string[] {
  return slots.flatMap(({ about }) => ('heading' in about ? [about.heading.key] : []));
}

export function participantsOf(shapes: readonly Shape[], guests: ReadonlySet<string>): Participants {
  const [raters, rated] = [new Set<string>(), new Set<string>()];
  for (const shape of shapes) {
    for (const key of ratersOf(shape)) raters.add(key);
    for (const key of ratedIn(shape, guests)) {
      rated.add(key);
      if (shape.layout === 'couples') raters.add(key);
    }
  }
  return { raters, rated };
}

/** Whether those who are rated also rate, so that the tables could be an event on their own. */
export function isWhole({ raters, rated }: Participants): boolean {
  return shareAmong(rated, raters) > 2 / 3;
}

function ratedIn(shape: Shape, guests: ReadonlySet<string>): Iterable<string> {
  if (shape.layout === 'grid') {
    return shape.slots.flatMap(({ about, column }) =>
      'heading' in about && column.holds !== 'nothing' ? [about.heading.key] : [],
    );
  }
  const rated = new Set<string>();
  everyPair(shape, guests, (_, { key }) => rated.add(key).size > 0);
  return rated;
}

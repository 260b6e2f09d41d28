// Who answers in a table, and about whom.

import { nameKey } from '../../common/names.ts';
import { shareAmong } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { firstNameOf, indexOfNames, type NameIndex } from '../guests/name-index.ts';
import { namesInList } from './lists.ts';
import { nameAt, type Shape, type Slot } from './plan.ts';

/** The people that a slot is about on one row. `guests` tells a guest called Na from a "N/A". */
export function ratedAt({ table }: Shape, row: number, { about }: Slot, guests: NameIndex<string>): readonly Cell[] {
  if ('heading' in about) return [about.heading];
  if ('list' in about) return namesInList(table, about.list.at(row), guests);
  const name = nameAt(row, about.names);
  return name.isEmpty || (name.isBlank && guests.exactly(name.key).length === 0) ? [] : [name];
}

/** Visits each pair that a table has an answer about, until `visit` returns false. Returns whether it got to the end. */
export function everyPair(
  shape: Shape,
  guests: NameIndex<string>,
  visit: (rater: Cell, rated: Cell, row: number) => boolean,
): boolean {
  const { table, slots, rater } = shape;
  return table.rows.every((row) =>
    slots.every(
      (slot) =>
        slot.column.at(row).isBlank ||
        ratedAt(shape, row, slot, guests).every((rated) => visit(nameAt(row, rater), rated, row)),
    ),
  );
}

/** Who answers in some tables, and who is answered about, by their keys. */
export interface Participants {
  readonly raters: ReadonlySet<string>;
  readonly rated: ReadonlySet<string>;
}

/** A name that is short for a rater's, or that a rater's is short for, counts as theirs. */
export function participantsOf(shapes: readonly Shape[], guests: NameIndex<string>): Participants {
  const raters = shapes.flatMap((shape) => [
    ...ratersOf(shape),
    ...(shape.layout === 'couples' ? ratedIn(shape, guests) : []),
  ]);
  const index = indexOfNames(raters);
  const keyOf = (name: Cell): string =>
    index.find(name)[0] ?? index.exactly(nameKey(firstNameOf(name.text)))[0] ?? name.key;
  return {
    raters: new Set(raters.map(({ key }) => key)),
    rated: new Set(shapes.flatMap((shape) => ratedIn(shape, guests)).map(keyOf)),
  };
}

export function ratersOf({ table, rater }: Shape): Cell[] {
  const raters = new Set<Cell>();
  if (rater.length > 0) for (const row of table.rows) raters.add(nameAt(row, rater));
  return [...raters].filter(({ isEmpty }) => !isEmpty);
}

export function ratedIn(shape: Shape, guests: NameIndex<string>): Cell[] {
  if (shape.layout === 'grid') {
    return shape.slots.flatMap(({ about, column }) =>
      'heading' in about && column.holds !== 'nothing' ? about.heading : [],
    );
  }
  const rated = new Set<Cell>();
  everyPair(shape, guests, (_, name) => rated.add(name).size > 0);
  return [...rated];
}

/** Whether those who are rated also rate, so that the tables could be an event on their own. */
export function isWhole({ raters, rated }: Participants): boolean {
  return shareAmong(rated, raters) > 2 / 3;
}

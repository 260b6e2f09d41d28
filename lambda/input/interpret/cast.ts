import type { Cell } from '../containers/cell.ts';
import { shareOf } from '../survey/table.ts';
import { everyPair } from './answers.ts';
import { nameAt, type Shape } from './plan.ts';

/** Who answers in some tables, and who is answered about. */
export interface Cast {
  readonly raters: ReadonlySet<string>;
  readonly rated: ReadonlySet<string>;
}

export function ratersOf({ table, rater }: Shape): ReadonlySet<string> {
  const raters = new Set<Cell>();
  if (rater.length > 0) for (const row of table.rows) raters.add(nameAt(table, row, rater));
  return new Set([...raters].filter(({ isEmpty }) => !isEmpty).map(({ key }) => key));
}

export function castOf(shapes: readonly Shape[], guests: ReadonlySet<string>): Cast {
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

export function shareAmong(names: ReadonlySet<string>, others: ReadonlySet<string>): number {
  return shareOf(names, (key) => others.has(key));
}

/** Whether those who are rated also rate, so that the tables could be an event on their own. */
export function isWhole({ raters, rated }: Cast): boolean {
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

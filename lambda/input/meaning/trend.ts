import type { Slot, Topic } from '../layout/plan.ts';
import { countsOf } from '../tables/table.ts';
import type { TableContext } from './examples.ts';

const SAMPLE = 5_000;
const LEAST_RATINGS = 3;
/** Two means differ when they are this many standard errors apart. */
const CLEAR_GAP = 2.5;
/** Guests say yes to about two dates in five, and object to far fewer. */
const [RARE, FEW] = [0.1, 0.25];

/**
 * What the cells say about a column's yeses, whatever its heading: that they go with higher ratings or with lower, or
 * else how many of the dates have one.
 */
export type Trend = 'for' | 'against' | 'rare' | 'few' | 'some' | 'most';

export function trendOf(topic: Topic, rating: Topic | undefined, context: TableContext): Trend {
  const gap = rating ? gapInRatings(topic, rating, context) : 0;
  if (Math.abs(gap) > CLEAR_GAP) return gap > 0 ? 'for' : 'against';
  const { yeses, decision, number } = countsOf(topic.columns);
  if (number > 0 || yeses === 0) return 'some';
  // Ticks have no noes to be counted against, so ratings tell how many dates there were.
  const dates = decision > yeses ? decision : context.ratings;
  if (dates === 0) return 'some';
  if (yeses < RARE * dates) return 'rare';
  return yeses < FEW * dates ? 'few' : yeses < dates / 2 ? 'some' : 'most';
}

/** How much higher the dates with a yes were rated than the rest, in standard errors. */
function gapInRatings(topic: Topic, rating: Topic, { shape: { table, slots } }: TableContext): number {
  const subjectOf = ({ about, reversed }: Slot): string =>
    'heading' in about ? about.heading.key : `${'names' in about && about.names[0].index} ${reversed}`;
  const ratings = new Map(slots.filter((slot) => slot.topic === rating).map((slot) => [subjectOf(slot), slot.column]));
  const own = slots.filter((slot) => slot.topic === topic);
  const [withYes, without]: number[][] = [[], []];
  for (const row of table.rows.subarray(0, Math.ceil(SAMPLE / own.length))) {
    for (const slot of own) {
      const column = ratings.get(subjectOf(slot));
      const given = column ? table.sheet.cell(row, column.index).number : Number.NaN;
      const { said, number } = table.sheet.cell(row, slot.column.index);
      if (given > 0) (said === 'yes' || number === 1 ? withYes : without).push(given);
    }
  }
  if (Math.min(withYes.length, without.length) < LEAST_RATINGS) return 0;
  const squares = [withYes, without].flatMap((side) => {
    const mean = meanOf(side);
    return side.map((given) => (given - mean) ** 2);
  });
  const error = Math.sqrt(meanOf(squares) * (1 / withYes.length + 1 / without.length));
  const isReversed = /\b1 ?=|rank/i.test(rating.title);
  return isReversed ? 0 : (meanOf(withYes) - meanOf(without)) / error || 0;
}

function meanOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

import { inKeyOrder, nameKey } from '../common/names.ts';
import { type DatingEvent, NOBODY } from './model.ts';

/**
 * The order in which ties are settled. The group with the earliest name are the suitors. In name order, each suitor
 * gets the earliest-named reviewer that a best matching still allows, and any partner comes before none.
 */
export interface TieOrder {
  /** Indices into the suitors' group, in name order. */
  readonly suitors: readonly number[];
  /** Indices into the other group, in name order. */
  readonly reviewers: readonly number[];
  readonly suitorsAreFirst: boolean;
}

export function tieOrder(event: DatingEvent): TieOrder {
  const firstKeys = event.first.names.map(nameKey);
  const secondKeys = event.second.names.map(nameKey);
  const first = inKeyOrder(firstKeys);
  const second = inKeyOrder(secondKeys);
  const differing = first.findIndex((person, place) => firstKeys[person] !== secondKeys[second[place]]);
  const suitorsAreFirst =
    differing >= 0
      ? firstKeys[first[differing]] < (secondKeys[second[differing]] ?? '')
      : first.length < second.length || firstRatesHigher(event, first, second);
  return suitorsAreFirst
    ? { suitors: first, reviewers: second, suitorsAreFirst }
    : { suitors: second, reviewers: first, suitorsAreFirst };
}

/** Turns each suitor's choice, given as places in name order, into a partner for each person of the first group. */
export function partnersFrom(order: TieOrder, choices: ArrayLike<number>): number[] {
  const { suitors, reviewers, suitorsAreFirst } = order;
  const partners = (suitorsAreFirst ? suitors : reviewers).map(() => NOBODY);
  for (let place = 0; place < suitors.length; place++) {
    if (choices[place] >= reviewers.length) continue;
    if (suitorsAreFirst) partners[suitors[place]] = reviewers[choices[place]];
    else partners[reviewers[choices[place]]] = suitors[place];
  }
  return partners;
}

/** Decides between groups with the very same names, such as badges 1 to 10 on both sides. */
function firstRatesHigher(event: DatingEvent, first: readonly number[], second: readonly number[]): boolean {
  const size = first.length;
  for (let rater = 0; rater < size; rater++) {
    for (let rated = 0; rated < size; rated++) {
      const byFirst = event.firstRatings[first[rater] * size + second[rated]];
      const bySecond = event.secondRatings[first[rated] * size + second[rater]];
      if (byFirst !== bySecond) return byFirst > bySecond;
    }
  }
  return true;
}

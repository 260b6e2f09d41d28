import blossom from 'edmonds-blossom-fixed';
import { munkres } from 'munkres';

/** Couples, score and difference, in hundredths, of a list of [first, second] indices. */
export function totalsOf({ second, firstRatings, secondRatings }, couples) {
  const totals = { couples: 0, score: 0, difference: 0 };
  for (const [row, column] of couples) {
    const cell = row * second.names.length + column;
    const score = Math.min(firstRatings[cell], secondRatings[cell]);
    if (column < 0 || score <= 0) continue;
    totals.couples++;
    totals.score += score;
    totals.difference += Math.abs(firstRatings[cell] - secondRatings[cell]);
  }
  return totals;
}

/**
 * Keeps the best of the matchings that it is offered. `served` says how many lonely guests a couple serves, which comes
 * before the usual rules.
 */
function contest(event, served) {
  let bestRanks = [-1];
  const best = [];
  const offer = (partners) => {
    const couples = [...partners.entries()].filter(([person, partner]) => partner > (event.pool ? person : -1));
    const { score, difference } = totalsOf(event, couples);
    const ranks = [couples.reduce((sum, couple) => sum + served(...couple), 0), couples.length, score, -difference];
    const lead = ranks.map((rank, rule) => rank - bestRanks[rule]).find((gap) => gap !== 0) ?? 0;
    if (lead > 0) [best.length, bestRanks] = [0, ranks];
    if (lead >= 0) best.push(partners);
  };
  return { best, offer };
}

/** Every best matching, each as a partner or -1 for everyone in the first group, by trying them all. */
export function allBestMatchings(event, served = () => 0) {
  const width = event.second.names.length;
  const { best, offer } = contest(event, served);
  const extend = (partners) => {
    if (partners.length === event.first.names.length) return offer(partners);
    for (let column = 0; column < width; column++) {
      const cell = partners.length * width + column;
      const possible = event.firstRatings[cell] > 0 && event.secondRatings[cell] > 0;
      if (possible && !partners.includes(column)) extend([...partners, column]);
    }
    extend([...partners, -1]);
  };
  extend([]);
  return best;
}

/** The three rules as one exact cost for each pair, which is how a general assignment solver takes them. */
export function costMatrix({ first, second, firstRatings, secondRatings }) {
  const width = second.names.length;
  const scoreUnit = 1000 * width;
  const coupleUnit = 1000 * width * scoreUnit;
  return first.names.map((_, row) => {
    const costs = new Float64Array(width);
    for (let column = 0, cell = row * width; column < width; column++, cell++) {
      const score = Math.min(firstRatings[cell], secondRatings[cell]);
      costs[column] = score > 0 ? Math.abs(firstRatings[cell] - secondRatings[cell]) - score * scoreUnit : coupleUnit;
    }
    return costs;
  });
}

export const munkresTotals = (event) => totalsOf(event, munkres(costMatrix(event)));

/** Every best matching of a pool, each as a partner or -1 for everyone, by trying them all. */
export function allBestPoolMatchings(event, served = () => 0) {
  const size = event.first.names.length;
  const { best, offer } = contest(event, served);
  const extend = (partners) => {
    const person = partners.indexOf(undefined);
    if (person < 0) return offer(partners);
    for (let other = person + 1; other < size; other++) {
      const possible = event.firstRatings[person * size + other] > 0 && event.secondRatings[person * size + other] > 0;
      if (possible && partners[other] === undefined) extend(partners.with(person, other).with(other, person));
    }
    extend(partners.with(person, -1));
  };
  extend(Array.from({ length: size }));
  return best;
}

export const poolTotals = (event, partners) =>
  totalsOf(
    event,
    [...partners.entries()].filter(([person, partner]) => partner > person),
  );

/** A pool's possible pairs as [person, other, weight], with the three rules as one weight. */
export function weightedPairs({ first, firstRatings, secondRatings }) {
  const size = first.names.length;
  const scoreUnit = 500 * size;
  const pairs = [];
  for (let person = 0; person < size; person++) {
    for (let other = person + 1, cell = person * size + other; other < size; other++, cell++) {
      const score = Math.min(firstRatings[cell], secondRatings[cell]);
      const difference = Math.abs(firstRatings[cell] - secondRatings[cell]);
      if (score > 0) pairs.push([person, other, (500 * size + score) * scoreUnit - difference]);
    }
  }
  return pairs;
}

export const blossomTotals = (event) => poolTotals(event, blossom(weightedPairs(event)));

import { InvalidError, StateError } from '../../common/errors.ts';
import { quote } from '../../common/wording.ts';
import { type Pair, pairKey, pairOf } from '../../rounds/model.ts';
import { areApart, type Context, type Plan } from '../plan.ts';
import { pairsUnder } from './apply-rules.ts';
import { guestCalled } from './guests.ts';
import { NO_RULES } from './standing-rules.ts';

export type NamePair = readonly [string, string];

export function keepApart(plan: Plan, pairs: readonly NamePair[]): Plan {
  const apart = [...plan.apart];
  for (const names of pairs) {
    const [a, b] = pairCalled(plan, names, 'apart');
    if (!areApart({ apart }, a, b)) apart.push([a, b]);
  }
  return { ...plan, apart };
}

/** Only two who have yet to meet can be allowed again, so this can never bring back a contact that was withheld. */
export function allowAgain(plan: Plan, pairs: readonly NamePair[], { cards = [], rules = NO_RULES }: Context): Plan {
  if (pairs.length === 0) return plan;
  const met = plan.rounds.slice(0, plan.round).flat().map(pairOf).map(pairKey);
  const ruled = pairsUnder(rules, plan).map(pairKey);
  const allowed = pairs.map((names) => {
    const pair = pairCalled(plan, names, 'allow');
    const both = names.map(quote).join(' and ');
    const hasAnswered = (guest: number, other: number): boolean => cards[guest]?.answers[other + 1] !== undefined;
    const haveMet = met.includes(pairKey(pair)) || hasAnswered(...pair) || hasAnswered(pair[1], pair[0]);
    if (haveMet && areApart(plan, ...pair))
      throw new StateError(`${both} have met, and a contact that is withheld stays withheld.`);
    if (ruled.includes(pairKey(pair)))
      throw new StateError(`A standing rule keeps ${both} apart. Delete it under Standing rules first.`);
    return pairKey(pair);
  });
  return { ...plan, apart: plan.apart.filter((pair) => !allowed.includes(pairKey(pair))) };
}

function pairCalled(plan: Plan, names: NamePair, field: string): Pair {
  const [a, b] = names.map((name) => guestCalled(plan, name, field));
  if (a === b) throw new InvalidError(`In ${field}: ${quote(names[0])} is named twice.`);
  return [a, b];
}

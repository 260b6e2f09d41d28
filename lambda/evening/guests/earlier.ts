import { contactKeys } from '../../common/address.ts';
import { listed } from '../../common/wording.ts';
import { type Pair, pairKey, pairOf } from '../../rounds/model.ts';
import type { Plan } from '../plan.ts';

/**
 * Notes the pairs who met at earlier evenings, or were kept apart there. Guests are known by contact, and only this
 * evening's own indices are kept, so nobody from an earlier one is copied into it.
 */
export function addEarlierPairs(plan: Plan, earlier: readonly Plan[]): Plan {
  if (earlier.length === 0) return plan;
  const byContact = new Map<string, number[]>();
  for (const [guest, { contact }] of plan.guests.entries())
    for (const key of contactKeys(contact)) byContact.set(key, [...(byContact.get(key) ?? []), guest]);
  const pairs = earlier.flatMap((evening) => {
    const here = evening.guests.map(({ contact }) => contactKeys(contact).flatMap((key) => byContact.get(key) ?? []));
    return pairsNotToRepeat(evening).flatMap(([a, b]) =>
      here[a].flatMap((first) => here[b].map((second): Pair => [first, second])),
    );
  });
  const all = [...(plan.metBefore ?? []), ...pairs].filter(([a, b]) => a !== b);
  return { ...plan, metBefore: [...new Map(all.map((pair) => [pairKey(pair), pair])).values()] };
}

/** Says who can't be recognised, since they may meet someone again. */
export function unrecognised({ after = [], guests }: Plan): string[] {
  const names = guests.filter(({ contact, absent }) => !contact && !absent).map(({ name }) => name);
  if (after.length === 0 || names.length === 0) return [];
  return [
    `Guests of earlier evenings are known by their contact. There is none for ${listed(names)}, who may meet someone again.`,
  ];
}

/** Where no round was ever marked as begun, all of them count, unless the evening was cancelled. */
function pairsNotToRepeat({ rounds, round, apart, cancelled }: Plan): Pair[] {
  const played = rounds.slice(0, round > 0 || cancelled ? round : rounds.length);
  return [...played.flat().map(pairOf), ...apart];
}

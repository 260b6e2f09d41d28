import { nameKey } from '../../common/names.ts';
import type { Plan } from '../plan.ts';

const TITLE = /^(mr|mrs|ms|mx|miss|dr|prof|herr|frau|sr|sra|mme)\.? +/i;

/** What guests, badges and the projector call each guest. First names that clash gain an initial, or else a badge. */
export function labelsOf({ guests, firstNames }: Pick<Plan, 'guests' | 'firstNames'>): string[] {
  if (!firstNames) return guests.map(({ name }) => name);
  const parts = guests.map(({ name, signedUpAs = name, waiting }) => partsOf(waiting ? '' : signedUpAs));
  const firsts = parts.map(({ first }) => first);
  const initialled = parts.map(({ first, initial }) => (initial ? `${first} ${initial}.` : first));
  const [isOnlyFirst, isOnlyInitialled] = [firsts, initialled].map(onlyOnes);
  return firsts.map((first, guest) => {
    if (isOnlyFirst[guest]) return first;
    return isOnlyInitialled[guest] ? initialled[guest] : `${first} #${guest + 1}`;
  });
}

/** "Baker, Tom" is "Tom Baker". */
function partsOf(name: string): { first: string; initial?: string } {
  const [first, ...rest] = name.split(',').reverse().join(' ').trim().replace(TITLE, '').split(/ +/);
  return { first, initial: rest.at(-1)?.match(/^\p{L}\p{M}*/u)?.[0] };
}

function onlyOnes(labels: readonly string[]): boolean[] {
  const keys = labels.map(nameKey);
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return keys.map((key) => counts.get(key) === 1);
}

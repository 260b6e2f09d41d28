import { nameKey } from '../../common/names.ts';
import type { Plan } from '../plan.ts';
import { contactKey } from './earlier.ts';

/** For each guest who signed up with the name or contact of one before them, that one's name. */
export function likelyDuplicates({ guests }: Plan): (string | undefined)[] {
  const firstWith = new Map<string, string>();
  return guests.map(({ name, signedUpAs, contact, card, erased }) => {
    if (erased) return undefined;
    const clues = [`name ${nameKey(signedUpAs ?? name)}`, ...(contact ? [`contact ${contactKey(contact)}`] : [])];
    const earlier = clues.map((clue) => firstWith.get(clue)).find(Boolean);
    for (const clue of clues) if (!firstWith.has(clue)) firstWith.set(clue, name);
    return card === undefined ? undefined : earlier;
  });
}

import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { castOf } from '../interpret/cast.ts';
import { firstNameOf } from '../interpret/names.ts';
import { nameAt, type Plan } from '../interpret/plan.ts';
import { MOST_EXAMPLES } from './examples.ts';
import type { Inquiry } from './inquiry.ts';

/**
 * Where guests answer under full names and are mostly named by first names, each first name with the one guest who has
 * it. A namesake who never answered can't be ruled out, so the organiser confirms it.
 */
export function firstNamesIn(
  plans: readonly Plan[],
  guests: ReadonlySet<string>,
  inquiry: Inquiry,
): [string, string][] {
  const raters = new Set(
    plans.flatMap(({ table, rater }) => [...new Set(Array.from(table.rows, (row) => nameAt(table, row, rater)))]),
  );
  const owners = new Map<string, string | undefined>();
  for (const { text } of new Map([...raters].map((cell) => [cell.key, cell])).values()) {
    const first = nameKey(firstNameOf(text));
    owners.set(first, owners.has(first) || first === nameKey(text) ? undefined : text);
  }
  if (![...owners.values()].some(Boolean)) return [];

  const cast = castOf(plans, guests);
  const headings = plans.flatMap(({ slots }) =>
    slots.flatMap(({ about }) => ('heading' in about ? [about.heading.key] : [])),
  );
  const named = [...new Set([...cast.rated, ...headings])];
  const spellings = named.flatMap((key): [string, string][] => {
    const name = owners.get(key);
    return name && !cast.raters.has(key) ? [[firstNameOf(name), name]] : [];
  });
  const inFull = named.filter((key) => cast.raters.has(key));
  if (spellings.length <= Math.max(1, inFull.length)) return [];
  const answer = inquiry.ask({
    about: 'first names',
    text: `Guests are named by first names, such as ${quote(spellings[0][0])}. Is each the one guest here who has that name?`,
    choices: ['yes', 'one by one'],
    examples: spellings.slice(0, MOST_EXAMPLES).map(([first, name]) => `${first}: ${name}`),
    canWait: true,
  });
  return answer === 'one by one' ? [] : spellings;
}

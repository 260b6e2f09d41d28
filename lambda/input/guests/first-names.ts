import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { groupBy } from '../collections.ts';
import { headingsIn, participantsOf, raterNamesOf } from '../layout/participants.ts';
import type { Plan } from '../layout/plan.ts';
import { MOST_EXAMPLES } from '../meaning/examples.ts';
import type { Questions } from '../questions.ts';
import { firstNameOf } from './name-columns.ts';

const MOST_TYPED_ROWS = 20_000;

/**
 * Where guests answer under full names and are mostly named by first names, each first name with the one guest who has
 * it. A namesake who never answered can't be ruled out, so the organiser confirms it.
 */
export function firstNamesIn(
  plans: readonly Plan[],
  guests: ReadonlySet<string>,
  questions: Questions,
): [string, string][] {
  if (plans.some(({ table }) => table.rows.length > MOST_TYPED_ROWS)) return [];
  const raters = new Map(plans.flatMap(raterNamesOf).map(({ key, text }) => [key, text]));
  const owners = groupBy(raters.values(), (name) => nameKey(firstNameOf(name)));
  const named = [...new Set([...participantsOf(plans, guests).rated, ...plans.flatMap(headingsIn)])];
  const short = named.filter((key) => !raters.has(key));
  const spellings = short.flatMap((key): [string, string][] => {
    const [name, namesake] = owners.get(key) ?? [];
    return name && !namesake ? [[firstNameOf(name), name]] : [];
  });
  if (spellings.length <= Math.max(1, named.length - short.length)) return [];
  const answer = questions.ask({
    about: 'first names',
    text: `Guests are named by first names, such as ${quote(spellings[0][0])}. Is each the one guest here who has that name?`,
    choices: ['yes', 'one by one'],
    examples: spellings.slice(0, MOST_EXAMPLES).map(([first, name]) => `${first}: ${name}`),
    canWait: true,
  });
  return answer === 'one by one' ? [] : spellings;
}

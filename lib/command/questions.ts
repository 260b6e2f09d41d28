import { ONE_BY_ONE, SOMEONE_ELSE } from '../../lambda/matching/questions.ts';
import type { Question } from '../../lambda/matching/reading.ts';
import { explanationOf } from '../../lambda/output/choices.ts';

const MOST_GUESTS = 5;

/** A question, and under it the flag for each answer, ready to paste into a shell. */
export function withFlags({ about, text, choices, likely, examples = [] }: Question): string {
  const guests =
    likely === undefined ? [] : choices.filter((choice) => choice !== ONE_BY_ONE && choice !== SOMEONE_ELSE);
  const unlisted = guests.slice(Math.max(likely ?? 0, MOST_GUESTS));
  const flags = choices
    .filter((choice) => !unlisted.includes(choice))
    .map((choice) => {
      const explanation = explanationOf(choice);
      return `  --means=${forShell(`${about}=${choice}`)}${explanation ? `  # ${explanation}` : ''}`;
    });
  const more = unlisted.length > 0 ? ["  or the same with any other guest's name"] : [];
  return [text, ...examples.map((example) => `    ${example}`), ...flags, ...more].join('\n');
}

/** Nothing is special between single quotes, so only a quote itself needs care. */
function forShell(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

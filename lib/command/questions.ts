import type { Question } from '../../lambda/matching/reading.ts';
import { explanationOf } from '../../lambda/output/choices.ts';

/** A question, and under it the flag for each answer, ready to paste into a shell. */
export function withFlags({ about, text, choices, examples = [] }: Question): string {
  const flags = choices.map((choice) => {
    const explanation = explanationOf(choice);
    return `  --means=${forShell(`${about}=${choice}`)}${explanation ? `  # ${explanation}` : ''}`;
  });
  return [text, ...examples.map((example) => `    ${example}`), ...flags].join('\n');
}

/** Nothing is special between single quotes, so only a quote itself needs care. */
function forShell(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

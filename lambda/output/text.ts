import type { Matching, Result } from '../matching/result.ts';

/** The classic output. An event's own name, anyone left over, further matches and friends are added only if there are any. */
export function toText(result: Result): string {
  return result.events.map(eventText).join('');
}

function eventText({ name, score, pairs, unmatched, further = [], friends = [] }: Matching, index: number): string {
  const number = String(index + 1);
  // "Mary Ann Lee" wouldn't show where one name ends.
  const between = [pairs, further, friends].some((list) =>
    list.some(({ first, second }) => first.includes(' ') || second.includes(' ')),
  )
    ? ' & '
    : ' ';
  const lines = [`Matching #${number}${name === number ? '' : ` (${name})`}: Maximum Score = ${score}.`, ''];
  for (const { first, second } of pairs) lines.push(first + between + second);
  for (const person of unmatched) lines.push(`Unmatched: ${person.name} (${person.reason})`);
  for (const { first, second, choice } of further)
    lines.push(`${choice ? `Choice ${choice}` : 'Also'}: ${first}${between}${second}`);
  for (const { first, second } of friends) lines.push(`Friends: ${first}${between}${second}`);
  return `${lines.join('\n')}\n\n\n`;
}

// A row for each couple, with both people's answers on it.

import type { Candidate } from '../guests/name-columns.ts';
import { type Column, holdsAnswers } from '../tables/table.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { comingBack } from './people-columns.ts';
import type { Topic } from './plan.ts';

/** Whether each row has both people's answers: nothing comes back on another row, and the questions come in twos. */
export function areBothSides(topics: readonly Topic[], rater: Candidate, rated: Candidate): boolean {
  return inTwos(topics, rater, rated).length > 0 && comingBack(rater, [rated]) < 0.1;
}

/** A yes, a no or a remark for the couple counts for each of them. */
export function askedOfBoth(topics: readonly Topic[], ...people: Candidate[]): Topic[] {
  const twos = inTwos(topics, ...people);
  const isPaired = (column: Column): boolean => twos.some(({ columns }) => columns.includes(column));
  const shared = topics.filter(({ columns: [column] }) => column.holds !== 'numbers' && !isPaired(column));
  return [...twos, ...shared.map(({ title, columns: [column] }) => ({ title, columns: [column, column] }))];
}

function inTwos(topics: readonly Topic[], ...people: Candidate[]): Topic[] {
  const sides = people.flatMap(({ column }) => partsOf(column.header));
  const columns = topics
    .map((topic) => topic.columns[0])
    .filter((column) => holdsAnswers(column) || column.holds === 'text');
  const twos: Topic[] = [];
  for (let first = columns.shift(); first; first = columns.shift()) {
    const own = first;
    const at = columns.findIndex(
      (other) =>
        other.holds === own.holds && (areParallel(own.header, other.header, sides) || areHisAndHers(own, other)),
    );
    if (at >= 0) twos.push({ title: own.header, columns: [own, ...columns.splice(at, 1)] });
  }
  return twos;
}

/** "His rating" and "Her rating" differ only in whose they are. "Rating for looks" and "Rating for chat" don't. */
function areParallel(a: string, b: string, sides: readonly string[]): boolean {
  const [own, other] = [a, b].map(partsOf);
  const differing = [...own.filter((word) => !other.includes(word)), ...other.filter((word) => !own.includes(word))];
  return differing.every((word) => /^\d+$/.test(word) || wordsOf(word).are('side') || sides.includes(word));
}

/** "She wants to" and "He would like" are worded differently, but each is one side's decision. */
function areHisAndHers(a: Column, b: Column): boolean {
  const [his, hers] = [/^(he|his)\b/i, /^(she|her)\b/i];
  return a.holds === 'decisions' && [his, hers].every((side) => side.test(a.header) || side.test(b.header));
}

function partsOf(header: string): string[] {
  return header.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** The second of two columns is the second person's, unless the first's header opens with that person's. */
export function isAnswerOf(second: Candidate, first: Candidate, columns: readonly Column[], at: number): boolean {
  const opensWith = ({ column }: Candidate): boolean =>
    column.header !== '' && columns[0].header.toLowerCase().startsWith(column.header.toLowerCase());
  return (at === 1) !== (opensWith(second) && !opensWith(first));
}

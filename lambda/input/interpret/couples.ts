// A row for each couple, with both people's answers on it.

import { type Column, holdsAnswers } from '../survey/table.ts';
import type { Candidate } from './names.ts';
import { comingBack } from './pairs.ts';
import type { Question } from './questions.ts';

/** Whether each row has both people's answers: nothing comes back on another row, and the questions come in twos. */
export function areBothSides(questions: readonly Question[], rater: Candidate, rated: Candidate): boolean {
  return inTwos(questions, rater, rated).length > 0 && comingBack(rater, [rated]) < 0.1;
}

/** Where the two have no decisions of their own, a yes or no for the couple counts for each of them. */
export function askedOfBoth(questions: readonly Question[], ...people: Candidate[]): Question[] {
  const twos = inTwos(questions, ...people);
  const decides = ({ columns }: Question): boolean => columns[0].holds === 'decisions';
  const shared = twos.some(decides) ? [] : questions.filter(decides);
  return [...twos, ...shared.map(({ title, columns: [column] }) => ({ title, columns: [column, column] }))];
}

function inTwos(questions: readonly Question[], ...people: Candidate[]): Question[] {
  const sides = people.flatMap(({ column }) => wordsOf(column.header));
  const columns = questions.map((question) => question.columns[0]).filter(holdsAnswers);
  const twos: Question[] = [];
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

const SIDE_WORDS =
  /^(his|her|hers|he|she|him|my|their|man|woman|men|women|male|female|m|f|w|a|b|s|first|second|partner|guest|given|received|gave|got|back|return|to|of|by|from|for|er|sie|seine?|ihre?|il|lui|de|elle|d|lady|ladies|gents?|guys?|girls?|boys?|person|p|él|ella|\d+)$/;

/** "His rating" and "Her rating" differ only in whose they are. "Rating for looks" and "Rating for chat" don't. */
function areParallel(a: string, b: string, sides: readonly string[]): boolean {
  const [own, other] = [a, b].map(wordsOf);
  const differing = [...own.filter((word) => !other.includes(word)), ...other.filter((word) => !own.includes(word))];
  return differing.every((word) => SIDE_WORDS.test(word) || sides.includes(word));
}

/** "She wants to" and "He would like" are worded differently, but each is one side's decision. */
function areHisAndHers(a: Column, b: Column): boolean {
  const [his, hers] = [/^(he|his)\b/i, /^(she|her)\b/i];
  return a.holds === 'decisions' && [his, hers].every((side) => side.test(a.header) || side.test(b.header));
}

function wordsOf(header: string): string[] {
  return header.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** The second of two columns is the second person's, unless the first's header opens with that person's. */
export function isAnswerOf(second: Candidate, first: Candidate, columns: readonly Column[], at: number): boolean {
  const opensWith = ({ column }: Candidate): boolean =>
    column.header !== '' && columns[0].header.toLowerCase().startsWith(column.header.toLowerCase());
  return (at === 1) !== (opensWith(second) && !opensWith(first));
}

import { withoutAdvice } from './advice.ts';
import type { Problem } from './model.ts';
import type { Doubt, Question, Reading } from './reading.ts';

/** The `about` of a question on a name starts so. Its answer is a guest's name, or `SOMEONE_ELSE`. */
export const ABOUT_A_NAME = 'name ';
/** The same, where several guests have just that name. */
export const ABOUT_NAMESAKES = 'which ';
/** Most of the names in one column find nobody. */
export const ABOUT_A_COLUMN_OF_NAMES = 'names under ';
/** `ONE_BY_ONE` has each short name asked about, and not taken for the one guest whom it fits. */
export const ABOUT_SHORT_NAMES = 'first names';
/** A veto names somebody who isn't a guest. */
export const ABOUT_A_VETO = 'veto ';
export const SOMEONE_ELSE = 'someone else';
export const ONE_BY_ONE = 'one by one';

/** The name that a question is about, if it asks who that is. */
export function spellingAskedAbout(about: string): string | undefined {
  const start = [ABOUT_A_NAME, ABOUT_NAMESAKES].find((own) => about.startsWith(own));
  return start && about.slice(start.length);
}

const ABOUT_GUESTS = [
  ABOUT_A_NAME,
  ABOUT_NAMESAKES,
  ABOUT_A_COLUMN_OF_NAMES,
  ABOUT_SHORT_NAMES,
  ABOUT_A_VETO,
  'remark ',
  'remarks ',
  'guests with ',
  'first row',
];

/** Whether a question is about one night's guests, so that its answer says nothing of another file. */
export function isAboutGuests({ about }: Question): boolean {
  return ABOUT_GUESTS.some((start) => about.startsWith(start));
}

/** What the organiser has yet to answer. Nothing should be sent to guests until this is empty. */
export function openQuestions(reading: Reading | undefined): readonly Question[] {
  // A result that was stored before there were questions has only its doubts.
  return reading?.questions ?? reading?.doubts.map(asQuestion) ?? [];
}

/** A refusal lists its questions among its problems. These are the rest. */
export function otherProblems(problems: readonly Problem[], questions: readonly Question[]): Problem[] {
  return problems.filter(({ message }) => !questions.some(({ text }) => text === withoutAdvice(message)));
}

function asQuestion({ name, likely }: Doubt): Question {
  return { about: ABOUT_A_NAME + name, text: `Who is "${name}"?`, choices: [likely, SOMEONE_ELSE] };
}

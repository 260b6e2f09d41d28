// This browser keeps the answers about a form's headings and words, to offer them for its next file.

import { ABOUT_A_NAME } from '../../../matching/questions.ts';
import type { Question } from '../../../matching/reading.ts';
import { recallJson, remember } from '../../storage.ts';

const KEY = 'matchmaker-answers';
const MOST_KEPT = 200;
/** These are about one night's guests, so they neither carry over nor belong in the browser. */
const PERSONAL = [ABOUT_A_NAME, 'remark ', 'remarks ', 'veto ', 'first row', 'first names'];
const PLACE = /^(?:Worksheet ".*?", row|Row|Line) \d+[^:]*: /;

export function earlierAnswerTo(question: Question): string | undefined {
  const choice = kept().get(keyOf(question));
  return question.choices.find((own) => own === choice);
}

/** Without a choice, it forgets. */
export function rememberAnswer(question: Question, choice: string | undefined): void {
  if (PERSONAL.some((start) => question.about.startsWith(start))) return;
  const answers = kept();
  answers.delete(keyOf(question));
  if (choice !== undefined) answers.set(keyOf(question), choice);
  remember(KEY, JSON.stringify([...answers].slice(-MOST_KEPT)));
}

function kept(): Map<string, string> {
  return new Map(recallJson<[string, string][]>(KEY, []));
}

/** The text quotes the heading, so it is the same for the same form, apart from the row that it points at. */
function keyOf({ about, text }: Question): string {
  return `${about}\n${text.replace(PLACE, '')}`;
}

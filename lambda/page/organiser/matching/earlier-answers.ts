// This browser keeps the answers about a form's headings and words, to offer them for its next file.

import { isAboutGuests } from '../../../matching/questions.ts';
import type { Question } from '../../../matching/reading.ts';
import { recallJson, remember } from '../../storage.ts';

const KEY = 'matchmaker-answers';
const MOST_KEPT = 200;
const PLACE = /^(?:Worksheet ".*?", row|Row|Line) \d+[^:]*: /;

export function earlierAnswerTo(question: Question, form: string): string | undefined {
  const choice = kept().get(keyOf(question, form));
  return question.choices.find((own) => own === choice);
}

/** Without a choice, it forgets. An answer about a person is never kept. */
export function rememberAnswer(question: Question, form: string, choice: string | undefined): void {
  if (isAboutGuests(question)) return;
  const answers = kept();
  answers.delete(keyOf(question, form));
  if (choice !== undefined) answers.set(keyOf(question, form), choice);
  remember(KEY, JSON.stringify([...answers].slice(-MOST_KEPT)));
}

function kept(): Map<string, string> {
  return new Map(recallJson<[string, string][]>(KEY, []));
}

/** The text quotes any key to the numbers, which may change while the headings don't. The row doesn't matter. */
function keyOf({ about, text }: Question, form: string): string {
  return [form, about, text.replace(PLACE, '')].join('\n');
}

import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { parseOptions } from '../../../input/options.ts';
import type { Answered, Question } from '../../../matching/reading.ts';
import { explanationOf } from '../../../output/choices.ts';
import { earlierAnswerTo, rememberAnswer } from './earlier-answers.ts';

interface QuestionsProps {
  readonly questions: readonly Question[];
  readonly answered?: readonly Answered[];
  /** The `means` option. */
  readonly means?: string;
  onChange(means: string): void;
}

/** What only the organiser can say about a file, with one click for each answer and a way to take it back. */
export function Questions({ questions, answered = [], means, onChange }: QuestionsProps): VNode {
  const given = new Map(parseOptions({ means }).means);
  const answer = (answers: readonly (readonly [Question, string | undefined])[]): void => {
    for (const [question, choice] of answers) {
      rememberAnswer(question, choice);
      if (choice === undefined) given.delete(question.about);
      else given.set(question.about, choice);
    }
    onChange([...given].map((pair) => pair.join('=')).join('\n'));
  };
  const earlier = questions
    .map((question) => [question, earlierAnswerTo(question)] as const)
    .filter(([{ about }, choice]) => choice && !given.has(about));
  return (
    <>
      {earlier.length > 0 && (
        <div class="notice good">
          <p>
            You have answered {earlier.length < questions.length ? 'some of ' : ''}this before. Those answers are marked
            below.
          </p>
          <button type="button" class="primary" onClick={() => answer(earlier)}>
            Use the same answers
          </button>
        </div>
      )}
      {questions.map((question) => (
        <Asked
          key={question.about}
          question={question}
          chosen={given.get(question.about)}
          onAnswer={(choice) => answer([[question, choice]])}
        />
      ))}
      {answered.length > 0 && (
        <ul class="list" aria-label="Your answers">
          {answered.map((question) => (
            <li key={question.about}>
              <span>
                {question.text} <b>{labelOf(question.answer)}</b>
              </span>
              <button
                type="button"
                class="link"
                aria-label={`Change: ${question.text}`}
                onClick={() => answer([[question, undefined]])}
              >
                Change
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Asked({
  question,
  chosen,
  onAnswer,
}: {
  question: Question;
  chosen?: string;
  onAnswer(choice: string): void;
}): VNode {
  const { text, examples = [], choices } = question;
  const id = useId();
  const earlier = earlierAnswerTo(question);
  return (
    <fieldset class="notice" aria-labelledby={id}>
      <p id={id}>
        <b>{text}</b>
      </p>
      {examples.length > 0 && (
        <ul>
          {examples.map((example, at) => (
            <li key={at}>{example}</li>
          ))}
        </ul>
      )}
      <div class="row">
        {choices.map((choice) => (
          <button
            key={choice}
            type="button"
            class={choice === chosen ? 'primary' : ''}
            aria-pressed={choice === chosen}
            onClick={() => onAnswer(choice)}
          >
            {labelOf(choice)}
            {choice === earlier && ' (as last time)'}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

function labelOf(choice: string): string {
  return (
    explanationOf(choice) ?? choice.replace(/~[0-9a-z]+$/, '…').replace(/^[a-z]/, (letter) => letter.toUpperCase())
  );
}

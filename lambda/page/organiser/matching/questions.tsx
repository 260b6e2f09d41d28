import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { parseOptions } from '../../../input/options.ts';
import { spellingAskedAbout } from '../../../matching/questions.ts';
import type { Answered, Question } from '../../../matching/reading.ts';
import { labelOf } from '../../../output/choices.ts';
import { ChoiceButton } from './choice-button.tsx';
import { earlierAnswerTo, rememberAnswer } from './earlier-answers.ts';
import { NameQuestions } from './name-questions.tsx';
import { Preview } from './preview.tsx';

interface QuestionsProps {
  readonly questions: readonly Question[];
  readonly answered?: readonly Answered[];
  /** The `means` option. */
  readonly means?: string;
  /** Stands for the file's headings. Earlier answers are offered only where it is the same. */
  readonly form?: string;
  onChange(means: string): void;
}

/** What only the organiser can say about a file, with one click for each answer and a way to take it back. */
export function Questions({ questions, answered = [], means, form = '', onChange }: QuestionsProps): VNode {
  const given = new Map(parseOptions({ means }).means);
  const answer = (answers: readonly (readonly [Question, string | undefined])[]): void => {
    for (const [question, choice] of answers) {
      rememberAnswer(question, form, choice);
      if (choice === undefined) given.delete(question.about);
      else given.set(question.about, choice);
    }
    onChange([...given].map((pair) => pair.join('=')).join('\n'));
  };
  const earlier = questions
    .map((question) => [question, earlierAnswerTo(question, form)] as const)
    .filter(([{ about }, choice]) => choice && !given.has(about));
  const names = questions.filter(({ about }) => spellingAskedAbout(about) !== undefined);
  const others = questions.filter((question) => !names.includes(question));
  return (
    <>
      {earlier.length > 0 && (
        <div class="notice good">
          <p>
            You answered {earlier.length < questions.length ? 'some of ' : ''}this for an earlier file with the same
            headings. Those answers are marked below.
          </p>
          <button type="button" class="primary" onClick={() => answer(earlier)}>
            Use the same answers
          </button>
        </div>
      )}
      {others.map((question) => (
        <OneQuestion
          key={question.about}
          question={question}
          chosen={given.get(question.about)}
          earlier={earlierAnswerTo(question, form)}
          onAnswer={(choice) => answer([[question, choice]])}
        />
      ))}
      {names.length > 0 && (
        <NameQuestions questions={names} given={given} onAnswer={(question, choice) => answer([[question, choice]])} />
      )}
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

interface OneQuestionProps {
  readonly question: Question;
  readonly chosen?: string;
  readonly earlier?: string;
  onAnswer(choice: string): void;
}

function OneQuestion({ question, chosen, earlier, onAnswer }: OneQuestionProps): VNode {
  const { text, examples = [], excerpt, choices } = question;
  const id = useId();
  return (
    <fieldset class="notice" aria-labelledby={id}>
      <p id={id}>
        <b>{text}</b>
      </p>
      {excerpt && <Preview table={excerpt} label={`The rows for: ${text}`} isExcerpt />}
      {!excerpt && examples.length > 0 && (
        <ul>
          {examples.map((example, at) => (
            <li key={at}>{example}</li>
          ))}
        </ul>
      )}
      <div class="row">
        {choices.map((choice) => (
          <ChoiceButton key={choice} isChosen={choice === chosen} onClick={() => onAnswer(choice)}>
            {labelOf(choice)}
            {choice === earlier && ' (as last time)'}
          </ChoiceButton>
        ))}
      </div>
    </fieldset>
  );
}

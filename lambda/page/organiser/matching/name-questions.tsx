import type { VNode } from 'preact';
import { ONE_BY_ONE, SOMEONE_ELSE, spellingAskedAbout } from '../../../matching/questions.ts';
import type { Question } from '../../../matching/reading.ts';
import { labelOf } from '../../../output/choices.ts';
import { ChoiceButton } from './choice-button.tsx';

interface NameQuestionsProps {
  readonly questions: readonly Question[];
  /** The answers so far, by what each is about. */
  readonly given: ReadonlyMap<string, string>;
  onAnswer(question: Question, choice: string): void;
}

/** Every name that found no one guest, with where it is written and whom it may be. */
export function NameQuestions({ questions, given, onAnswer }: NameQuestionsProps): VNode {
  return (
    <div class="notice">
      <table class="names">
        <caption>Who are these? Until you say, each is matched with nobody.</caption>
        <thead>
          <tr>
            <th scope="col">Written as</th>
            <th scope="col">Where</th>
            <th scope="col">Who it is</th>
          </tr>
        </thead>
        <tbody>
          {questions.map((question) => (
            <tr key={question.about}>
              <th scope="row">{spellingAskedAbout(question.about)}</th>
              <td>
                <Where question={question} />
              </td>
              <td>
                <Guests
                  question={question}
                  chosen={given.get(question.about)}
                  onAnswer={(choice) => onAnswer(question, choice)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Where({ question: { excerpt, text, examples = [] } }: { question: Question }): VNode {
  const start = excerpt?.sheet ? `${excerpt.sheet}, row` : 'Row';
  const rows = excerpt?.rows.map(({ line, cells }) => `${start} ${line}: ${cells.filter(Boolean).join(' · ')}`) ?? [
    text,
  ];
  return (
    <ul>
      {[...rows, ...examples].map((row) => (
        <li key={row}>{row}</li>
      ))}
    </ul>
  );
}

interface GuestsProps {
  readonly question: Question;
  readonly chosen?: string;
  onAnswer(choice: string): void;
}

/** A button for each likely guest, and a dropdown for the rest. */
function Guests({ question: { about, choices, likely }, chosen, onAnswer }: GuestsProps): VNode {
  const notGuests: string[] = choices.filter((choice) => choice === ONE_BY_ONE || choice === SOMEONE_ELSE);
  const guests = choices.filter((choice) => !notGuests.includes(choice));
  const others = guests.slice(likely ?? guests.length).sort((a, b) => a.localeCompare(b));
  const buttonFor = (choice: string, label: string): VNode => (
    <ChoiceButton key={choice} isChosen={choice === chosen} onClick={() => onAnswer(choice)}>
      {label}
    </ChoiceButton>
  );
  return (
    <div class="row">
      {guests.slice(0, likely).map((guest) => buttonFor(guest, guest))}
      {others.length > 0 && (
        <select
          aria-label={`Which guest is ${spellingAskedAbout(about)}?`}
          value={others.find((guest) => guest === chosen) ?? ''}
          onChange={({ currentTarget: { value } }) => value && onAnswer(value)}
        >
          <option value="">{likely ? 'Another guest…' : 'Choose a guest…'}</option>
          {others.map((guest) => (
            <option key={guest} value={guest}>
              {guest}
            </option>
          ))}
        </select>
      )}
      {notGuests.map((choice) => buttonFor(choice, labelOf(choice)))}
    </div>
  );
}

import './answer-form.css';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { CardDate } from '../../evening/cards/scorecard.ts';
import { Confirm } from '../shared/confirm.tsx';
import { decisionsAt, hasBegun } from '../shared/rule.ts';
import type { CardProps } from './props.ts';
import { answerAbout } from './unsent.ts';

const RATINGS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const LONGEST_NOTE = 300;

interface AnswerFormProps extends CardProps {
  readonly date: CardDate;
  onDone(): void;
}

/** The answer and the note about one date. Each tap is saved as it is made. */
export function AnswerForm({ date, onDone, ...props }: AnswerFormProps): VNode {
  const { card, unsent, notes, words, outbox } = props;
  const { badge, name } = date;
  const { rating, decision } = answerAbout(card, unsent, badge);
  const noteId = useId();
  const isOpen = card.state === 'open';
  // With no signal the card can't know which round it is, so it takes any answer, and sends it once its round has begun.
  const canAnswer = isOpen && (hasBegun(card, date) || outbox.connection === 'lost');
  const hasAnswer = decision !== undefined || rating !== undefined;
  return (
    <div class="answer">
      {isOpen && !canAnswer && <p>{words.answer.notYet}</p>}
      {canAnswer && (
        <>
          <fieldset>
            <legend>{words.question(name)}</legend>
            <Picks
              values={decisionsAt(card)}
              chosen={decision}
              textOf={(own) => words.answer[own]}
              onPick={(own) => outbox.answer(badge, { decision: own })}
            />
          </fieldset>
          <fieldset class="ratings">
            <legend>
              {words.answer.howWasIt} <span class="note">{words.answer.tenIsBest}</span>
            </legend>
            <Picks
              values={RATINGS}
              chosen={rating}
              textOf={String}
              onPick={(own) => outbox.answer(badge, { rating: own })}
            />
          </fieldset>
          {decision === 'yes' && !rating && <p class="note">{words.answer.addRating}</p>}
          {rating && !decision && <p class="note">{words.answer.addDecision}</p>}
        </>
      )}
      <label for={noteId}>{words.answer.note}</label>
      <input
        id={noteId}
        autocomplete="off"
        maxLength={LONGEST_NOTE}
        placeholder={words.answer.noteHint}
        aria-describedby={`${noteId}-stays`}
        value={notes[badge] ?? ''}
        onInput={({ currentTarget }) => outbox.note(badge, currentTarget.value)}
      />
      <p id={`${noteId}-stays`} class="note">
        {words.answer.noteStays}
      </p>
      <div class="spread">
        {hasAnswer && card.state !== 'published' && <TakeBack {...props} badge={badge} name={name} />}
        <button type="button" class={decision ? 'done primary' : 'done'} onClick={onDone}>
          {words.answer.done}
        </button>
      </div>
    </div>
  );
}

/** It asks first only when the answer couldn't be given again. */
export function TakeBack({ card, words, outbox, badge, name }: CardProps & { badge: number; name: string }): VNode {
  if (card.state === 'open') {
    return (
      <button type="button" class="link" onClick={() => outbox.takeBack(badge)}>
        {words.answer.clear}
      </button>
    );
  }
  return (
    <Confirm
      action={words.choices.takeBack}
      question={words.choices.takeBackAnswer(name)}
      cancel={words.choices.cancel}
      variant="link"
      onConfirm={() => outbox.takeBack(badge)}
    />
  );
}

interface PicksProps<Value> {
  readonly values: readonly Value[];
  readonly chosen?: Value;
  textOf(value: Value): string;
  onPick(value: Value): void;
}

function Picks<Value>({ values, chosen, textOf, onPick }: PicksProps<Value>): VNode {
  const group = useId();
  return (
    <div class="picks">
      {values.map((value) => (
        <label key={value} class={value === chosen ? 'picked' : undefined}>
          <input type="radio" name={group} checked={value === chosen} onChange={() => onPick(value)} />
          {textOf(value)}
        </label>
      ))}
    </div>
  );
}

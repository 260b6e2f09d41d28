import type { VNode } from 'preact';
import { type Answer, type CardDate, DECISIONS } from '../../evening/scorecard.ts';

const RATINGS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const WORDS = { yes: 'Yes', friend: 'Friend', no: 'No' };

interface DateRowProps {
  /** With the answer that is saved. */
  readonly date: CardDate;
  readonly unsent?: Answer;
  readonly canChange: boolean;
  readonly isShown: boolean;
  onToggle(): void;
  onDone(): void;
  onAnswer(change: Answer): void;
}

/** One date, which opens to take its answer. */
export function DateRow({ date, unsent, canChange, isShown, onToggle, onDone, onAnswer }: DateRowProps): VNode {
  const { badge, name, round, table } = date;
  // Once it is too late to send, the guest must see the answer that counts.
  const { rating, decision } = (canChange && unsent) || date;
  const said = [decision && WORDS[decision], rating].filter(Boolean).join(', ');
  return (
    <div class="date">
      <button type="button" class="heading" aria-expanded={isShown} onClick={onToggle}>
        <span class="number">{badge}</span>
        <span class="who">
          <b>
            <bdi>{name}</bdi>
          </b>{' '}
          <span class="note">
            Round {round}, table {table}
          </span>
        </span>
        <span class="said">
          <b>{said}</b>{' '}
          {unsent ? (
            <span class="unsent">{canChange ? 'Not saved yet' : 'Change not saved'}</span>
          ) : (
            said && <span class="saved">✓ Saved</span>
          )}
        </span>
      </button>
      {isShown && (
        <div class="answer">
          <fieldset disabled={!canChange}>
            <legend>
              Would you see <bdi>{name}</bdi> again?
            </legend>
            <div class="choices">
              {DECISIONS.map((own) => (
                <Choice
                  key={own}
                  group="decision"
                  label={WORDS[own]}
                  isChosen={own === decision}
                  onChoose={() => onAnswer({ decision: own })}
                />
              ))}
            </div>
          </fieldset>
          <fieldset disabled={!canChange}>
            <legend>
              How was it? <span class="note">10 is best</span>
            </legend>
            <div class="choices ratings">
              {RATINGS.map((own) => (
                <Choice
                  key={own}
                  group="rating"
                  label={String(own)}
                  isChosen={own === rating}
                  onChoose={() => onAnswer({ rating: own })}
                />
              ))}
            </div>
          </fieldset>
          {canChange && decision === 'yes' && !rating && (
            <p class="note">Add a rating. Without one, your yes counts for least.</p>
          )}
          {canChange && rating && !decision && <p class="note">Choose yes, friend or no. Only a yes can be a match.</p>}
          {canChange && (
            <button type="button" class="done" onClick={onDone}>
              Done
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function Choice({
  group,
  label,
  isChosen,
  onChoose,
}: {
  group: string;
  label: string;
  isChosen: boolean;
  onChoose(): void;
}): VNode {
  return (
    <label>
      <input type="radio" name={group} checked={isChosen} onChange={onChoose} />
      {label}
    </label>
  );
}

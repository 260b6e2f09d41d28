import './paper-grid.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { Answer, CardDate, Decision, Scorecard } from '../../../evening/cards/scorecard.ts';
import type { EveningView, GuestView } from '../../../evening/views/types.ts';
import { wordsFor } from '../../../words/words.ts';
import { onSubmit } from '../../shared/form.ts';
import { decisionsAt, hasBegun } from '../../shared/rule.ts';
import { callAsGuest } from '../api.ts';
import { keyOf } from '../guests/guest.ts';
import { Failure } from '../parts/failure.tsx';
import { useOnOpen, useTask } from '../parts/hooks.ts';

const BLANK = 'Blank';

/** One guest's answers, in the rows of their paper scorecard. It saves through their own key, as their phone would. */
export function PaperGrid({ evening, guest }: { evening: EveningView; guest: GuestView }): VNode {
  const task = useTask();
  const [card, setCard] = useState<Scorecard | undefined>(undefined);
  const [typed, setTyped] = useState<Readonly<Record<number, Answer>>>({});
  const [news, setNews] = useState('');
  const request = async (method: string, path: string, body?: Answer): Promise<void> =>
    setCard(await callAsGuest<Scorecard>(keyOf(guest), method, path, body));
  useOnOpen(() => task.run(() => request('GET', 'scorecard')));
  if (!card) return <Failure error={task.error} />;

  const save = async (): Promise<void> => {
    const changes = Object.entries(typed);
    for (const [badge, answer] of changes) {
      if (answer.decision || answer.rating) await request('PUT', `scorecard/${badge}`, answer);
      else await request('DELETE', `scorecard/${badge}`);
    }
    setTyped({});
    setNews(`Saved ${counted(changes.length, 'answer')} for ${guest.name}.`);
  };
  const type = ({ badge, rating, decision }: CardDate, change: Answer): void => {
    setNews('');
    setTyped((old) => ({ ...old, [badge]: { ...(old[badge] ?? { rating, decision }), ...change } }));
  };
  const decisions = decisionsAt(card);
  return (
    <form onSubmit={onSubmit(() => task.run(save))}>
      <p class="note">
        Go by the names, since the plan may have changed after printing. In a row, press{' '}
        {decisions.map((own) => own[0].toUpperCase()).join(', ')} or B for blank, then any rating, then Enter.
      </p>
      <fieldset disabled={task.isBusy} aria-label={`Answers of ${guest.name}`}>
        {card.dates.map((date) => (
          <Row
            key={date.badge}
            date={{ ...date, ...typed[date.badge] }}
            decisions={decisions}
            hasBegun={hasBegun(evening, date)}
            onChange={(change) => type(date, change)}
          />
        ))}
        <div class="row">
          <button type="submit" class="primary">
            Save the answers
          </button>
        </div>
      </fieldset>
      <Failure error={task.error} />
      <p role="status" class={news && 'notice good'}>
        {news}
      </p>
    </form>
  );
}

interface RowProps {
  readonly date: CardDate;
  readonly decisions: readonly Decision[];
  readonly hasBegun: boolean;
  onChange(change: Answer): void;
}

function Row({ date, decisions, hasBegun, onChange }: RowProps): VNode {
  const { round, badge, name, decision, rating } = date;
  const choices = [...decisions, undefined].map((own) => ({ own, text: own ? wordsFor().answer[own] : BLANK }));
  const takeKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const row = event.currentTarget as HTMLElement;
    const choice = choices.find(({ text }) => text[0] === event.key.toUpperCase());
    if (choice) {
      onChange({ decision: choice.own });
      row.querySelector<HTMLInputElement>('[type=number]')?.select();
    } else if (event.key === 'Enter') focusAfter(row);
    else return;
    event.preventDefault();
  };
  return (
    <fieldset class="paper-row" disabled={!hasBegun} aria-label={name} onKeyDown={takeKey}>
      <p>
        <b>
          {badge}. {name}
        </b>{' '}
        <span class="note">{hasBegun ? `Round ${round}` : `Round ${round}, not begun`}</span>
      </p>
      {choices.map(({ own, text }) => (
        <label key={text} class="tick">
          <input
            type="radio"
            name={`about-${badge}`}
            checked={own === decision}
            onChange={() => onChange({ decision: own })}
          />
          {text}
        </label>
      ))}
      <input
        type="number"
        min={1}
        max={10}
        step="any"
        placeholder="1–10"
        aria-label="Rating"
        value={rating ?? ''}
        onInput={({ currentTarget }) =>
          onChange({ rating: currentTarget.value ? Number(currentTarget.value) : undefined })
        }
      />
    </fieldset>
  );
}

/** The next row, or after the last the button that saves. */
function focusAfter(row: HTMLElement): void {
  const next = row.nextElementSibling?.querySelector<HTMLElement>(':checked:enabled');
  (next ?? row.parentElement?.querySelector<HTMLElement>('[type=submit]'))?.focus();
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/view.ts';
import { Findings } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { type Choice, nameChoices, Select } from '../parts/select.tsx';
import { KeepApart } from './keep-apart.tsx';
import type { Hosting } from './use-evening.ts';

/** Changes on the night. Each plans the rounds again from one that hasn't begun. */
export function Replan({
  evening,
  task,
  send,
  round,
  hasStarted,
}: Hosting & { round: number; hasStarted: boolean }): VNode {
  const [chosen, choose] = useState(0);
  const [news, setNews] = useState('');
  const { guests, rounds, warnings, apart } = evening;
  const firstUnplayed = hasStarted || hasAnswers(evening, round) ? round + 1 : round;
  const fromRound = Math.min(Math.max(chosen, firstUnplayed), rounds.length + 1);
  const starts = Array.from(
    { length: rounds.length + 2 - firstUnplayed },
    (_, index): Choice => [`${firstUnplayed + index}`, `Round ${firstUnplayed + index}`],
  );
  const replan = async (changes: object, what: string, form?: HTMLFormElement): Promise<void> => {
    setNews('');
    if (!(await send('PATCH', '', { ...changes, fromRound }))) return;
    form?.reset();
    setNews(
      `${what} From round ${fromRound}, tables may differ from the printed badges. Guests' phones show the new ones.`,
    );
  };
  const namesOf = (isAbsent: boolean): string[] =>
    guests.filter(({ absent = false }) => absent === isAbsent).map(({ name }) => name);
  const groups = [...new Set(guests.flatMap(({ group }) => group || []))];
  const addWalkIn = ({ name, contact, group }: Record<string, string>, form: HTMLFormElement): Promise<void> => {
    const seeks = new FormData(form).getAll('seeks');
    const guest = { name, contact: contact || undefined, group, seeks: seeks.length > 0 ? seeks : undefined };
    return replan({ add: [guest] }, `${name} is in. Print their badge and slip under Guests.`, form);
  };
  return (
    <section class="panel">
      <h2>Change the plan</h2>
      <fieldset disabled={task.isBusy} aria-label="Changes">
        <div class="row">
          <Select
            label="Plan again from"
            choices={starts}
            value={String(fromRound)}
            onChange={(own) => choose(Number(own))}
          />
        </div>
        <p class="note">Earlier rounds, and every answer, stay as they are.</p>
        <details>
          <summary>Add a walk-in</summary>
          <form onSubmit={onSubmit(addWalkIn)}>
            <div class="row">
              <label class="field">
                Name
                <input name="name" required maxLength={60} />
              </label>
              <label class="field">
                Email or phone
                <input name="contact" />
              </label>
              {groups.length > 0 && <Select label="Group" name="group" choices={nameChoices(groups)} />}
            </div>
            {groups.length > 1 && (
              <fieldset class="row">
                <legend>
                  Seeks <span class="note">(with no tick, every other group)</span>
                </legend>
                {groups.map((group) => (
                  <label key={group} class="tick">
                    <input type="checkbox" name="seeks" value={group} />
                    {group}
                  </label>
                ))}
              </fieldset>
            )}
            <button type="submit">Add</button>
          </form>
        </details>
        <details>
          <summary>Mark a no-show</summary>
          <form
            class="row"
            onSubmit={onSubmit(({ name }, form) => replan({ absent: [name] }, `${name} is out of the rounds.`, form))}
          >
            <Select label="Who isn't here" name="name" choices={nameChoices(namesOf(false))} />
            <button type="submit">Take out</button>
          </form>
          <ul class="list">
            {namesOf(true).map((name) => (
              <li key={name}>
                <span>{name}</span>
                <button
                  type="button"
                  class="link"
                  aria-label={`Bring back: ${name}`}
                  onClick={() => replan({ present: [name] }, `${name} is back.`)}
                >
                  Bring back
                </button>
              </li>
            ))}
          </ul>
        </details>
        <details>
          <summary>Keep two guests apart</summary>
          <KeepApart
            names={namesOf(false)}
            pairs={apart}
            onAdd={(pair) => replan({ apart: [pair] }, `${pair.join(' and ')} are kept apart.`)}
          />
        </details>
      </fieldset>
      <p role="status" class={news && 'notice good'}>
        {news}
      </p>
      {warnings.length > 0 && (
        <div class="notice">
          <Findings messages={warnings} />
        </div>
      )}
    </section>
  );
}

function hasAnswers({ rounds, guests }: EveningView, round: number): boolean {
  const seated = new Set(rounds[round - 1]?.flatMap(({ first, second }) => [first, second]));
  return guests.some(({ name, unanswered }) => seated.has(name) && !unanswered.includes(round));
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Findings } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { type Choice, nameChoices, Select } from '../parts/select.tsx';
import { ShowCode } from './show-code.tsx';
import type { Hosting } from './use-evening.ts';

/** Changes on the night. Each plans the rounds again from one that hasn't begun. */
export function Replan({ evening, task, send }: Hosting): VNode {
  const [chosen, choose] = useState(0);
  const [news, setNews] = useState('');
  const [walkIn, setWalkIn] = useState<string | undefined>(undefined);
  const { guests, round, rounds, warnings } = evening;
  const firstUnplayed = round + 1;
  const fromRound = Math.min(Math.max(chosen, firstUnplayed), rounds.length + 1);
  const starts = Array.from(
    { length: rounds.length + 2 - firstUnplayed },
    (_, index): Choice => [`${firstUnplayed + index}`, `Round ${firstUnplayed + index}`],
  );
  const replan = async (changes: object, what: string, form?: HTMLFormElement): Promise<void> => {
    setNews('');
    // Unless a later round was chosen, the server decides, since another device may have just begun one.
    const changed = await send('PATCH', '', {
      ...changes,
      fromRound: fromRound > firstUnplayed ? fromRound : undefined,
    });
    if (!changed) return;
    setWalkIn('add' in changes ? changed.guests.at(-1)?.name : undefined);
    form?.reset();
    setNews(
      `${what} In the rounds to come, tables may differ from the printed badges. Guests' phones show the new ones.`,
    );
  };
  const namesOf = (isAbsent: boolean): string[] =>
    guests.filter(({ absent = false }) => absent === isAbsent).map(({ name }) => name);
  const newcomer = guests.find(({ name }) => name === walkIn);
  const groups = [...new Set(guests.flatMap(({ group }) => group || []))];
  const addWalkIn = ({ name, contact, group }: Record<string, string>, form: HTMLFormElement): Promise<void> => {
    const seeks = new FormData(form).getAll('seeks');
    const guest = { name, contact: contact || undefined, group, seeks: seeks.length > 0 ? seeks : undefined };
    return replan({ add: [guest] }, `${name} is in.`, form);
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
      </fieldset>
      <p role="status" class={news && 'notice good'}>
        {news}
      </p>
      {newcomer && <ShowCode evening={evening} guest={newcomer} look="primary" />}
      {warnings.length > 0 && (
        <div class="notice">
          <Findings messages={warnings} />
        </div>
      )}
    </section>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { onSubmit } from '../../shared/form.ts';
import { guestIn } from '../../shared/guest-fields.ts';
import { ShowCode } from '../cards/show-code.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { GuestFields } from '../guests/guest-fields.tsx';
import { nameChoices, Select } from '../parts/select.tsx';
import { useProposal } from './use-proposal.tsx';

/** Changes on the night. Each is shown before it is made, and touches only the rounds that haven't begun. */
export function Replan(props: EveningProps): VNode {
  const { evening, task } = props;
  const { propose, dialog } = useProposal(props);
  const [news, setNews] = useState<{ text: string; walkIn?: string } | undefined>(undefined);
  const namesOf = (isAbsent: boolean): string[] =>
    evening.guests.filter(({ absent = false }) => absent === isAbsent).map(({ name }) => name);
  const newcomer = evening.guests.find(({ name }) => name === news?.walkIn);

  const addWalkIn = async (form: HTMLFormElement): Promise<void> => {
    const guest = guestIn(form);
    const changed = await propose(`Add ${guest.name}`, { add: [guest], arrived: [guest.name] });
    if (!changed) return;
    setNews({ text: `${guest.name} is in.`, walkIn: changed.guests.at(-1)?.name });
    form.reset();
  };
  const takeOut = async (name: string): Promise<void> => {
    if (await propose(`Take ${name} out`, { absent: [name] })) setNews({ text: `${name} is out of the rounds.` });
  };
  const bringBack = async (name: string): Promise<void> => {
    if (await propose(`Bring ${name} back`, { arrived: [name] })) setNews({ text: `${name} is back.` });
  };
  return (
    <section class="panel">
      <h2>Change the plan</h2>
      <p class="note">Rounds that have begun, and every answer, stay as they are. Guests' phones show any new table.</p>
      <fieldset disabled={task.isBusy} aria-label="Changes">
        <details>
          <summary>Add a walk-in</summary>
          <form onSubmit={onSubmit((_, form) => addWalkIn(form))}>
            <GuestFields groups={evening.groups} />
            <button type="submit">Add</button>
          </form>
        </details>
        <details>
          <summary>Mark a no-show</summary>
          <form class="row" onSubmit={onSubmit(({ name }) => takeOut(name))}>
            <Select label="Who isn't here" name="name" choices={nameChoices(namesOf(false))} />
            <button type="submit">Take out</button>
          </form>
          <ul class="list">
            {namesOf(true).map((name) => (
              <li key={name}>
                <span>{name}</span>
                <button type="button" class="link" aria-label={`Bring back: ${name}`} onClick={() => bringBack(name)}>
                  Bring back
                </button>
              </li>
            ))}
          </ul>
        </details>
      </fieldset>
      <p role="status" class={news && 'notice good'}>
        {news?.text}
      </p>
      {newcomer && <ShowCode evening={evening} guest={newcomer} variant="primary" />}
      {dialog}
    </section>
  );
}

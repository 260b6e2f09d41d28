import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/view.ts';
import { MOST_ROUNDS } from '../../../rounds/model.ts';
import { change } from '../api.ts';
import { Failure } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { useTask } from '../parts/hooks.ts';
import { Title } from '../parts/title.tsx';
import { type ListedGuest, WhoIsComing } from './guest-list.tsx';
import { type Apart, KeepApart } from './keep-apart.tsx';
import { SettingsFields, settingsIn } from './settings.tsx';

/** From a guest list to a planned evening. */
export function NewEvening(): VNode {
  const planning = useTask();
  const [guests, setGuests] = useState<readonly ListedGuest[] | undefined>(undefined);
  const [pairs, setApart] = useState<readonly Apart[]>([]);
  const apart = pairs.filter((pair) => pair.every((own) => guests?.some(({ name }) => name === own)));
  const keys = useRef(new Map<string, string>());
  const plan = ({ name, date, rounds, ...fields }: Record<string, string>): Promise<void> =>
    planning.run(async () => {
      const evening = {
        name,
        date: date || undefined,
        guests,
        apart,
        rounds: Number(rounds) || undefined,
        ...settingsIn(fields),
      };
      // Pressing again after a lost reply must not make a second evening.
      const asked = JSON.stringify(evening);
      if (!keys.current.has(asked)) keys.current.set(asked, crypto.randomUUID());
      const { id }: EveningView = await (await change('POST', 'evenings', evening, keys.current.get(asked))).json();
      location.replace(`#/evenings/${id}`);
    });
  return (
    <>
      <Title>Plan an evening</Title>
      <div class="steps">
        <WhoIsComing onGuests={setGuests} />
        {guests && (
          <>
            <section class="panel">
              <h2>Anyone to keep apart?</h2>
              <KeepApart
                names={guests.map(({ name }) => name)}
                pairs={apart}
                onAdd={(pair) => setApart([...apart, pair])}
                onRemove={(pair) => setApart(apart.filter((own) => own !== pair))}
              />
            </section>
            <form class="panel" onSubmit={onSubmit(plan)}>
              <h2>The evening</h2>
              <div class="fields">
                <label class="field">
                  Event's name
                  <input name="name" required maxLength={60} />
                </label>
                <label class="field">
                  Event's date
                  <input name="date" type="date" />
                </label>
                <label class="field">
                  Most rounds
                  <input name="rounds" type="number" min={1} max={MOST_ROUNDS} placeholder="Until all have met" />
                </label>
              </div>
              <SettingsFields />
              <div class="row">
                <button type="submit" class="primary" disabled={planning.isBusy}>
                  Plan the rounds
                </button>
              </div>
              <Failure error={planning.error} />
            </form>
          </>
        )}
      </div>
    </>
  );
}

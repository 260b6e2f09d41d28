import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/view.ts';
import { MOST_ROUNDS } from '../../../rounds/model.ts';
import { callForJson } from '../api.ts';
import { Failure } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { useTask } from '../parts/hooks.ts';
import { Title } from '../parts/title.tsx';
import { type ListedGuest, WhoIsComing } from './guest-list.tsx';
import { type Apart, KeepApart } from './keep-apart.tsx';

/** From a guest list to a planned evening. */
export function NewEvening(): VNode {
  const planning = useTask();
  const [guests, setGuests] = useState<readonly ListedGuest[] | undefined>(undefined);
  const [pairs, setApart] = useState<readonly Apart[]>([]);
  const apart = pairs.filter((pair) => pair.every((own) => guests?.some(({ name }) => name === own)));
  const plan = ({ name, date, rounds }: Record<string, string>): Promise<void> =>
    planning.run(async () => {
      const evening = {
        name,
        date: date || undefined,
        guests,
        apart,
        rounds: Number(rounds) || undefined,
      };
      location.replace(`#/evenings/${(await callForJson<EveningView>('POST', 'evenings', evening)).id}`);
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
              <div class="row">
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
              <button type="submit" class="primary" disabled={planning.isBusy}>
                Plan the rounds
              </button>
              <Failure error={planning.error} />
            </form>
          </>
        )}
      </div>
    </>
  );
}

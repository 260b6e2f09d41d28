import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/views/types.ts';
import { randomKey } from '../../shared/random-key.ts';
import { change } from '../api.ts';
import { type Apart, KeepApart } from '../guests/keep-apart.tsx';
import { Failure } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { useTask } from '../parts/hooks.ts';
import { Title } from '../parts/title.tsx';
import { LimitFields, limitsIn } from '../rounds/limits.tsx';
import { PlacesFields, signUpIn } from '../sign-up/places.tsx';
import { AfterField } from './earlier-evenings.tsx';
import { type ListedGuest, WhoIsComing } from './guest-list.tsx';
import { SettingsFields, settingsIn } from './settings.tsx';

/** From a guest list, or from the places that guests can sign up for, to an evening. */
export function NewEvening({ hasSignUp }: { hasSignUp: boolean }): VNode {
  const planning = useTask();
  const [guests, setGuests] = useState<readonly ListedGuest[] | undefined>(undefined);
  const [pairs, setApart] = useState<readonly Apart[]>([]);
  const apart = pairs.filter((pair) => pair.every((own) => guests?.some(({ name }) => name === own)));
  const keys = useRef(new Map<string, string>());
  const groups = [...new Set(guests?.flatMap(({ group }) => group || []))];
  const plan = ({ name, date, ...fields }: Record<string, string>, form: HTMLFormElement): Promise<void> =>
    planning.run(async () => {
      const evening = {
        name,
        date: date || undefined,
        ...(hasSignUp ? { signUp: signUpIn(form) } : { guests, apart }),
        after: new FormData(form).getAll('after'),
        ...limitsIn(fields),
        ...settingsIn(fields),
      };
      // Pressing again after a lost reply must not make a second evening.
      const asked = JSON.stringify(evening);
      if (!keys.current.has(asked)) keys.current.set(asked, randomKey());
      const { id }: EveningView = await (await change('POST', 'evenings', evening, keys.current.get(asked))).json();
      location.replace(`#/evenings/${id}${hasSignUp ? '/signup' : ''}`);
    });
  return (
    <>
      <Title>Plan an evening</Title>
      <div class="steps">
        {!hasSignUp && <WhoIsComing onGuests={setGuests} />}
        {guests && (
          <section class="panel">
            <h2>Anyone to keep apart?</h2>
            <KeepApart
              names={guests.map(({ name }) => name)}
              pairs={apart}
              onAdd={(pair) => setApart([...apart, pair])}
              onRemove={(pair) => setApart(apart.filter((own) => own !== pair))}
            />
          </section>
        )}
        {(hasSignUp || guests) && (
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
              <LimitFields groups={groups} />
            </div>
            {hasSignUp && <PlacesFields />}
            <SettingsFields />
            <AfterField />
            <div class="row">
              <button type="submit" class="primary" disabled={planning.isBusy}>
                {hasSignUp ? 'Open sign-up' : 'Plan the rounds'}
              </button>
            </div>
            <Failure error={planning.error} />
          </form>
        )}
      </div>
    </>
  );
}

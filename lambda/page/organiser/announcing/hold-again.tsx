import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ListedGuest } from '../../../input/guest-list/model.ts';
import { onSubmit } from '../../shared/form.ts';
import { useEvening } from '../evening/use-evening.ts';
import { WhoIsComing } from '../guests/who-is-coming.tsx';
import { Failure } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { useCreate } from './use-create.ts';

/** A new evening with an earlier one's settings. It needs a date and, without sign-up, a list. */
export function HoldAgain({ id }: { id: string }): VNode {
  const { props, task: loading } = useEvening(id);
  const { task, create } = useCreate();
  const [guests, setGuests] = useState<readonly ListedGuest[] | undefined>(undefined);
  const earlier = props?.evening;
  return (
    <>
      <Title>Hold this again</Title>
      <Failure error={loading.error} />
      <div class="steps">
        {earlier && !earlier.signUp && <WhoIsComing onGuests={setGuests} />}
        {earlier && (earlier.signUp || guests) && (
          <form class="panel" onSubmit={onSubmit(({ name, date }) => create({ from: id, name, date, guests }))}>
            <h2>The next evening</h2>
            <p>
              It has the same time, venue, places and look. Two guests who met at {earlier.name} don't meet again, as
              long as they give the same contact.
              {earlier.closeAt &&
                ` Its deadline moves with the date${earlier.publishAtClose ? ', and publishes the matches' : ''}.`}
            </p>
            <div class="fields">
              <label class="field">
                Event's name
                <input name="name" required maxLength={60} defaultValue={earlier.name} />
              </label>
              <label class="field">
                Event's date
                <input name="date" type="date" required />
              </label>
            </div>
            <button type="submit" class="primary" disabled={task.isBusy}>
              {earlier.signUp ? 'Open sign-up' : 'Plan the rounds'}
            </button>
            <Failure error={task.error} />
          </form>
        )}
      </div>
    </>
  );
}

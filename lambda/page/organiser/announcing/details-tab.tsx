import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { movedDeadline } from '../../../common/time.ts';
import { detailsOf } from '../../../words/details.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { onSubmit } from '../../shared/form.ts';
import { change } from '../api.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { DeleteButton } from '../parts/delete-button.tsx';
import { DetailFields, detailsIn } from './details.tsx';

/** Moves, cancels or repeats an evening. */
export function DetailsTab({ evening, task, send }: EveningProps): VNode {
  const { id, name, hasMail, cancelled, state } = evening;
  const [news, setNews] = useState<string | undefined>(undefined);
  const canMail = hasMail && state === 'open';
  async function save(changes: object, shouldMail: boolean): Promise<void> {
    setNews(undefined);
    if (!(await send('PATCH', '', changes))) return;
    if (!shouldMail) return setNews("Saved. Guests' cards show it, and nobody has been written to.");
    await task.run(async () => {
      await change('POST', `evenings/${id}/mail`, { kind: 'update' });
      setNews('Saved. Each guest gets one letter about it: see Invitations.');
    });
  }
  function saveDetails(fields: Record<string, string>): Promise<void> {
    const movesDeadline = 'moveDeadline' in fields && fields.date !== evening.date;
    const closeAt = movesDeadline ? movedDeadline(evening, fields.date, Date.now()) : undefined;
    return save({ ...detailsIn(fields, null), closeAt }, 'mail' in fields);
  }
  const guestsHear = canMail ? 'Each guest gets a letter.' : "Guests' cards will say so, but tell them yourself too.";
  return (
    <>
      <p role="status" class={news && 'notice good'}>
        {news}
      </p>
      <form key={JSON.stringify([name, detailsOf(evening)])} class="panel" onSubmit={onSubmit(saveDetails)}>
        <h2>What, when and where</h2>
        <p class="note">
          Guests see these on their cards{evening.signUp && ' and the sign-up page'}. Their links stay.
        </p>
        <DetailFields evening={evening} />
        {state === 'open' && evening.closeAt && evening.date && (
          <label class="tick">
            <input type="checkbox" name="moveDeadline" defaultChecked />
            If the date moves, move the deadline for answers with it
          </label>
        )}
        {canMail && !cancelled && (
          <label class="tick">
            <input type="checkbox" name="mail" defaultChecked />
            Write to the guests about this change
          </label>
        )}
        <button type="submit" class="primary" disabled={task.isBusy}>
          Save the details
        </button>
      </form>
      <section class="panel">
        <h2>Repeat, cancel or delete</h2>
        <div class="row">
          <a class="button" href={`#/evenings/again/${id}`}>
            Hold this again
          </a>
          {state !== 'published' && (
            <Confirm
              action={cancelled ? 'Undo the cancellation' : 'Cancel the evening'}
              cancel="Go back"
              question={`${cancelled ? 'Everyone keeps their place.' : 'Sign-up and the deadline stop, and nothing is erased.'} ${guestsHear}`}
              onConfirm={() => save({ cancelled: !cancelled }, canMail)}
            />
          )}
          <DeleteButton kind="evenings" id={id} name={name} />
        </div>
      </section>
    </>
  );
}

import type { VNode } from 'preact';
import { onSubmit } from '../../shared/form.ts';
import type { EveningProps } from '../evening/use-evening.ts';

export function Deadline({ evening, task, send }: EveningProps): VNode {
  const { closeAt, publishAtClose, hasMail } = evening;
  const save = (fields: Record<string, string>): unknown =>
    send('PATCH', '', {
      closeAt: fields.closeAt ? new Date(fields.closeAt).toISOString() : null,
      publishAtClose: 'publishAtClose' in fields,
    });
  const when = closeAt && new Date(closeAt).toLocaleString('en-GB', { dateStyle: 'full', timeStyle: 'short' });
  return (
    <form key={`${closeAt} ${publishAtClose}`} class="panel" onSubmit={onSubmit(save)}>
      <h2>Deadline</h2>
      <p role="status">
        {when
          ? `The evening closes itself on ${when}, and ${publishAtClose ? 'publishes' : 'waits for you to publish'}.`
          : 'The evening stays open until you close it.'}
      </p>
      <div class="row">
        <label class="field">
          Answers close at
          <input name="closeAt" type="datetime-local" defaultValue={closeAt && inLocalTime(new Date(closeAt))} />
        </label>
      </div>
      <label class="tick">
        <input type="checkbox" name="publishAtClose" defaultChecked={publishAtClose} />
        Then publish the matches{hasMail && ' and mail the results'}, without my looking at them
      </label>
      <p class="note">
        Cards show the deadline.{hasMail && ' Guests with a date unanswered get a reminder up to two hours before it.'}
      </p>
      <button type="submit" disabled={task.isBusy}>
        Save the deadline
      </button>
    </form>
  );
}

/** As a `datetime-local` field wants it. */
export function inLocalTime(date: Date): string {
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

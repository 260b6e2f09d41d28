import type { VNode } from 'preact';
import { Deadline } from '../clock/deadline.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { Failure } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { Letters } from './letters.tsx';
import { useMail } from './use-mail.ts';

const KINDS = [
  {
    kind: 'invitation',
    title: 'Invitations',
    action: 'Send the invitations',
    to: 'each guest who is coming, with the link to their own card',
  },
  { kind: 'reminder', title: 'Reminders', action: 'Send the reminders', to: 'each guest who has a date unanswered' },
  {
    kind: 'results',
    title: 'Results',
    action: 'Send the results',
    to: 'each guest who came, with the link to their card and no contact',
  },
] as const;

/** What lets the organiser go home: the deadline, and the letters. */
export function EveningMail(hosting: EveningProps): VNode {
  const { evening, send } = hosting;
  const { view, off, task, post } = useMail(`evenings/${evening.id}/mail`, evening.revision);
  const obstacles = {
    invitation: undefined,
    reminder: evening.state === 'open' ? undefined : 'The evening is closed.',
    results: evening.state === 'published' ? undefined : 'These can go once the matches are published.',
  };
  return (
    <>
      {evening.state === 'open' && <Deadline {...hosting} hasMail={!off} />}
      {off && (
        <p class="notice">{off} Guests' links, slips and a list for a mail merge are under Guests and Matches.</p>
      )}
      <div class="standing">
        <Failure error={task.error} />
      </div>
      {view && (
        <form key={evening.replyTo} class="panel" onSubmit={onSubmit(({ replyTo }) => send('PATCH', '', { replyTo }))}>
          <h2>Replies</h2>
          <div class="row">
            <label class="field">
              Guests' replies go to
              <input name="replyTo" type="email" required autocomplete="email" defaultValue={evening.replyTo} />
            </label>
            <button type="submit">Save the address</button>
          </div>
          <p class="note">
            {evening.replyTo
              ? `Replies go to ${evening.replyTo}.`
              : "Without it, replies go to the sender's address, which you may not read."}
          </p>
        </form>
      )}
      {view &&
        KINDS.map(({ kind, title, action, to }) => (
          <section key={kind} class="panel" aria-label={title}>
            <h2>{title}</h2>
            <Letters
              view={view}
              kind={kind}
              action={action}
              question={`One letter goes to ${to}. Nobody who has had it gets it again.`}
              obstacle={obstacles[kind]}
              post={(choices) => post({ kind, ...choices })}
            />
          </section>
        ))}
    </>
  );
}

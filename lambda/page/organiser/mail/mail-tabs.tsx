import type { VNode } from 'preact';
import type { EveningView } from '../../../evening/views/types.ts';
import type { LetterKind } from '../../../output/mail/status.ts';
import { onSubmit } from '../../shared/form.ts';
import { Deadline } from '../clock/deadline.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { Failure } from '../parts/failure.tsx';
import { Letters } from './letters.tsx';
import { useMail } from './use-mail.ts';

interface Kind {
  /** Whether it is on the tab before the night, or the one after. */
  readonly when: 'before' | 'after';
  readonly title: string;
  readonly action: string;
  readonly to: string;
  /** It goes by itself, so it is shown only once there is one. */
  readonly isAutomatic?: true;
  /** Why it can't go now. */
  obstacle?(evening: EveningView): string | false;
}

const KINDS: Readonly<Record<LetterKind, Kind>> = {
  invitation: {
    when: 'before',
    title: 'Invitations',
    action: 'Send the invitations',
    to: 'each guest who is coming, with the link to their own card',
    obstacle: ({ cancelled }) => cancelled === true && 'The evening is cancelled.',
  },
  update: {
    when: 'before',
    title: 'Changes and cancellation',
    action: 'Send the latest change',
    to: 'each guest who joined before the last change under Details',
  },
  waiting: {
    when: 'before',
    title: 'To those who wait',
    action: 'Send any that failed',
    to: 'each who is waiting',
    isAutomatic: true,
  },
  link: {
    when: 'before',
    title: 'Lost links',
    action: 'Send any that failed',
    to: 'each who has asked',
    isAutomatic: true,
  },
  reminder: {
    when: 'after',
    title: 'Reminders',
    action: 'Send the reminders',
    to: 'each guest who has a date unanswered',
    obstacle: ({ state }) => state !== 'open' && 'The evening is closed.',
  },
  results: {
    when: 'after',
    title: 'Results',
    action: 'Send the results',
    to: 'each guest who came, with the link to their card and no contact',
    obstacle: ({ state }) => state !== 'published' && 'These can go once the matches are published.',
  },
};

export function InvitationsTab(props: EveningProps): VNode {
  return (
    <>
      <Mail {...props} when="before" />
      {props.evening.hasMail && <Replies {...props} />}
    </>
  );
}

/** The deadline, and the letters that go after the last round. */
export function FollowUpTab(props: EveningProps): VNode {
  return (
    <>
      {props.evening.state === 'open' && <Deadline {...props} />}
      <Mail {...props} when="after" />
    </>
  );
}

function Mail({ evening, when }: EveningProps & Pick<Kind, 'when'>): VNode {
  const { view, off, task, post } = useMail(`evenings/${evening.id}/mail`, evening.revision);
  const kinds = (Object.keys(KINDS) as LetterKind[]).filter((kind) => KINDS[kind].when === when);
  const shown = kinds.filter(
    (kind) => !KINDS[kind].isAutomatic || view?.letters.some((letter) => letter.kind === kind),
  );
  return (
    <>
      {off && (
        <p class="notice">{off} Guests' links, slips and a list for a mail merge are under Guests and Matches.</p>
      )}
      <div class="standing">
        <Failure error={task.error} />
      </div>
      {view &&
        shown.map((kind) => (
          <section key={kind} class="panel" aria-label={KINDS[kind].title}>
            <h2>{KINDS[kind].title}</h2>
            <Letters
              view={view}
              kind={kind}
              action={KINDS[kind].action}
              question={`One letter goes to ${KINDS[kind].to}. Nobody who has had it gets it again.`}
              obstacle={KINDS[kind].obstacle?.(evening) || undefined}
              post={(choices) => post({ kind, ...choices })}
            />
          </section>
        ))}
    </>
  );
}

function Replies({ evening: { replyTo }, send }: EveningProps): VNode {
  return (
    <form key={replyTo} class="panel" onSubmit={onSubmit((fields) => send('PATCH', '', fields))}>
      <h2>Replies</h2>
      <div class="row">
        <label class="field">
          Guests' replies go to
          <input name="replyTo" type="email" required autocomplete="email" defaultValue={replyTo} />
        </label>
        <button type="submit">Save the address</button>
      </div>
      <p class="note">
        {replyTo
          ? `Replies go to ${replyTo}.`
          : "Without it, replies go to the sender's address, which you may not read."}
      </p>
    </form>
  );
}

import type { VNode } from 'preact';
import { nameKey } from '../../../common/names.ts';
import type { GuestView, SignUpView } from '../../../evening/views/types.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { onSubmit } from '../../shared/form.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { SharedLink } from '../parts/shared-link.tsx';
import { Duplicates, WaitingList } from './lists.tsx';
import { PlacesFields, signUpIn } from './places.tsx';

/** The join link, the balance, and who is waiting. */
export function SignUpTab(props: EveningProps): VNode {
  const { evening, task, send } = props;
  const { signUp, linkToPost, hasMail } = evening;
  return (
    <>
      {signUp && linkToPost && <JoinLink {...props} signUp={signUp} link={linkToPost} />}
      <Duplicates {...props} />
      <WaitingList {...props} />
      <form
        key={JSON.stringify(signUp)}
        class="panel"
        onSubmit={onSubmit((_, form) => send('PATCH', '', { signUp: signUpIn(form) }))}
      >
        <h2>{signUp ? 'Places' : 'Let guests sign themselves up'}</h2>
        <p class="note">
          {signUp
            ? 'A freed place goes to the first who is waiting, until guests begin to arrive. After that you admit them yourself.'
            : 'Anyone with the link can get a card, so cards will show no tables until round 1 begins.'}
        </p>
        <PlacesFields
          groups={evening.groups.length > 0 ? evening.groups : ['Everyone']}
          signUp={signUp}
          hasMail={hasMail}
        />
        <button type="submit" disabled={task.isBusy}>
          {signUp ? 'Save the places' : 'Open sign-up'}
        </button>
      </form>
    </>
  );
}

function JoinLink({ evening, send, signUp, link }: EveningProps & { signUp: SignUpView; link: string }): VNode {
  const count = (people: readonly GuestView[], group: string): number =>
    people.filter((guest) => nameKey(guest.group ?? '') === nameKey(group)).length;
  const coming = evening.guests.filter(({ absent }) => !absent);
  return (
    <section class="panel">
      <h2>{signUp.open && evening.state === 'open' && !evening.cancelled ? 'Sign-up is open' : 'Sign-up is closed'}</h2>
      <ul class="balance">
        {Object.entries(signUp.places).map(([group, places]) => (
          <li key={group}>
            <b>
              {count(coming, group)} of {places}
            </b>{' '}
            {group}
            {count(evening.waiting, group) > 0 && `, ${count(evening.waiting, group)} waiting`}
          </li>
        ))}
      </ul>
      <SharedLink label="Join link" link={link}>
        <button type="button" onClick={() => send('PATCH', '', { signUp: { open: !signUp.open } })}>
          {signUp.open ? 'Close sign-up' : 'Open sign-up'}
        </button>
        <Confirm
          action="Replace link"
          variant="link"
          question="The old join link will stop working. Those who have signed up keep their cards."
          onConfirm={() => send('PATCH', '', { newJoinLink: true })}
        />
      </SharedLink>
    </section>
  );
}

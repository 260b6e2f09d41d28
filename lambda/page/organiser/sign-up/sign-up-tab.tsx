import type { VNode } from 'preact';
import { nameKey } from '../../../common/names.ts';
import type { GuestView, SignUpView } from '../../../evening/views/types.ts';
import { Confirm } from '../../shared/confirm.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { onSubmit } from '../parts/form.ts';
import { SharedLink } from '../parts/shared-link.tsx';
import { PlacesFields, signUpIn } from './places.tsx';

/** The join link, the balance, and who is waiting. */
export function SignUp(hosting: EveningProps): VNode {
  const { evening, task, send } = hosting;
  const { signUp, joinLink, waiting, guests } = evening;
  const repeats = [...guests, ...waiting].filter(({ repeatOf }) => repeatOf);
  return (
    <>
      {signUp && joinLink && <JoinLink {...hosting} signUp={signUp} link={joinLink} />}
      {repeats.length > 0 && <People {...hosting} title="May have signed up twice" people={repeats} />}
      {waiting.length > 0 && <People {...hosting} title="Waiting list" people={waiting} canAdmit />}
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
        <PlacesFields groups={evening.groups.length > 0 ? evening.groups : ['Everyone']} signUp={signUp} />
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
      <h2>{signUp.open && evening.state === 'open' ? 'Sign-up is open' : 'Sign-up is closed'}</h2>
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
          look="link"
          question="The old join link will stop working. Those who have signed up keep their cards."
          onConfirm={() => send('PATCH', '', { newJoinLink: true })}
        />
      </SharedLink>
    </section>
  );
}

function People({
  send,
  title,
  people,
  canAdmit,
}: EveningProps & { title: string; people: readonly GuestView[]; canAdmit?: boolean }): VNode {
  return (
    <section class="panel">
      <h2>{title}</h2>
      <ul class="list">
        {people.map(({ name, group, contact, repeatOf }) => (
          <li key={name}>
            <div>
              <b>{name}</b>
              <p class="note">
                {[group, contact, repeatOf && `same name or contact as ${repeatOf}`].filter(Boolean).join(' · ')}
              </p>
            </div>
            <div class="row">
              {canAdmit && (
                <button
                  type="button"
                  aria-label={`Admit: ${name}`}
                  onClick={() => send('PATCH', '', { admit: [name] })}
                >
                  Admit
                </button>
              )}
              <Confirm
                action="Erase"
                subject={name}
                look="link"
                question={`Erase ${name}? Their details will be gone for good, and their link will stop working.`}
                onConfirm={() => send('PATCH', '', { remove: [name] })}
              />
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

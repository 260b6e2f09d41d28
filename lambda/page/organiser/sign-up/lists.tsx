import type { VNode } from 'preact';
import type { GuestView } from '../../../evening/views/types.ts';
import { Confirm } from '../../shared/confirm.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { guestsByName } from '../guests/guest.ts';

export function WaitingList({ evening: { waiting }, send }: EveningProps): VNode | null {
  if (waiting.length === 0) return null;
  return (
    <section class="panel">
      <h2>Waiting list</h2>
      <ul class="list">
        {waiting.map(({ name, group, contact, barred }) => (
          <li key={name}>
            <div>
              <b>{name}</b> {barred && <span class="chip unused">Held by a standing rule</span>}
              <p class="note">{[group, contact].filter(Boolean).join(' · ')}</p>
            </div>
            <div class="row">
              <button type="button" aria-label={`Admit: ${name}`} onClick={() => send('PATCH', '', { admit: [name] })}>
                Admit
              </button>
              <Confirm
                action="Erase"
                subject={name}
                variant="link"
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

export function Duplicates({ evening, send }: EveningProps): VNode | null {
  const guests = guestsByName(evening);
  const pairs = [...guests.values()].flatMap((later) => {
    const earlier = guests.get(later.repeatOf ?? '');
    return earlier ? [[earlier, later]] : [];
  });
  if (pairs.length === 0 || evening.state !== 'open') return null;
  const entry = (guest: GuestView, other: GuestView, order: string): VNode => (
    <li>
      <div>
        <b>{guest.name}</b>
        <p class="note">
          {[order, guest.group, guest.contact, guest.arrived && 'checked in'].filter(Boolean).join(' · ')}
        </p>
      </div>
      <button
        type="button"
        aria-label={`Merge into this one: ${guest.name}`}
        onClick={() => send('PATCH', '', { merge: [{ keep: guest.name, remove: other.name }] })}
      >
        Merge into this one
      </button>
    </li>
  );
  return (
    <section class="panel">
      <h2>May have signed up twice</h2>
      <p class="note">
        If two are one person, merge them into the entry whose link they have, which is usually the later. It keeps
        their place, and the other link stops working.
      </p>
      {pairs.map(([earlier, later]) => (
        <ul key={later.badge} class="list">
          {entry(earlier, later, 'earlier')}
          {entry(later, earlier, 'later')}
        </ul>
      ))}
    </section>
  );
}

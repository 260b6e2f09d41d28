import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { nameKey } from '../../../common/names.ts';
import type { DoorGuest, DoorView } from '../../../evening/views/types.ts';
import { Dialog } from '../../shared/dialog.tsx';
import { onSubmit } from '../../shared/form.ts';
import { guestIn } from '../../shared/guest-fields.ts';
import { CodeDialog } from '../cards/show-code.tsx';
import { GuestFields } from '../guests/guest-fields.tsx';
import { FormEnding } from '../parts/form-ending.tsx';
import type { Task } from '../parts/hooks.ts';

/** It needs no more than the door key is shown, so an organiser and a helper use the same screen. */
interface DoorProps {
  readonly evening: DoorView;
  readonly task: Task;
  send(method: string, path: string, body?: object): Promise<DoorView | undefined>;
}

const isHere = ({ arrived, absent }: DoorGuest): boolean => Boolean(arrived && !absent);

/** Accents are ignored, since a helper won't stop to type them. */
const plain = (text: string): string => nameKey(text).replace(/\p{M}/gu, '');

/** Checking in, on a phone. Each tap repairs the plan at once, since there is a queue. */
export function Door(props: DoorProps): VNode {
  const { evening } = props;
  const [search, setSearch] = useState('');
  const [isAdding, setAdding] = useState(false);
  const [walkIn, setWalkIn] = useState<DoorGuest | undefined>(undefined);
  const isFound = ({ name }: { name: string }): boolean => plain(name).includes(plain(search));
  const guests = evening.guests.filter((guest) => isFound(guest) || String(guest.badge) === search.trim());
  return (
    <section class="panel">
      <h2>At the door</h2>
      <Balance evening={evening} />
      <div class="row">
        <label class="field">
          Find a name or badge
          <input
            type="search"
            autocomplete="off"
            value={search}
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
          />
        </label>
        <button type="button" onClick={() => setAdding(true)}>
          Add a walk-in
        </button>
      </div>
      <ul class="list">
        {guests
          .sort((a, b) => a.name.localeCompare(b.name))
          .map((guest) => (
            <Arrival key={guest.badge} {...props} guest={guest} onArrived={() => setSearch('')} />
          ))}
        {evening.waiting.filter(isFound).map(({ name }) => (
          <li key={name}>
            <span>{name}</span> <span class="note">On the waiting list. The organiser can admit them.</span>
          </li>
        ))}
      </ul>
      {isAdding && <WalkIn {...props} onClose={() => setAdding(false)} onAdded={setWalkIn} />}
      {walkIn?.link && (
        <CodeDialog evening={evening} guest={{ ...walkIn, link: walkIn.link }} onClose={() => setWalkIn(undefined)} />
      )}
    </section>
  );
}

function Balance({ evening: { guests, groups } }: Pick<DoorProps, 'evening'>): VNode {
  const membersOf = (group: string): DoorGuest[] =>
    guests.filter((guest) => nameKey(guest.group ?? '') === nameKey(group));
  return (
    <ul class="balance" aria-label="Who is here">
      {(groups.length > 0 ? groups : ['']).map((group) => (
        <li key={group}>
          <b>
            {membersOf(group).filter(isHere).length} of {membersOf(group).length}
          </b>{' '}
          {group} here
        </li>
      ))}
    </ul>
  );
}

function Arrival({ send, guest, onArrived }: DoorProps & { guest: DoorGuest; onArrived(): void }): VNode {
  const { name, badge, group, absent, arrived } = guest;
  const mark = (text: string, field: string, variant: string): VNode => {
    const onClick = (): void => {
      void send('PATCH', '', { [field]: [name] });
      if (field === 'arrived') onArrived();
    };
    return (
      <button type="button" class={variant} aria-label={`${text}: ${name}`} onClick={onClick}>
        {text}
      </button>
    );
  };
  return (
    <li>
      <div>
        <b>
          {badge}. {name}
        </b>{' '}
        {isHere(guest) && <span class="chip">Here</span>}
        {absent && <span class="chip unused">{arrived ? 'Left' : 'Not in the rounds'}</span>}
        <p class="note">{group}</p>
      </div>
      <div class="row">
        {isHere(guest) && mark('Undo', 'expected', 'link')}
        {isHere(guest) ? mark('Has left', 'absent', 'link') : mark('Check in', 'arrived', 'primary')}
      </div>
    </li>
  );
}

function WalkIn({
  evening,
  task,
  send,
  onClose,
  onAdded,
}: DoorProps & { onClose(): void; onAdded(guest?: DoorGuest): void }): VNode {
  const add = async (form: HTMLFormElement): Promise<void> => {
    const guest = guestIn(form);
    const changed = await send('PATCH', '', { add: [guest], arrived: [guest.name] });
    if (!changed) return;
    onClose();
    onAdded(changed.guests.find(({ name }) => nameKey(name) === nameKey(guest.name)));
  };
  return (
    <Dialog title="Add a walk-in" onClose={onClose}>
      <form onSubmit={onSubmit((_, form) => add(form))}>
        <GuestFields groups={evening.groups} isAtDoor />
        <FormEnding action="Add" task={task} onCancel={onClose} />
      </form>
    </Dialog>
  );
}

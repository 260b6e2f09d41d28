import { guestIn } from '../../shared/guest-fields.ts';
import { GuestFields } from './guest-fields.tsx';
import './guest-dialog.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { GuestView } from '../../../evening/views/types.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { Dialog } from '../../shared/dialog.tsx';
import { onSubmit } from '../../shared/form.ts';
import { change as repeatable } from '../api.ts';
import { printFor } from '../cards/printouts.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { FormEnding } from '../parts/form-ending.tsx';
import { addressOf, ruleNoteFor } from './guest.ts';

interface GuestDialogProps extends EveningProps {
  readonly guest: GuestView;
  onClose(): void;
}

/** What the API takes for each field that has been cleared. */
const BLANKS = { name: '', contact: '', group: '', also: [], seeks: [], age: null, ages: null, stays: false };
const PRINTS = [
  ['badges', 'Print badge'],
  ['private slips', 'Print slip'],
] as const;

/** All that can be done for one guest. */
export function GuestDialog({ evening, task, send, guest, onClose }: GuestDialogProps): VNode {
  const { name } = guest;
  const [shown] = useState(guest);
  const isSeatingFixed = evening.state !== 'open';
  const change = async (changes: object): Promise<void> => {
    if (await send('PATCH', '', changes)) onClose();
  };
  const bar = async (): Promise<void> => {
    await repeatable('POST', 'standing-rules', { bar: guest.contact, note: ruleNoteFor([name], evening) });
    if (await send('GET', '')) onClose();
  };
  const save = (form: HTMLFormElement): Promise<void> => {
    const typed = guestIn(form);
    const fields = isSeatingFixed ? (['name', 'contact'] as const) : (Object.keys(BLANKS) as (keyof typeof BLANKS)[]);
    // Only what was typed over is sent, so that another device's change to the rest stays.
    const changed = fields.filter((field) => String(typed[field] || '') !== String(shown[field] || ''));
    return change({
      edit: [{ name, to: Object.fromEntries(changed.map((field) => [field, typed[field] ?? BLANKS[field]])) }],
    });
  };
  return (
    <Dialog title={`${guest.badge}. ${name}`} onClose={onClose}>
      <form onSubmit={onSubmit((_, form) => save(form))}>
        <GuestFields groups={evening.groups} guest={shown} isSeatingFixed={isSeatingFixed} />
        <FormEnding action="Save" task={task} onCancel={onClose} />
      </form>
      <div class="guest-actions">
        {PRINTS.map(([what, text]) => (
          <button key={what} type="button" class="link" onClick={() => printFor(evening, [guest], what)}>
            {text}
          </button>
        ))}
        <button type="button" class="link" onClick={() => open(addressOf(guest), '_blank', 'noreferrer')}>
          Open their card
        </button>
        <Confirm
          action="Replace link"
          variant="link"
          question={`Give ${name} a new link? The old one stops working, and their answers stay. Then show them their new code.`}
          onConfirm={() => change({ newLink: name })}
        />
        {guest.contact && !guest.barred && (
          <Confirm
            action="Hold on every waiting list"
            variant="link"
            question={`Add a standing rule for ${name}? Wherever they have yet to have a date, they go on the waiting list, and only you can admit them. They aren't told why.`}
            onConfirm={() => task.run(bar)}
          />
        )}
        <Confirm
          action="Erase guest"
          variant="link"
          question={`Erase ${name}? Their name, contact and answers will be gone for good, and their link will stop working. Anyone who was given their contact may already have seen it.`}
          onConfirm={() => change({ remove: [name] })}
        />
      </div>
    </Dialog>
  );
}

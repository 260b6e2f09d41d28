import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { GuestView } from '../../../evening/view.ts';
import { callForJson } from '../api.ts';
import { asOneFile, DropZone, pasted } from '../parts/drop-zone.tsx';
import { Failure, Findings } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { useTask } from '../parts/hooks.ts';

export type ListedGuest = Pick<GuestView, 'name' | 'contact' | 'group' | 'seeks'>;

const EXAMPLE =
  'Name, Email, Group, Seeks\nAnn Lee, ann@example.com, women, men\nBo Okafor, bo@example.com, men, women and men';

interface GuestList {
  readonly guests: readonly ListedGuest[];
  readonly warnings: readonly string[];
}

/** From a pasted or dropped list to the guests who are coming. */
export function WhoIsComing({ onGuests }: { onGuests(guests: readonly ListedGuest[] | undefined): void }): VNode {
  const reading = useTask();
  const [list, setList] = useState<GuestList | undefined>(undefined);
  const read = (files: readonly File[]): Promise<void> =>
    reading.run(async () => {
      const next = await callForJson<GuestList>('POST', 'guest-lists', await asOneFile(files));
      setList(next);
      onGuests(next.guests);
    });
  return (
    <section class="panel">
      <h2>Who is coming?</h2>
      <div class="ways">
        <form onSubmit={onSubmit(({ guests }) => read([pasted(guests)]))}>
          <label for="guests">Paste or type your guests, a line each</label>
          <textarea id="guests" name="guests" rows={6} required spellcheck={false} placeholder={EXAMPLE} />
          <button type="submit">Read the list</button>
        </form>
        <DropZone onFiles={read}>
          <p>
            <b>Or drop a spreadsheet</b>
          </p>
        </DropZone>
      </div>
      <p class="note">
        Only names are needed. With groups, each guest meets the other groups, unless you say whom they seek. With none,
        everyone meets everyone.
      </p>
      <Failure error={reading.error} />
      {list && <ListedGuests {...list} />}
    </section>
  );
}

function ListedGuests({ guests, warnings }: GuestList): VNode {
  const contacts = guests.filter(({ contact }) => contact).length;
  return (
    <>
      <p role="status">
        <b>
          Found {counted(guests.length, 'guest')}, {contacts} with a contact.
        </b>
      </p>
      {warnings.length > 0 && (
        <div class="notice">
          <Findings messages={warnings} />
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it. */}
      <section class="scroll preview tall" tabIndex={0} aria-label="The guests that were found">
        <table>
          <thead>
            <tr>
              {['Name', 'Contact', 'Group', 'Seeks'].map((header) => (
                <th key={header} scope="col">
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {guests.map(({ name, contact, group, seeks }, index) => (
              <tr key={index}>
                <td>{name}</td>
                <td>{contact}</td>
                <td>{group}</td>
                <td>{seeks?.join(', ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}

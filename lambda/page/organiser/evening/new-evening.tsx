import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../matching/wording.ts';
import { MOST_ROUNDS } from '../../../rounds/model.ts';
import type { EveningView, GuestView } from '../../../rounds/view.ts';
import { callForJson } from '../api.ts';
import { asOneFile, DropZone, pasted } from '../parts/drop-zone.tsx';
import { Failure, Findings } from '../parts/failure.tsx';
import { onSubmit } from '../parts/form.ts';
import { useTask } from '../parts/hooks.ts';
import { Title } from '../parts/title.tsx';
import { type Apart, KeepApart } from './keep-apart.tsx';

const EXAMPLE =
  'Name, Email, Group, Seeks\nAnn Lee, ann@example.com, women, men\nBo Okafor, bo@example.com, men, women and men';

interface GuestList {
  readonly guests: readonly Pick<GuestView, 'name' | 'contact' | 'group' | 'seeks'>[];
  readonly warnings: readonly string[];
}

/** From a guest list to a planned evening. */
export function NewEvening(): VNode {
  const [reading, planning] = [useTask(), useTask()];
  const [list, setList] = useState<GuestList | undefined>(undefined);
  const [apart, setApart] = useState<readonly Apart[]>([]);
  const read = (files: readonly File[]): Promise<void> =>
    reading.run(async () => {
      const next = await callForJson<GuestList>('POST', 'guest-lists', await asOneFile(files));
      setList(next);
      setApart(apart.filter((pair) => pair.every((own) => next.guests.some(({ name }) => name === own))));
    });
  const plan = ({ name, date, rounds }: Record<string, string>): Promise<void> =>
    planning.run(async () => {
      const evening = {
        name,
        date: date || undefined,
        guests: list?.guests,
        apart,
        rounds: Number(rounds) || undefined,
      };
      location.replace(`#/evenings/${(await callForJson<EveningView>('POST', 'evenings', evening)).id}`);
    });
  return (
    <>
      <Title>Plan an evening</Title>
      <div class="steps">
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
            Only names are needed. With groups, each guest meets the other groups, unless you say whom they seek. With
            none, everyone meets everyone.
          </p>
          <Failure error={reading.error} />
          {list && <ListedGuests {...list} />}
        </section>
        {list && (
          <>
            <section class="panel">
              <h2>Anyone to keep apart?</h2>
              <KeepApart
                names={list.guests.map(({ name }) => name)}
                pairs={apart}
                onAdd={(pair) => setApart([...apart, pair])}
                onRemove={(pair) => setApart(apart.filter((own) => own !== pair))}
              />
            </section>
            <form class="panel" onSubmit={onSubmit(plan)}>
              <h2>The evening</h2>
              <div class="row">
                <label class="field">
                  Event's name
                  <input name="name" required maxLength={60} />
                </label>
                <label class="field">
                  Event's date
                  <input name="date" type="date" />
                </label>
                <label class="field">
                  Most rounds
                  <input name="rounds" type="number" min={1} max={MOST_ROUNDS} placeholder="Until all have met" />
                </label>
              </div>
              <button type="submit" class="primary" disabled={planning.isBusy}>
                Plan the rounds
              </button>
              <Failure error={planning.error} />
            </form>
          </>
        )}
      </div>
    </>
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

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { contactProblem } from '../../../common/address.ts';
import { counted } from '../../../common/wording.ts';
import { clashesAmong, type GuestList, type ListedGuest } from '../../../input/guest-list/model.ts';
import { openQuestions, otherProblems } from '../../../matching/questions.ts';
import { onSubmit } from '../../shared/form.ts';
import { EditableRows } from '../guest-list/editable-rows.tsx';
import { PickColumns } from '../guest-list/pick-columns.tsx';
import { faultsIn, guestsOf, type Row, rowOf } from '../guest-list/rows.ts';
import { useGuestList } from '../guest-list/use-guest-list.ts';
import { Questions } from '../matching/questions.tsx';
import { DropZone, pasted } from '../parts/drop-zone.tsx';
import { Failure, Findings } from '../parts/failure.tsx';

const EXAMPLE =
  'Name, Email, Group, Seeks\nAnn Lee, ann@example.com, women, men\nBo Okafor, bo@example.com, men, women and men';
const TYPING_MILLISECONDS = 600;

/** From a pasted or dropped list to the guests who are coming. There are none while anything about them is unsettled. */
export function WhoIsComing({ onGuests }: { onGuests(guests: readonly ListedGuest[] | undefined): void }): VNode {
  const [rows, setRows] = useState<readonly Row[] | undefined>(undefined);
  const edit = (next: readonly Row[] | undefined): void => {
    const guests = next && faultsIn(next).length === 0 ? guestsOf(next) : [];
    setRows(next);
    onGuests(guests.length > 0 ? guests : undefined);
  };
  const {
    list,
    reading,
    problems = [],
    options,
    task,
    read,
    change,
  } = useGuestList((next) => edit(next?.guests.map(rowOf)));
  // Columns are picked by letter, which an edit to the text can move.
  const readText = (text: string, milliseconds?: number): void =>
    read(text.trim() ? [pasted(text)] : [], { means: options.means }, milliseconds);
  const questions = openQuestions(reading);
  const faults = otherProblems(problems, questions).map(({ message }) => message);
  return (
    <section class="panel" aria-busy={task.isBusy}>
      <h2>Who is coming?</h2>
      <div class="ways">
        <form onSubmit={onSubmit(({ guests }) => readText(guests))}>
          <label for="guests">Paste or type your guests, a line each</label>
          <textarea
            id="guests"
            name="guests"
            rows={6}
            required
            spellcheck={false}
            placeholder={EXAMPLE}
            onInput={({ currentTarget }) => readText(currentTarget.value, TYPING_MILLISECONDS)}
          />
          <button type="submit">Read the list</button>
        </form>
        <DropZone onFiles={(files) => read(files, {})}>
          <p>
            <b>Or drop a spreadsheet</b>
          </p>
        </DropZone>
      </div>
      <p class="note">
        Only names are needed. With groups, each guest meets the other groups, unless you say whom they seek. With none,
        everyone meets everyone.
      </p>
      <Failure error={task.error} />
      <Notice kind="notice bad" messages={faults} />
      <Questions
        questions={questions}
        answered={reading?.answered}
        means={options.means}
        onChange={(means) => change({ means })}
      />
      {reading && (
        <PickColumns table={reading.tables[0]} columns={options.columns} onChange={(columns) => change({ columns })} />
      )}
      {list && rows && <ListedGuests list={list} rows={rows} onChange={edit} />}
    </section>
  );
}

function ListedGuests({
  list,
  rows,
  onChange,
}: {
  list: GuestList;
  rows: readonly Row[];
  onChange(rows: readonly Row[]): void;
}): VNode {
  const guests = guestsOf(rows);
  const contacts = guests.filter(({ contact }) => contact).length;
  // A clash goes once it is mended in the rows.
  const firstClashes = clashesAmong(list.guests);
  const unreachable = guests.flatMap(({ name, contact }) => {
    const problem = contactProblem(contact);
    return problem ? [`${name}, ${contact}: ${problem}`] : [];
  });
  const warnings = [
    ...unreachable,
    ...clashesAmong(guests),
    ...list.warnings.filter((warning) => !firstClashes.includes(warning)),
  ];
  return (
    <>
      <p role="status">
        <b>
          Found {counted(guests.length, 'guest')}, {contacts} with a contact.
        </b>
      </p>
      <Notice kind="notice" messages={warnings} />
      <EditableRows rows={rows} onChange={onChange} />
      <Notice kind="notice bad" messages={faultsIn(rows)} />
    </>
  );
}

function Notice({ kind, messages }: { kind: string; messages: readonly string[] }): VNode | null {
  if (messages.length === 0) return null;
  return (
    <div class={kind}>
      <Findings messages={messages} />
    </div>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Row, rowOf } from './rows.ts';

const HEADINGS: Readonly<Record<keyof Row, string>> = {
  name: 'Name',
  contact: 'Contact',
  group: 'Group',
  seeks: 'Seeks',
  also: 'Also in',
  age: 'Age',
  ages: 'Ages sought',
  stays: 'Keeps one table',
};
const FIELDS = Object.keys(HEADINGS) as (keyof Row)[];
const USUAL_FIELDS: readonly (keyof Row)[] = ['name', 'contact', 'group', 'seeks'];

/** The guests, each of whom can be mended or removed. The rarer columns show once the list or the organiser wants them. */
export function EditableRows({
  rows,
  onChange,
}: {
  rows: readonly Row[];
  onChange(rows: readonly Row[]): void;
}): VNode {
  const [fields, setFields] = useState(
    FIELDS.filter((field) => USUAL_FIELDS.includes(field) || rows.some((row) => row[field])),
  );
  const edit = (at: number, field: keyof Row, value: string | boolean): void =>
    onChange(rows.with(at, { ...rows[at], [field]: value }));
  return (
    <>
      <section class="scroll preview tall" aria-label="The guests that were found">
        <table>
          <thead>
            <tr>
              {[...fields.map((field) => HEADINGS[field]), 'Remove'].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>
                {fields.map((field) => {
                  const label = `${HEADINGS[field]} of guest ${at + 1}`;
                  return (
                    <td key={field}>
                      {field === 'stays' ? (
                        <input
                          type="checkbox"
                          aria-label={label}
                          checked={row.stays}
                          onChange={() => edit(at, field, !row.stays)}
                        />
                      ) : (
                        <input
                          aria-label={label}
                          value={row[field]}
                          onInput={({ currentTarget }) => edit(at, field, currentTarget.value)}
                        />
                      )}
                    </td>
                  );
                })}
                <td>
                  <button
                    type="button"
                    class="link"
                    aria-label={`Remove guest ${at + 1}`}
                    onClick={() => onChange(rows.toSpliced(at, 1))}
                  >
                    Remove
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <div class="row">
        <button type="button" onClick={() => onChange([...rows, rowOf({ name: '' })])}>
          Add a row
        </button>
        {fields.length < FIELDS.length && (
          <button type="button" class="link" onClick={() => setFields(FIELDS)}>
            Show ages, other groups and who keeps one table
          </button>
        )}
      </div>
    </>
  );
}

import type { VNode } from 'preact';
import { COLUMN_ROLES, type Reading } from '../../../matching/reading.ts';
import { Findings } from '../parts/failure.tsx';
import { type Choice, Select } from '../parts/select.tsx';
import { chosenColumns, columnChoices, ROLE_NAMES, withColumn } from './columns.ts';
import { Preview } from './preview.tsx';
import type { Settings } from './use-matching.ts';

const SCALES = { rating: 'Ratings from 1 to 10', rank: 'Ranks, where 1 is first', percent: 'Scores out of 100' };
const GROUPS: readonly Choice[] = [
  ['', 'Automatic'],
  ['two', 'Two groups'],
  ['one', 'One pool: anyone with anyone'],
];

/** How a file was read, with a control for each thing that was decided. */
export function HowItWasRead({ reading, options, change }: { reading: Reading } & Settings): VNode {
  const { summary, tables, sheets, leftOut, scale } = reading;
  const foundScale = options.scale || !scale || scale === 'decision' ? '' : `: ${SCALES[scale].toLowerCase()}`;
  return (
    <>
      <Findings messages={summary} />
      {tables.map((table, index) => (
        <div key={index}>
          {table.sheet && <h3>{table.sheet}</h3>}
          <Preview table={table} label={`The first rows of table ${index + 1}`} />
        </div>
      ))}
      {tables.length > 0 && (
        <div class="fields">
          {COLUMN_ROLES.map((role) => (
            <Select
              key={role}
              label={ROLE_NAMES[role]}
              choices={columnChoices(role, tables, options)}
              value={chosenColumns(options)[role] ?? ''}
              onChange={(column) => change(withColumn(options, role, column))}
            />
          ))}
          <Select
            label="The numbers are"
            choices={[['', `Automatic${foundScale}`], ...Object.entries(SCALES)]}
            value={options.scale ?? ''}
            onChange={(value) => change({ scale: value })}
          />
          <Select
            label="Who can match"
            choices={GROUPS}
            value={options.groups ?? ''}
            onChange={(value) => change({ groups: value })}
          />
        </div>
      )}
      {sheets.length > 0 && <Worksheets sheets={sheets} options={options} change={change} />}
      {leftOut.length > 0 && (
        <>
          <h3>Left out</h3>
          <Findings messages={leftOut} />
        </>
      )}
    </>
  );
}

function Worksheets({ sheets, options, change }: Pick<Reading, 'sheets'> & Settings): VNode {
  // A name may hold a comma, so it is looked for whole.
  const isChosen = ({ name, used }: Reading['sheets'][number]): boolean =>
    options.sheets ? `,${options.sheets},`.includes(`,${name},`) : used;
  const toggle = (toggled: string): void => {
    const chosen = sheets.filter((sheet) => isChosen(sheet) !== (sheet.name === toggled));
    change({ sheets: chosen.map(({ name }) => name).join(',') });
  };
  return (
    <fieldset>
      <legend>Worksheets and files to read</legend>
      <div class="row">
        {sheets.map((sheet) => (
          <label key={sheet.name} class="tick">
            <input type="checkbox" checked={isChosen(sheet)} onChange={() => toggle(sheet.name)} />
            {sheet.name}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

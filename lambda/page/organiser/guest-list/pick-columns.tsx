import type { VNode } from 'preact';
import { GUEST_ROLES, type GuestRole } from '../../../input/guest-list/model.ts';
import { parseColumns } from '../../../input/options.ts';
import type { TableReading } from '../../../matching/reading.ts';
import { type Choice, Select } from '../parts/select.tsx';

const LABELS: Readonly<Record<GuestRole, string>> = {
  name: 'Names, or first names',
  surname: 'Last names',
  contact: 'Contacts',
  group: 'Groups',
  seeks: 'Whom they seek',
  also: 'Their other groups',
  stays: 'Who keeps one table',
  age: 'Their ages',
  ages: 'The ages they seek',
  status: 'Whether they are coming',
};

/** A dropdown for each thing that a guest list can hold. `columns` is the option of that name. */
export function PickColumns({
  table,
  columns,
  onChange,
}: {
  table: TableReading;
  columns?: string;
  onChange(columns: string): void;
}): VNode {
  const chosen = columns ? parseColumns(columns, GUEST_ROLES) : {};
  const own = table.columns.map(
    ({ letter, header }, at): Choice => [letter, `${letter}: ${header || table.rows[0]?.cells[at] || 'empty'}`],
  );
  const choose = (role: GuestRole, letter: string): void => {
    const entries = Object.entries({ ...chosen, [role]: letter }).filter(([, column]) => column);
    onChange(entries.map((entry) => entry.join('=')).join(','));
  };
  return (
    <details>
      <summary>Choose the columns</summary>
      <div class="fields">
        {GUEST_ROLES.map((role) => (
          <Select
            key={role}
            label={LABELS[role]}
            choices={[['', 'Automatic'], ...own, ...(role === 'name' ? [] : [['none', 'None'] as const])]}
            value={chosen[role] ?? ''}
            onChange={(letter) => choose(role, letter)}
          />
        ))}
      </div>
      <p class="note">A change here reads the list again, and undoes any edits to its rows.</p>
    </details>
  );
}

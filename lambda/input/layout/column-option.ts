import { nameKey } from '../../common/names.ts';
import type { ColumnRole } from '../../matching/reading.ts';
import { columnLetters } from '../findings.ts';
import type { Column, Table } from '../tables/table.ts';

/** The `columns` option, as it applies to one table. */
export class ColumnOption<Role extends string = ColumnRole> {
  private readonly table: Table;
  private readonly columns: { readonly [Own in Role]?: string };

  constructor(table: Table, columns: { readonly [Own in Role]?: string }) {
    this.table = table;
    this.columns = columns;
  }

  /** What the option says for a role: a header, a question or a letter. */
  text(role: Role): string | undefined {
    return this.isNone(role) ? undefined : this.columns[role];
  }

  isNone(role: Role): boolean {
    return this.columns[role]?.trim().toLowerCase() === 'none';
  }

  column(role: Role): Column | undefined {
    const text = this.text(role);
    return text === undefined ? undefined : columnCalled(this.table, text);
  }

  /** Whether the option gives this column a role other than `role`. */
  isTaken(column: Column, ...except: Role[]): boolean {
    const roles = (Object.keys(this.columns) as Role[]).filter((role) => !except.includes(role));
    return roles.some((role) => this.column(role) === column);
  }
}

/** A header comes before a letter, since a header can be "A". */
function columnCalled({ columns }: Table, text: string): Column | undefined {
  return (
    columns.find(({ header }) => nameKey(header) === nameKey(text)) ??
    columns.find(({ index }) => columnLetters(index) === text.trim().toUpperCase())
  );
}

import { type Column, headed, type Table } from '../survey/table.ts';
import { shareAmong } from './cast.ts';
import type { Chosen } from './chosen.ts';
import type { Candidate, Names } from './names.ts';
import type { Asides, NameColumns } from './plan.ts';
import { contactColumns } from './roles.ts';

/** A guest list beside the answers, which gives names to badges and contacts to names. */
export interface Roster {
  readonly table: Table;
  readonly name: NameColumns;
  /** What the answers call people, where that isn't their name: a badge, or an email address. */
  readonly badge?: Column;
  readonly contacts: readonly Column[];
  readonly group?: Column;
  readonly asides?: Asides;
}

/** Reads a table as a roster, if it has a row for each of the people that the answers mention. */
export function rosterIn(
  table: Table,
  names: Names,
  mentioned: ReadonlySet<string>,
  chosen: Chosen,
): Roster | undefined {
  const unique = names.in(table).filter(({ isUnique }) => isUnique);
  const fitOf = ({ keys }: Candidate): number => Math.max(shareAmong(keys, mentioned), shareAmong(mentioned, keys));
  const fitting = unique.filter((candidate) => fitOf(candidate) >= 0.3).sort((a, b) => fitOf(b) - fitOf(a));
  const isName = ({ column }: Candidate): boolean => column.holds === 'text' && !column.headerKinds.has('badge');
  const isHeadedName = ({ column: { headerKinds } }: Candidate): boolean =>
    headerKinds.has('rater') || headerKinds.has('firstName');
  const texts = unique.filter(isName);
  const name = texts.find(isHeadedName) ?? fitting.find(isName) ?? texts[0];
  if (!name || fitting.length === 0) return undefined;

  const others = fitting.filter(
    (other) => other.columns.length === 1 && (!other.overlaps(name) || !fitting.includes(name)),
  );
  const mayBeBadges = others.filter(
    ({ column }) => column.holds !== 'text' || !fitting.includes(name) || column.headerKinds.has('badge'),
  );
  const usable = mayBeBadges.filter(({ column }) => !column.headerKinds.has('detail'));
  const badge = (usable.find(({ column }) => column.headerKinds.has('badge')) ?? usable[0])?.column;
  const contacts = contactColumns(
    table,
    table.columns.filter((column) => !name.columns.includes(column)),
    chosen,
  );
  const [group] = chosen.isNone('group') ? [] : headed(table.columns, 'group');
  return badge || fitting.includes(name) ? { table, name: name.columns, badge, contacts, group } : undefined;
}

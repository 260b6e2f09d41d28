// A guest as the text of an editable row, and back.

import { quote } from '../../../common/wording.ts';
import { agesIn, type ListedGuest } from '../../../input/guest-list/model.ts';

export type Row = Readonly<Record<Exclude<keyof ListedGuest, 'stays'>, string>> & { readonly stays: boolean };

export function rowOf({ name, contact = '', group = '', seeks = [], also = [], stays, age, ages }: ListedGuest): Row {
  return {
    name,
    contact,
    group,
    seeks: seeks.join(', '),
    also: also.join(', '),
    stays: stays ?? false,
    age: String(age ?? ''),
    ages: ages?.join('-') ?? '',
  };
}

/** A row with nothing in it is no guest. */
export function guestsOf(rows: readonly Row[]): ListedGuest[] {
  const groups = new Set(rows.map(({ group }) => group.trim()));
  const groupsIn = (text: string): string[] | undefined => {
    const parts = text
      .split(',')
      .map((part) => part.trim())
      .filter(Boolean);
    // A group's own name may hold a comma.
    return parts.length === 0 ? undefined : groups.has(text.trim()) ? [text.trim()] : parts;
  };
  return rows.filter(isFilled).map(({ name, contact, group, seeks, also, stays, age, ages }) => ({
    name: name.trim(),
    contact: contact.trim() || undefined,
    group: group.trim() || undefined,
    seeks: groupsIn(seeks),
    also: groupsIn(also),
    stays: stays || undefined,
    age: age.trim() ? Number(age) : undefined,
    ages: agesIn(ages),
  }));
}

/** What must be mended before the rows are guests. */
export function faultsIn(rows: readonly Row[]): string[] {
  return rows.flatMap((row, at) => {
    const faults = [
      isFilled(row) && !row.name.trim() && 'has no name',
      !/^\s*\d{0,3}\s*$/.test(row.age) && `has the age ${quote(row.age)}. Give a number, such as 34`,
      row.ages.trim() && !agesIn(row.ages) && `seeks the ages ${quote(row.ages)}. Give a range, such as 30-40`,
    ];
    return faults.filter(Boolean).map((fault) => `Guest ${at + 1} ${fault}.`);
  });
}

function isFilled(row: Row): boolean {
  return Object.values(row).some((value) => typeof value === 'string' && value.trim() !== '');
}

import { nameKey } from '../../common/names.ts';
import type { Doubt } from '../../matching/reading.ts';
import { groupBy } from '../collections.ts';
import {
  type Guest,
  type GuestRow,
  guestNamed,
  namesakesAmong,
  rowsOf,
  spellingsOf,
  statedGroups,
  type WrittenName,
} from './guest.ts';
import { isShortFor } from './likeness.ts';
import { firstNameOf, NameIndex, type Spelling, spellingOf } from './name-index.ts';
import type { Respellings } from './respellings.ts';

/** Who is at an event, by every way to name them. */
export class GuestTable {
  /** The guest on each row. */
  readonly ofRow: Guest[] = [];
  readonly index = new NameIndex<Guest>();
  /** The short names that were each taken for one guest. */
  readonly shortNames: Doubt[] = [];
  private readonly guests: Guest[] = [];
  private readonly respellings: Respellings;

  /** Rows with one name or badge are one guest's, unless something on them says otherwise. */
  constructor(rows: readonly GuestRow[], respellings: Respellings) {
    this.respellings = respellings;
    const hasTwoGroups = statedGroups(rows).length === 2;
    // Named rows come first, so that a row with only a badge finds its guest.
    for (const hasName of [true, false]) {
      rows.forEach((row, at) => {
        if (!this.ofRow[at] && (!hasName || row.name)) this.ofRow[at] = this.addRow(row, hasTwoGroups);
      });
    }
  }

  /** For each written name, the guests whom it fits. It is at least one, who may have no row. */
  lookUp(names: readonly WrittenName[], roster?: NameIndex<Guest>): (readonly Guest[])[] {
    const { index, respellings } = this;
    if (roster) this.joinRoster(names, roster);
    for (const namesakes of namesakesAmong(this.guests)) this.tellApart(namesakes);
    const isExact = ({ key }: Spelling): boolean => index.exactly(key).length > 0;
    const find = (name: Spelling): readonly Guest[] =>
      isExact(name) || respellings.mayShorten(name) ? index.find(name) : [];
    if (names.every(isExact)) return names.map(find);

    // Those who are named and have no row are guests too, so "Sam" isn't Sam Kerr if a "Sam T" is named as well.
    for (const name of names.filter((own) => find(own).length === 0)) index.add(guestNamed(name), name);
    const rated = names.filter(({ isRated }) => isRated);
    const completed = this.completeOwnNames(new Set(rated.flatMap(find)));
    const written = new Set(rated.map(({ key }) => key));
    const unwritten = [...groupBy(this.guests, ({ name }) => nameKey(firstNameOf(name)))].filter(
      ([first]) => !written.has(first),
    );
    return names.map((name) => {
      const found = find(name).map((guest) => completed.get(guest) ?? guest);
      if (isExact(name)) return found;
      // "Sam" fits Samantha Lee as well as Sam Kerr, unless someone wrote "Samantha".
      const rivals = respellings.areShortNamesConfirmed
        ? []
        : unwritten.filter(([first]) => isShortFor(name.key, first));
      const fits = [...new Set([...found, ...rivals.flatMap(([, guests]) => guests)])];
      if (fits.length === 1 && /\p{L}/u.test(name.text))
        this.shortNames.push({ name: name.text, likely: fits[0].name });
      return fits;
    });
  }

  private addRow(row: GuestRow, hasTwoGroups: boolean): Guest {
    const { index, respellings } = this;
    const { called, group, own } = row;
    const name = row.name === called ? called : respellings.resolve(row.name ?? called);
    const isSame = (other: Guest): boolean =>
      !(hasTwoGroups && group && other.group && group !== other.group) &&
      !other.rows.some((each) => each.isSomeoneElse(row));
    const same = index.exactly(index.exactly(called.key).length > 0 ? called.key : name.key).filter(isSame);
    const guest = same.length === 1 ? same[0] : { name: name.text, key: called.key, rows: [], listed: [], group };
    if (guest.rows.push(row) === 1) this.guests.push(guest);
    guest.group ||= group;
    guest.contact ??= row.contact;
    // A stored answer may call a guest by the surname in its own column.
    const surname = own.identity.name[1]?.at(row.row);
    const badge = row.badge?.text;
    index.add(guest, name, badge);
    for (const spelling of row.spellings) index.add(guest, spelling, badge);
    if (surname && respellings.has(surname)) index.add(guest, surname);
    return guest;
  }

  /** Finds each guest on the rosters, and adds those who are on them, may be named, and gave no answers. */
  private joinRoster(names: readonly WrittenName[], roster: NameIndex<Guest>): void {
    const { guests } = this;
    for (const guest of guests) guest.listed = entriesFor(guest, roster);
    const taken = new Set(guests.flatMap(({ listed }) => listed));
    for (const guest of guests.filter(({ listed }) => listed.length === 0)) {
      guest.listed = roster.loosely(guest.name).filter((entry) => !taken.has(entry));
    }
    const found = new Set(guests.flatMap(({ listed }) => listed));
    for (const name of names) {
      for (const entry of roster.find(name).filter((own) => !found.has(own))) {
        found.add(entry);
        guests.push({ ...guestNamed(name), listed: [entry] });
      }
    }
    const hasOwnGroups = statedGroups(guests).length > 0;
    for (const guest of guests.filter(({ listed }) => listed.length === 1)) {
      const [{ name, group, rows }] = guest.listed;
      const hasOwnName = guest.rows.some((row) => row.name) && guest.name.split(' ').length >= name.split(' ').length;
      if (!hasOwnName && rows.some((row) => row.name)) guest.name = name;
      if (!hasOwnGroups) guest.group = group;
      for (const spelling of spellingsOf(guest)) this.index.add(guest, spelling, rows[0].badge?.text);
    }
  }

  /** They are shown as "Sam (3)" and "Sam (8)", unless only their groups tell them apart. */
  private tellApart(namesakes: readonly Guest[]): void {
    const rows = namesakes.map((guest) => rowsOf(guest)[0]);
    const options = [
      rows.map(({ badge }) => badge?.text),
      rows.map(({ contact }) => contact),
      rows.map(({ place }) => `row ${place.line}`),
    ];
    const tags =
      options.find((own) => own.every(Boolean) && new Set(own).size === own.length) ?? rows.map((_, at) => at + 1);
    namesakes.forEach((guest, at) => {
      const isInOtherGroup = ({ key, group }: Guest): boolean =>
        key === guest.key && guest.group !== '' && group !== '' && group !== guest.group;
      if (namesakes.every((other) => other === guest || isInOtherGroup(other))) return;
      const { text, key } = this.respellings.resolve(spellingOf(`${guest.name} (${tags[at]})`));
      guest.name = text;
      this.index.add(guest, { key, text: '' });
    });
  }

  /**
   * A guest who answered as "Ann", and is named by nobody, is the one "Ann Lee" across the top of a form, or in the
   * picks if that is the habit. Returns the guest for each such longer name.
   */
  private completeOwnNames(named: ReadonlySet<Guest>): Map<Guest, Guest> {
    const longerNameOf = (guest: Guest): Guest | undefined => {
      const [longer, rival] = this.index.loosely(guest.name).filter((other) => other !== guest);
      return longer?.written && !rival && longer.listed.length === 0 ? longer : undefined;
    };
    const unnamed = this.guests.filter(
      (guest) => !named.has(guest) && this.respellings.mayShorten(spellingOf(guest.name)),
    );
    const joins = [...groupBy(unnamed, longerNameOf)].filter(([longer, { length }]) => longer && length === 1);
    const completed = new Map<Guest, Guest>();
    for (const [longer, [guest]] of joins) {
      if (!longer || !(longer.written?.isHeading || 2 * joins.length > named.size)) continue;
      this.shortNames.push({ name: guest.name, likely: longer.name });
      guest.name = longer.name;
      completed.set(longer, guest);
    }
    return completed;
  }
}

/** The roster's entries with a guest's badge, name or contact, narrowed by whatever else their row says. */
function entriesFor({ rows: [row], contact = '', group }: Guest, roster: NameIndex<Guest>): readonly Guest[] {
  const clues = [row.called.key, row.name?.key, nameKey(contact)].map((key) => roster.exactly(key ?? ''));
  const entries = clues.find(({ length }) => length > 0) ?? [];
  const narrowing = [...clues, roster.exactly(row.badge?.key ?? ''), entries.filter((entry) => entry.group === group)];
  return narrowing.reduce(
    (left, clue) => (left.some((entry) => clue.includes(entry)) ? left.filter((entry) => clue.includes(entry)) : left),
    entries,
  );
}

import { type Meeting, meetingsOfEach, type Night, type Pair, presentAt, type Round } from '../model.ts';

/** The guests who keep one table. A host or a guest who stays owns theirs, and others may share one by turns. */
export class FixedTables {
  private readonly night: Night;
  private readonly hosts: ReadonlySet<number>;
  private readonly tables = new Map<number, number>();
  private readonly owners = new Map<number, number>();

  /**
   * Those who stay and the hosts keep the table that they have in `past` and `planned` rounds, or else get an empty
   * one. Any of `others` who has had only one table keeps it.
   */
  constructor(
    night: Night,
    hosts: readonly number[],
    past: readonly Round[],
    planned: readonly Round[] = [],
    others: readonly number[] = [],
  ) {
    this.night = night;
    this.hosts = new Set(hosts);
    const earlier = [...past, ...planned];
    const meetings = meetingsOfEach(night, earlier);
    const staying = presentAt(night).filter((guest) => night.guests[guest].stays);
    const hosted = (guest: number): Meeting[] => meetings[guest].filter(({ first }) => first === guest);
    // A table that changed hands goes to its latest owner.
    const order = new Map(earlier.flat().map((meeting, at) => [meeting, at]));
    const lastSeen = meetings.map((own) => order.get(own[own.length - 1]) ?? 0);
    const latestFirst = (guests: readonly number[]): number[] => guests.toSorted((a, b) => lastSeen[b] - lastSeen[a]);

    for (const guest of latestFirst(staying)) this.claim(guest, meetings[guest].at(-1)?.table);
    for (const guest of latestFirst(hosts)) this.claim(guest, onlyTable(hosted(guest)));

    // Where the hosts can't all have a table, they walk less by taking whichever is at hand.
    const seated = [...new Set([...hosts, ...staying])];
    const inUse = new Set(planned.flat().map(({ table }) => table));
    for (const guest of seated.length <= this.most ? seated : staying) this.giveTable(guest, inUse);

    for (const guest of others) {
      const table = onlyTable(meetings[guest]);
      if (this.mayHave(guest, table)) this.tables.set(guest, table);
    }
  }

  tableOf(guest: number): number | undefined {
    return this.tables.get(guest);
  }

  /** Whether a table belongs to someone who sits there even through a rest. */
  isReserved(table: number): boolean {
    const owner = this.owners.get(table);
    return owner !== undefined && this.stays(owner);
  }

  stays(guest: number): boolean {
    return this.night.guests[guest].stays === true;
  }

  /** Whether a guest is meant to keep a table, and doesn't just happen to. */
  isSeated(guest: number): boolean {
    return this.stays(guest) || this.hosts.has(guest);
  }

  /** The pair, with the one whom the other comes to first. */
  inOrder([a, b]: Pair): Pair {
    return this.rankOf(b) > this.rankOf(a) ? [b, a] : [a, b];
  }

  private rankOf(guest: number): number {
    return 4 * Number(this.stays(guest)) + 2 * Number(this.hosts.has(guest)) + Number(this.tables.has(guest));
  }

  private get most(): number {
    return this.night.tables ?? Infinity;
  }

  private mayHave(guest: number, table?: number): table is number {
    return table !== undefined && table <= this.most && !this.tables.has(guest) && !this.owners.has(table);
  }

  private claim(guest: number, table?: number): void {
    if (!this.mayHave(guest, table)) return;
    this.tables.set(guest, table);
    this.owners.set(table, guest);
  }

  /** Gives a guest the first empty table. Failing that, one who stays takes over the last from whoever needn't. */
  private giveTable(guest: number, inUse: ReadonlySet<number>): void {
    if (this.tables.has(guest)) return;
    let table = 1;
    while (this.owners.has(table) || inUse.has(table)) table++;
    if (table > this.most && this.stays(guest)) {
      for (table = this.most; this.isReserved(table); ) table--;
      if (table === 0) return;
      this.release(table);
    }
    this.claim(guest, table);
  }

  private release(table: number): void {
    const owner = this.owners.get(table);
    if (owner !== undefined) this.tables.delete(owner);
    this.owners.delete(table);
  }
}

function onlyTable(meetings: readonly Meeting[]): number | undefined {
  return meetings.every(({ table }) => table === meetings[0].table) ? meetings[0]?.table : undefined;
}

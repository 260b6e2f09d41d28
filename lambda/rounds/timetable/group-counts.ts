import type { Outlook } from '../outlook.ts';

/** How often each guest meets each group in the whole night. */
export class GroupCounts {
  private readonly groups: readonly number[];
  private readonly counts: Int16Array[];
  /** For each guest, the groups of those whom they may meet. */
  private readonly choices: readonly (readonly number[])[];

  constructor({ toMeet, met, groups }: Outlook) {
    const groupCount = Math.max(0, ...groups) + 1;
    this.groups = groups;
    this.counts = groups.map(() => new Int16Array(groupCount));
    this.choices = toMeet.map((others) => [...new Set(others.map((other) => groups[other]))]);
    met.forEach((partners, guest) => {
      for (const partner of partners) this.counts[guest][groups[partner]]++;
    });
  }

  record(a: number, b: number, change: number): void {
    this.counts[a][this.groups[b]] += change;
    this.counts[b][this.groups[a]] += change;
  }

  /** A guest's dates with the group of `other`. */
  count(guest: number, other: number): number {
    return this.counts[guest][this.groups[other]];
  }

  hasChoice(guest: number): boolean {
    return this.choices[guest].length > 1;
  }

  /** What one more date with this group would add to a guest's mix. */
  valueOfMeeting(guest: number, other: number): number {
    return this.hasChoice(guest) ? valueOfNth(this.count(guest, other) + 1) : 0;
  }

  /** What a guest gains by meeting `next` in place of `partner`. */
  gain(guest: number, partner: number, next: number): number {
    if (this.groups[partner] === this.groups[next]) return 0;
    return valueOfNth(this.count(guest, next) + 1) - valueOfNth(this.count(guest, partner));
  }

  /** Those of `others` whose group the guest would gain by meeting in place of their most met. */
  underMet(guest: number, others: readonly number[]): number[] {
    const most = Math.max(...this.counts[guest]);
    return others.filter((other) => this.count(guest, other) + 1 < most);
  }
}

/** A guest's first date with a group is worth far more than their second, and so on. */
function valueOfNth(nth: number): number {
  return (2 ** 24 / (nth * nth * nth)) | 0;
}

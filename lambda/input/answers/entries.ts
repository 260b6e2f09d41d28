import { IntList } from '../collections.ts';

/**
 * An entry's value is a rating in hundredths, BLANK, or one of these. The last three go beside a decision: `unmet`
 * is a condition with no yes.
 */
export const DECISION = { yes: -2, no: -3, friend: -4, alsoFriend: -5, veto: -6, unmet: -7 } as const;

const FIELDS = 5;

/** An event's answers in the order they were read. They share one typed array, because there can be millions. */
export class Entries {
  length = 0;
  private readonly values = new IntList();

  add(rater: number, rated: number, value: number, source: number, line: number): void {
    const { values } = this;
    values.push(rater);
    values.push(rated);
    values.push(value);
    values.push(source);
    values.push(line);
    this.length++;
  }

  /** An index into the event's raters. */
  rater(entry: number): number {
    return this.values.at(FIELDS * entry);
  }

  /** An index into the event's names. */
  rated(entry: number): number {
    return this.values.at(FIELDS * entry + 1);
  }

  value(entry: number): number {
    return this.values.at(FIELDS * entry + 2);
  }

  source(entry: number): number {
    return this.values.at(FIELDS * entry + 3);
  }

  line(entry: number): number {
    return this.values.at(FIELDS * entry + 4);
  }

  /** The first entry that passes a test, or -1. */
  find(test: (entry: number) => boolean): number {
    for (let entry = 0; entry < this.length; entry++) if (test(entry)) return entry;
    return -1;
  }
}

/** Whether an entry speaks for a pair, which nobody does of themselves. */
export function isInFavour(value: number): boolean {
  return value > 0 || value === DECISION.yes || value === DECISION.friend || value === DECISION.alsoFriend;
}

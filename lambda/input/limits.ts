import type { DatingEvent } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { formatCount } from '../matching/wording.ts';
import { quote } from './findings.ts';

/** Together these keep the largest accepted file within the function's memory and time. */
export const LIMITS = {
  bytes: 64 * 2 ** 20,
  peoplePerSide: 2_000,
  peopleInPool: 2_000,
  pairs: 10_000_000,
  people: 500_000,
  events: 50_000,
  /** The cells of all a file's tables, empty ones included. */
  cells: 2 ** 25,
  /** As many as a worksheet can have. */
  columns: 16_384,
  /** The files of one input, and the tables in them. */
  tables: 1_000,
  nameLength: 200,
  /** The characters of everyone's name, contact and event name, which every output repeats. */
  text: 12_000_000,
} as const;

/** `found` is a sentence without its full stop. */
export function overLimit(found: string, limit: number | string, line?: number): RefusalError {
  const message = `${found}. The limit is ${typeof limit === 'number' ? formatCount(limit) : limit}.`;
  return new RefusalError([line === undefined ? { message } : { message: `Line ${line}: ${message}`, line }]);
}

export function tooLong(text: string): string {
  return `${quote(text)} is too long. The limit is ${LIMITS.nameLength} characters.`;
}

export function checkFileSize(bytes: number, what = 'The file'): void {
  if (bytes > LIMITS.bytes) throw overLimit(`${what} is too large`, `${LIMITS.bytes / 2 ** 20} MiB`);
}

export function checkTextLength(events: readonly DatingEvent[]): void {
  let length = 0;
  for (const { name: event, first, second, pool } of events) {
    for (const { names, contacts } of pool ? [first] : [first, second]) {
      for (const name of names) length += event.length + name.length;
      for (const contact of contacts ?? []) length += contact?.length ?? 0;
    }
  }
  if (length > LIMITS.text) throw overLimit('The names and contacts have too many characters in all', LIMITS.text);
}

/** Counts a file's events against the limits, before their ratings are allocated. */
export class Allowance {
  private pairs = 0;
  private people = 0;

  admit(event: string, first: number, second: number, line?: number): void {
    const side = Math.max(first, second);
    if (side > LIMITS.peoplePerSide) {
      throw overLimit(`Event ${event} has ${formatCount(side)} people on one side`, LIMITS.peoplePerSide, line);
    }
    this.count(first * second, first + second, line);
  }

  admitPool(event: string, people: number): void {
    if (people > LIMITS.peopleInPool) {
      throw overLimit(`Event ${event} has ${formatCount(people)} people in one pool`, LIMITS.peopleInPool);
    }
    this.count(people * people, people);
  }

  private count(pairs: number, people: number, line?: number): void {
    this.pairs += pairs;
    this.people += people;
    if (this.pairs > LIMITS.pairs) throw overLimit('The file has too many possible pairs in all', LIMITS.pairs, line);
    if (this.people > LIMITS.people) throw overLimit('The file has too many people in all', LIMITS.people, line);
  }
}

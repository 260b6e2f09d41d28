import { formatCount, quote } from '../common/wording.ts';
import type { DatingEvent } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';

/** The memory that the full limits are measured for, and how much of it goes to the runtime whatever the file. */
export const FULL_MEMORY_MIB = 2560;
const RUNTIME_MIB = 256;
export const LEAST_MEMORY_MIB = 512;

/** A function that was deployed with less memory has limits that are lower in step. */
const SHARE = Math.min(
  1,
  (Number(process.env.MATCHMAKER_MEMORY_MIB ?? FULL_MEMORY_MIB) - RUNTIME_MIB) / (FULL_MEMORY_MIB - RUNTIME_MIB),
);
const scaled = (limit: number, share = SHARE): number => Math.floor(limit * share);

/** Together these keep the largest accepted file within the function's memory and time. */
export const LIMITS = {
  bytes: scaled(64) * 2 ** 20,
  peoplePerSide: scaled(2_000, Math.sqrt(SHARE)),
  peopleInPool: scaled(2_000, Math.sqrt(SHARE)),
  pairs: scaled(10_000_000),
  people: scaled(500_000),
  events: scaled(50_000),
  /** The cells of all a file's tables, empty ones included. */
  cells: scaled(2 ** 25),
  /** As many as a worksheet can have. */
  columns: 16_384,
  /** The files of one input, and the tables in them. */
  tables: 1_000,
  nameLength: 200,
  /** The characters of everyone's name, contact and event name, which every output repeats. */
  text: scaled(12_000_000),
} as const;

/** `found` is a sentence without its full stop. */
export function overLimit(found: string, limit: number | string, line?: number): RefusalError {
  const cause = SHARE < 1 ? ' This installation has little memory, which lowers its limits.' : '';
  const message = `${found}. The limit is ${typeof limit === 'number' ? formatCount(limit) : limit}.${cause}`;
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
export class LimitCounter {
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

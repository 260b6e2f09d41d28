import { isAscii } from 'node:buffer';
import { formatCount, quote } from '../common/wording.ts';
import { type DatingEvent, POINT } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { Findings } from './findings.ts';
import { LIMITS, LimitCounter, overLimit, tooLong } from './limits.ts';

const SPACE = 0x20;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const ZERO = 0x30;

/**
 * Reads the classic format from UTF-8. Line breaks mean nothing to it, but in a file that is laid out in rows they
 * show where a value is missing or extra. So a file that doesn't read cleanly is read again, row by row.
 */
export function readClassic(utf8: Buffer): DatingEvent[] {
  const bytes = isAscii(utf8) ? utf8 : Buffer.from(utf8.toString().replace(/(?!\p{ASCII})[\s\p{Cc}]/gu, ' '));
  try {
    const reader = new ClassicReader(bytes, false);
    const events = reader.readFile();
    if (!reader.sawStraddlingRow) return events;
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
  }
  return new ClassicReader(bytes, true).readFile();
}

class ClassicReader {
  /** Whether a row ran over a line break and stopped in mid-line, as it does after a short row. */
  sawStraddlingRow = false;
  private readonly tokens: Tokens;
  private readonly checksRows: boolean;
  private readonly findings = new Findings();
  private readonly counter = new LimitCounter();
  private event = 0;
  private size = 0;
  private inRows = false;
  private rowLine = 0;

  constructor(bytes: Buffer, checksRows: boolean) {
    this.tokens = new Tokens(bytes);
    this.checksRows = checksRows;
  }

  readFile(): DatingEvent[] {
    const { tokens, findings } = this;
    const count = this.readCount('the number of events');
    if (count > LIMITS.events)
      throw overLimit(`The file announces ${formatCount(count)} events`, LIMITS.events, tokens.line);
    const events: DatingEvent[] = [];
    for (this.event = 1; this.event <= count; this.event++) {
      if (tokens.done) throw this.refusal(`The file ends here. Expected ${count} events, and found ${events.length}.`);
      events.push(this.readEvent());
    }
    if (tokens.advance()) {
      throw this.refusal(`Found ${quote(tokens.text)}. Expected the end of the file, which announces ${count} events.`);
    }
    findings.refuseIfProblems();
    return events;
  }

  private readEvent(): DatingEvent {
    const size = this.readCount('the number of couples');
    const name = String(this.event);
    this.counter.admit(name, size, size, this.tokens.line);
    this.size = size;
    this.inRows = this.checksRows && this.isLaidOutInRows();
    const first = { names: this.readNames() };
    const second = { names: this.readNames() };
    return { name, first, second, firstRatings: this.readChart(size, 1), secondRatings: this.readChart(1, size) };
  }

  private isLaidOutInRows(): boolean {
    const rows = 2 * this.size + 2;
    const lengths = this.tokens.lineLengths(rows, 2 * rows * this.size);
    return lengths.filter((length) => length === this.size).length > lengths.length / 2;
  }

  private readCount(what: string): number {
    const { tokens } = this;
    tokens.advance();
    if (tokens.number < 1)
      throw this.refusal(`Found ${quote(tokens.text)}. Expected ${what}, a whole number from 1 up.`);
    return tokens.number;
  }

  private readNames(): string[] {
    const names: string[] = [];
    for (let left = this.startRow('names'); left > 0; left--) {
      this.advance('a name');
      const name = this.tokens.text;
      if (name.length > LIMITS.nameLength) this.problem(tooLong(name));
      names.push(name);
    }
    this.endRow();
    return names;
  }

  private readChart(raterStep: number, ratedStep: number): Int16Array {
    const { tokens, size } = this;
    const ratings = new Int16Array(size * size);
    for (let rater = 0; rater < size; rater++) {
      for (let left = this.startRow('ratings'), cell = rater * raterStep; left > 0; left--, cell += ratedStep) {
        this.advance('a rating');
        if (tokens.number >= 1 && tokens.number <= 10) ratings[cell] = tokens.number * POINT;
        else this.problem(`Found ${quote(tokens.text)}. Expected a rating, a whole number from 1 to 10.`);
      }
      this.endRow();
    }
    return ratings;
  }

  /** How many values to take as the next row. Where rows are lines, a faulty line is reported and taken whole. */
  private startRow(what: string): number {
    const line = this.tokens.nextLine;
    this.rowLine = line;
    if (!this.inRows || this.tokens.done) return this.size;
    const [length] = this.tokens.lineLengths(1, Infinity);
    if (length === this.size) return length;
    this.findings.problem(`Found ${length} ${length === 1 ? 'value' : 'values'}. Expected ${this.size} ${what}.`, {
      line,
    });
    if (length > 2 * LIMITS.peoplePerSide) this.findings.refuseIfProblems();
    return length;
  }

  private endRow(): void {
    if (this.tokens.line !== this.rowLine && !this.tokens.endsLine) this.sawStraddlingRow = true;
  }

  private advance(what: string): void {
    if (!this.tokens.advance()) throw this.refusal(`The file ends inside event ${this.event}. Expected ${what}.`);
  }

  private problem(message: string): void {
    this.findings.problem(message, { line: this.tokens.line });
  }

  private refusal(message: string): RefusalError {
    return this.findings.refusal(message, { line: this.tokens.line });
  }
}

/** Walks over the white-space-separated values of UTF-8 text, making no strings unless asked. */
class Tokens {
  /** The line of the current value. */
  line = 1;
  nextLine = 1;
  /** The current value, or -1 if it isn't a whole number. */
  number = -1;
  private readonly bytes: Buffer;
  private start = 0;
  private end = 0;
  private nextStart = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.skipSpace(0);
  }

  get done(): boolean {
    return this.nextStart === this.bytes.length;
  }

  /** Whether the current value is the last on its line. */
  get endsLine(): boolean {
    return this.nextLine > this.line || this.done;
  }

  get text(): string {
    return this.bytes.toString('utf8', this.start, this.end);
  }

  /** Moves to the next value, if there is one. */
  advance(): boolean {
    const { bytes } = this;
    if (this.done) return false;
    let at = this.nextStart;
    let number = 0;
    for (; at < bytes.length && bytes[at] > SPACE; at++) {
      const digit = bytes[at] - ZERO;
      number = number >= 0 && digit >= 0 && digit <= 9 ? number * 10 + digit : -1;
    }
    this.start = this.nextStart;
    this.end = at;
    this.line = this.nextLine;
    this.number = number;
    this.skipSpace(at);
    return true;
  }

  /** How many values each of the next lines holds, looking at no more than `most` values. Doesn't move. */
  lineLengths(lines: number, most: number): number[] {
    const ahead = new Tokens(this.bytes.subarray(this.nextStart));
    const lengths: number[] = [];
    for (let seen = 0, length = 1; seen < most && lengths.length < lines && ahead.advance(); seen++, length++) {
      if (!ahead.endsLine) continue;
      lengths.push(length);
      length = 0;
    }
    return lengths;
  }

  private skipSpace(from: number): void {
    const { bytes } = this;
    let at = from;
    for (; at < bytes.length && bytes[at] <= SPACE; at++) {
      if (bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) this.nextLine++;
    }
    this.nextStart = at;
  }
}

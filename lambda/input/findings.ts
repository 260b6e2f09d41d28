import { formatCount, quote } from '../common/wording.ts';
import { withoutAdvice } from '../matching/advice.ts';
import type { Problem } from '../matching/model.ts';
import type { Reading } from '../matching/reading.ts';
import { RefusalError } from '../matching/refusal.ts';

const MOST_PROBLEMS = 50;
const MOST_WARNINGS = 200;
/** Up to this many findings of one kind get a message each. */
const FEW = 3;

/** Where in a file something is. */
export interface Place {
  readonly line?: number;
  readonly sheet?: string;
  /** From 0. */
  readonly column?: number;
  /** The column's name, where the file has no columns to count. */
  readonly field?: string;
  /** Whether the user sees rows, as in a spreadsheet, and not lines. */
  readonly inTable?: boolean;
}

/** Pass a function for a message that is costly to word: most of a long run are only counted. */
type Wording = string | (() => string);

/** Findings of one kind. */
interface SameKind {
  readonly first: Problem[];
  count: number;
}

/** A list of findings, in which many of one kind become one message with a count. */
class FindingList {
  unlisted = 0;
  private readonly runs = new Map<string | number, SameKind>();

  get size(): number {
    return this.runs.size;
  }

  add(message: Wording, place: Place, kind: string | undefined, mostRuns: number): void {
    let run = kind === undefined ? undefined : this.runs.get(kind);
    if (!run && this.runs.size === mostRuns) {
      this.unlisted++;
      return;
    }
    run ??= { first: [], count: 0 };
    if (run.count++ === 0) this.runs.set(kind ?? this.runs.size, run);
    if (run.count <= FEW) run.first.push(placed(typeof message === 'string' ? message : message(), place));
  }

  list(): Problem[] {
    return [...this.runs.values()].flatMap(({ first, count }) => {
      if (count <= FEW) return first;
      const finding = withoutAdvice(first[0].message);
      const advice = first[0].message.slice(finding.length);
      return [{ ...first[0], message: `${finding} This is the first of ${formatCount(count)} like it.${advice}` }];
    });
  }
}

/** Collects a file's problems and warnings, so that one refusal can list them all. */
export class Findings {
  /** Where the first problems are. */
  readonly faults: Place[] = [];
  private readonly problems = new FindingList();
  private readonly warned = new FindingList();

  get warnings(): Problem[] {
    const { unlisted } = this.warned;
    return [...this.warned.list(), ...(unlisted > 0 ? [{ message: `${unlisted} more warnings are not listed.` }] : [])];
  }

  /** Findings that share a `kind` are counted together. */
  warn(message: Wording, place: Place = {}, kind?: string): void {
    this.warned.add(message, place, kind, MOST_WARNINGS);
  }

  /** Notes a problem and lets reading go on. */
  problem(message: Wording, place: Place = {}, kind?: string): void {
    if (this.faults.length < MOST_PROBLEMS) this.faults.push(place);
    this.problems.add(message, place, kind, MOST_PROBLEMS);
    if (this.problems.size === MOST_PROBLEMS) throw this.refusal(`Stopped after ${MOST_PROBLEMS} problems.`);
  }

  /** The problems so far, and a last one that reading can't get past. */
  refusal(message: string, place: Place = {}): RefusalError {
    return new RefusalError([...this.problems.list(), placed(message, place)]);
  }

  refuseIfProblems(reading?: Reading): void {
    if (this.problems.size > 0) throw new RefusalError(this.problems.list(), reading);
  }
}

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function describePlace({ sheet, line, column, field, inTable }: Place): string {
  const parts: string[] = [];
  if (sheet !== undefined) parts.push(`worksheet ${quote(sheet)}`);
  if (line !== undefined) parts.push(`${inTable ? 'row' : 'line'} ${line}`);
  if (field !== undefined) parts.push(quote(field));
  else if (column !== undefined) parts.push(`column ${columnLetters(column)}`);
  return parts.join(', ');
}

export function placed(text: string, place: Place): Problem {
  const where = describePlace(place);
  const message = where ? `${where[0].toUpperCase()}${where.slice(1)}: ${text}` : text;
  return place.line === undefined ? { message } : { message, line: place.line };
}

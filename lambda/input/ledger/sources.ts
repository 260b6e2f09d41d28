import type { Sheet } from '../containers/sheet.ts';
import type { Findings, Place } from '../findings.ts';
import { LIMITS, overLimit } from '../limits.ts';

/** What all of a file's events share: where their entries came from, and what was found wrong. */
export class Sources {
  readonly findings: Findings;
  private readonly columns: { sheet: Sheet; column: number }[] = [];
  private names = 0;

  constructor(findings: Findings) {
    this.findings = findings;
  }

  /** Numbers a column, so that each entry can remember its place in two integers. */
  add(sheet: Sheet, column: number): number {
    return this.columns.push({ sheet, column }) - 1;
  }

  placeOf(source: number, line: number): Place {
    const { sheet, column } = this.columns[source];
    return sheet.placeOf(line, column);
  }

  countName(line: number): void {
    if (++this.names > LIMITS.people) throw overLimit('The file has too many people in all', LIMITS.people, line);
  }
}

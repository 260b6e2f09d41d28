import type { Problem } from './model.ts';
import type { Reading } from './reading.ts';

/** The input can't be solved as it stands. Trying again won't help; mending the problems will. */
export class RefusalError extends Error {
  override readonly name = 'RefusalError';
  readonly problems: readonly Problem[];
  /** How a spreadsheet was read, as far as that was known. */
  readonly reading?: Reading;

  constructor(problems: readonly Problem[], reading?: Reading) {
    super(problems.map((problem) => problem.message).join('\n'));
    this.problems = problems;
    this.reading = reading;
  }
}

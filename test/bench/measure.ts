import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { script } from '../support/scripts.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function milliseconds(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** The median time of each piece of work. They take turns, so that a busy moment hits all alike. */
export function race(rounds, ...works) {
  const times = Array.from({ length: rounds + 1 }, () => works.map(milliseconds)).slice(1);
  return works.map((_, index) => median(times.map((round) => round[index])));
}

/** One solver's `first` and `warm` times for an event in a process of its own, and the `totals` that it reached. */
export function inFreshProcess(solver, event, repeats = 0) {
  const args = script(join(import.meta.dirname, 'first-call.ts'), solver, repeats);
  return JSON.parse(execFileSync(process.execPath, args, { input: serialize(event) }));
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

export function heading(title, ...columns) {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

export function row(...cells) {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`);
}

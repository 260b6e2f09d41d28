import { StorageFullError } from '../../lambda/common/errors.ts';
import type { Log } from '../../lambda/jobs/ports.ts';

const QUIET_MILLISECONDS = 60_000;

const lastPrinted = new Map<string, number>();

/** Only trouble is printed, since whoever started the server may be looking at its sign-in link. */
export const log: Log = {
  info() {},
  warn: (message, details) => print(message, inWords(details)),
  error: (message, error, details) => print(message, `${inWords(details)} ${describe(error)}`.trim()),
  fault: (message, error, details) => log.error(message, error, details),
  count() {},
  time() {},
};

/** A fault that meets every request is printed once a minute. */
function print(message: string, details: string): void {
  if (Date.now() - (lastPrinted.get(message) ?? 0) < QUIET_MILLISECONDS) return;
  lastPrinted.set(message, Date.now());
  console.error(`${new Date().toISOString()} ${message}: ${details}`);
}

function inWords(details: object): string {
  return Object.entries(details)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join(' ');
}

function describe(error: unknown): string {
  // A syntax error quotes the text that it was parsing, which may be someone's answers.
  if (error instanceof SyntaxError) return error.name;
  if (error instanceof StorageFullError) return error.message;
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

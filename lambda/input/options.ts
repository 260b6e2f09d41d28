import { InvalidError } from '../common/errors.ts';
import { COLUMN_ROLES, type ColumnRole, type Scale } from '../matching/reading.ts';
import { SOLVERS, type SolveOptions } from '../matching/solve.ts';

/** Which columns hold what, each by its header or by its letter. `none` says that no column has that role. */
export type Columns = { readonly [Role in ColumnRole]?: string };

/** Options for `read`. */
export interface ReadOptions {
  /** Overrides the role that a column's cells and header suggest. */
  readonly columns?: Columns;
  /**
   * What the numbers mean.
   * @default 'auto'
   */
  readonly scale?: 'auto' | Scale;
  /** The worksheets to read, by name. Among several files, a file's name serves. */
  readonly sheets?: readonly string[];
  /** Two spellings of one person's name, who is printed as the second. */
  readonly same?: readonly (readonly [string, string])[];
  /** Answers to the reading's questions: each one's `about`, and one of its `choices`. */
  readonly means?: readonly (readonly [string, string])[];
  /**
   * One pool, or two groups.
   * @default 'auto'
   */
  readonly groups?: 'auto' | 'one' | 'two';
}

export type Options = ReadOptions & SolveOptions;

export type OptionName = keyof Options;

/** Options as flags, query parameters and object metadata give them. A repeated option has a line for each value. */
export type OptionText = { readonly [Name in OptionName]?: string };

/** An option is wrong, whatever the file holds. */
export class OptionError extends InvalidError {
  override readonly name = 'OptionError';
}

interface Option<Value> {
  /** Stands for the value in a usage message. */
  readonly takes: string;
  readonly help: string;
  readonly repeatable?: true;
  parse(text: string): Value;
}

/** Every option, defined once for the flag, the query parameter, the object's metadata and the page. */
export const OPTIONS: { readonly [Name in OptionName]-?: Option<Options[Name]> } = {
  columns: {
    takes: 'ROLE=HEADER,...',
    help: `which columns hold what, by header or letter, or "none"; the roles are ${COLUMN_ROLES.join(', ')}`,
    parse: (text) => parseColumns(text, COLUMN_ROLES),
  },
  scale: choice('scale', ['auto', 'rating', 'rank', 'percent'], 'what the numbers mean'),
  sheets: { takes: 'NAME,...', help: 'the worksheets to read', parse: (text) => text.split(',').map(trimmed) },
  same: {
    takes: 'NAME=NAME',
    help: 'two spellings are one person, printed as the second; may be repeated',
    repeatable: true,
    parse: parseSame,
  },
  means: {
    takes: 'ABOUT=CHOICE',
    help: 'answers a question about what the file means; may be repeated',
    repeatable: true,
    parse: parseMeans,
  },
  groups: choice('groups', ['auto', 'one', 'two'], 'one pool, or two groups'),
  least: { takes: 'RATING', help: 'a pair that scores less is not possible', parse: parseLeast },
  matches: { takes: 'NUMBER|all', help: 'matches for each guest (default: 1)', parse: parseMatches },
  solver: choice('solver', SOLVERS, 'the method for two groups'),
  name: { takes: 'TEXT', help: "the event's name, for the report and the slips", parse: parseLabel },
  date: { takes: 'YYYY-MM-DD', help: "the event's date, for the report and the slips", parse: parseLabel },
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** Gathers the options from wherever a route keeps them. An empty value counts as none. */
export function gatherOptions(valuesOf: (name: OptionName) => readonly string[]): OptionText {
  const entries = OPTION_NAMES.flatMap((name) => {
    const values = valuesOf(name).filter((value) => value !== '');
    return values.length === 0 ? [] : [[name, OPTIONS[name].repeatable ? values.join('\n') : values.at(-1)]];
  });
  return Object.fromEntries(entries);
}

export function parseOptions(text: OptionText): Options {
  return Object.fromEntries(
    OPTION_NAMES.flatMap((name) => (text[name] ? [[name, OPTIONS[name].parse(text[name])]] : [])),
  );
}

export function parseChoice<Choice extends string>(option: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === text.trim().toLowerCase());
  if (choice === undefined) throw new OptionError(`The ${option} must be one of ${choices.join(', ')}.`);
  return choice;
}

function choice<const Choice extends string>(option: string, choices: readonly Choice[], help: string): Option<Choice> {
  return { takes: choices.join('|'), help, parse: (text) => parseChoice(option, text, choices) };
}

function trimmed(text: string): string {
  return text.trim();
}

/** Reads `rater=A,rated=B`. A header may hold commas, so only a comma before `word=` separates. */
export function parseColumns<Role extends string>(text: string, roles: readonly Role[]): { [Own in Role]?: string } {
  const entries = text.split(/,(?=\s*[a-z]\w*\s*=)/i).map((part) => {
    const [, role = '', header] = /^\s*(\w+)\s*=\s*(\S.*)$/s.exec(part) ?? [];
    if (!roles.some((known) => known === role.toLowerCase())) {
      throw new OptionError(`Columns are given as ROLE=HEADER, where ROLE is one of ${roles.join(', ')}.`);
    }
    return [role.toLowerCase(), header.trim()];
  });
  const columns = Object.fromEntries(entries);
  if (Object.keys(columns).length < entries.length) throw new OptionError('Each role can be given only one column.');
  return columns;
}

/** A name may hold a comma, so commas separate only on a line that has several pairs. */
function parseSame(text: string): [string, string][] {
  const pairs = text.split('\n').flatMap((line) => (line.split('=').length > 2 ? line.split(',') : [line]));
  return pairs.map((pair) => {
    const [spelling, name, ...rest] = pair.split('=').map(trimmed);
    if (!spelling || !name || rest.length > 0) throw new OptionError('Give same as two names, like "Tom=Tom Baker".');
    return [spelling, name];
  });
}

/** What is asked about may hold an `=`, and a choice never does. */
function parseMeans(text: string): [string, string][] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const [, about, answer] = /^\s*(\S.*)=\s*([^=\s][^=]*)$/.exec(line) ?? [];
    if (!about) throw new OptionError('Give means as ABOUT=CHOICE, as the question shows it.');
    return [about.trim(), answer.trim()];
  });
}

function parseLeast(text: string): number {
  const least = /^\s*\d+([.,]\d\d?)?\s*$/.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
  if (!(least <= 10)) throw new OptionError('The least score must be a rating, up to 10.');
  return least;
}

function parseMatches(text: string): number | 'all' {
  if (text.trim().toLowerCase() === 'all') return 'all';
  if (!/^\s*[1-9]\d{0,5}\s*$/.test(text)) throw new OptionError('The matches must be a number from 1 up, or "all".');
  return Number(text);
}

/** Any text will do, so that an object's own metadata of the same name can't get it refused. */
function parseLabel(text: string): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()].slice(0, 200).join('');
}

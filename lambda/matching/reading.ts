/** What a table's numbers mean. */
export type Scale = 'rating' | 'rank' | 'percent';

/**
 * `grid`: a column for each person rated. `rows`: a row for each answer. `dates`: several dates on a row. `couples`:
 * both people's answers on a row. `lists`: the names that a guest picked. `roster`: badges, names and contacts.
 */
export type Layout = 'grid' | 'rows' | 'dates' | 'couples' | 'lists' | 'roster';

export const COLUMN_ROLES = ['rater', 'rated', 'rating', 'decision', 'contact', 'event', 'group'] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

export interface ColumnReading {
  readonly letter: string;
  readonly header: string;
  /** The question that this column shares with others, where its heading also names a guest. */
  readonly question?: string;
  /** A column with no role was left out. */
  readonly role?: ColumnRole;
}

export interface RowPreview {
  readonly line: number;
  readonly cells: readonly string[];
  /** The letters of the cells that a problem points at. */
  readonly faults?: readonly string[];
}

export interface TableReading {
  readonly sheet?: string;
  /** Where the table starts. */
  readonly line: number;
  /** A table with no layout was left out. */
  readonly layout?: Layout;
  readonly columns: readonly ColumnReading[];
  /** The first rows, and those with a problem. */
  readonly rows: readonly RowPreview[];
}

/** A name that is probably another spelling of a guest's. */
export interface Doubt {
  readonly name: string;
  readonly likely: string;
}

/** Something that only the organiser can know. The option `means` answers it, with `about` and one of the `choices`. */
export interface Question {
  readonly about: string;
  readonly text: string;
  readonly choices: readonly string[];
  /** In a question about a name, how many of the first choices are guests with a name like it. */
  readonly likely?: number;
  /** A few of the cells that it is about. */
  readonly examples?: readonly string[];
  /** The rows that it is about, with only the columns that bear on it. Each row's `faults` are the cells in question. */
  readonly excerpt?: TableReading;
}

export interface Answered extends Question {
  readonly answer: string;
}

/** How a spreadsheet was read. A refusal has as much of it as was known. */
export interface Reading {
  /** Who rated whom, on what scale, and how many, in sentences. */
  readonly summary: readonly string[];
  /** `decision` if there are no numbers. */
  readonly scale?: Scale | 'decision';
  readonly guests?: number;
  readonly answers?: number;
  /** How many guests have a contact. */
  readonly contacts?: number;
  readonly sheets: readonly { readonly name: string; readonly used: boolean }[];
  readonly tables: readonly TableReading[];
  /** Each worksheet, table and column that wasn't used, with the reason. */
  readonly leftOut: readonly string[];
  readonly doubts: readonly Doubt[];
  /** Short names that were each taken for the one guest whom they fit. */
  readonly shortNames?: readonly Doubt[];
  /** The same for every file with the same headings, whatever their order and whoever the guests are. */
  readonly form?: string;
  /** What is still open. On a solved result, they are for confirming before anything is sent. Older results have none. */
  readonly questions?: readonly Question[];
  readonly answered?: readonly Answered[];
}

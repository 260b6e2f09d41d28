import { listed } from '../../../common/wording.ts';
import { type Columns, type OptionText, parseOptions } from '../../../input/options.ts';
import type { ColumnReading, ColumnRole, TableReading } from '../../../matching/reading.ts';
import type { Choice } from '../parts/select.tsx';

/** Settings have little room where they are stored, so a longer header is given by its letter. */
const LONGEST_HEADER = 80;

export const ROLE_NAMES: Readonly<Record<ColumnRole, string>> = {
  rater: 'Who answered',
  rated: 'Their date',
  rating: 'Rating',
  decision: 'Yes or no',
  contact: 'Contact',
  event: 'Event',
  group: 'Group',
};

export function chosenColumns({ columns }: OptionText): Columns {
  return parseOptions({ columns }).columns ?? {};
}

export function withColumn(options: OptionText, role: ColumnRole, column: string): OptionText {
  const chosen = Object.entries({ ...chosenColumns(options), [role]: column }).filter(([, own]) => own);
  return { columns: chosen.map((entry) => entry.join('=')).join(',') };
}

/** What a role's dropdown offers: what was found, then the file's own headers. */
export function columnChoices(role: ColumnRole, tables: readonly TableReading[], options: OptionText): Choice[] {
  const choices = new Map(tables.flatMap(({ columns }) => columns.map((column) => choiceFor(column, columns))));
  const found = tables.flatMap(({ columns }) => columns.filter((column) => column.role === role).map(labelOf));
  const automatic =
    found.length > 0 && !chosenColumns(options)[role] ? `Automatic: ${listed([...new Set(found)], 2)}` : 'Automatic';
  // Tables that word a header differently may still have it in the same place.
  const letters =
    tables.length > 1 ? tables[0].columns.map(({ letter }): Choice => [letter, `Column ${letter} of each table`]) : [];
  const none: Choice[] = role === 'rater' ? [] : [['none', 'None']];
  return [['', automatic], ...new Map([...choices, ...letters]), ...none];
}

function choiceFor(column: ColumnReading, columns: readonly ColumnReading[]): Choice {
  const { letter, header, question } = column;
  const sharing = columns.filter((other) => (question ? other.question === question : other.header === header));
  const text = question || header;
  const canName =
    text !== '' && text.length <= LONGEST_HEADER && !/=|^none$/i.test(text) && (question || sharing.length === 1);
  return canName
    ? [text, text]
    : [question ? sharing[0].letter : letter, text ? `${text} (${letter})` : `Column ${letter}`];
}

function labelOf({ letter, header, question }: ColumnReading): string {
  return question || header || `column ${letter}`;
}

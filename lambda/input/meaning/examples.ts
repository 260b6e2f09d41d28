// How a question points at a part of the file.

import { quote } from '../../common/wording.ts';
import type { Cell } from '../containers/cell.ts';
import { columnLetters, type Place } from '../findings.ts';
import type { ColumnOption } from '../layout/column-option.ts';
import { nameAt, type Shape, type Slot, type Topic } from '../layout/plan.ts';
import { type Questions, shortTextOf } from '../questions.ts';
import { placeOfHeader, sampleOf, type Table } from '../tables/table.ts';

export const MOST_EXAMPLES = 3;
const LONGEST_EXCERPT = 500;

/** A question quotes a heading or a remark in full, since its last words may be the ones that matter. */
export function inFull(text: string): string {
  return `"${text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text}"`;
}

export function titleOf({ title, columns }: Topic): string {
  if (title !== '') return inFull(title);
  return columns.length > 1 ? "the guests' names" : `column ${columnLetters(columns[0].index)}`;
}

/** It goes by the heading, so that the answer fits the next file from the same form. */
export function aboutTopic(kind: string, table: Table, { title, columns }: Topic): string {
  const isShared = columns.length === 1 && table.columns.some((own) => own !== columns[0] && own.header === title);
  if (title !== '' && !isShared) return `${kind} ${shortTextOf(title)}`;
  return `${kind} ${shortTextOf(`${table.sheet.name ?? ''} ${columnLetters(columns[0].index)}${table.line}`.trim())}`;
}

export function pointingAt(kind: string, table: Table, topic: Topic): { about: string; place: Place } {
  return { about: aboutTopic(kind, table, topic), place: placeOfHeader(table, topic.columns[0]) };
}

/** A few of a topic's cells, for a question to show. */
export function examplesOf(
  shape: Shape,
  topic: Topic,
  most = MOST_EXAMPLES,
  fits = (cell: Cell): boolean => !cell.isBlank,
): Examples {
  const slots = shape.slots.filter((slot) => slot.topic === topic);
  const found: { row: number; slot: Slot }[] = [];
  for (const row of sampleOf(shape.table).rows) {
    const slot = slots.find(({ column }) => fits(column.at(row)));
    if (slot && found.push({ row, slot }) === most) break;
  }
  return examplesAt(shape, found);
}

export function examplesAt(shape: Shape, found: readonly { row: number; slot: Slot }[]): Examples {
  return {
    examples: found.map(({ row, slot }) => exampleAt(shape, row, slot)),
    cells: found.map(({ row, slot }) => shape.table.sheet.placeOfRow(row, slot.column.index)),
  };
}

/** Some cells, each in words and by its place. */
export interface Examples {
  readonly examples: string[];
  readonly cells: Place[];
}

function exampleAt({ rater }: Shape, row: number, { about, column, reversed }: Slot): string {
  const rated = 'heading' in about ? about.heading : 'names' in about && nameAt(row, about.names);
  const people = [nameAt(row, rater), rated].flatMap((name) => (name ? [name.text] : []));
  const who = (reversed ? people.reverse() : people).join(' about ');
  const { text } = column.at(row);
  return text === '' ? who : `${who}: ${quote(text)}`;
}

/** One table, and what is needed to work out its meaning. */
export interface TableContext {
  readonly shape: Shape;
  readonly chosen: ColumnOption;
  readonly questions: Questions;
  /** How many ratings the whole file has. */
  readonly ratings: number;
}

import type { Layout } from '../../matching/reading.ts';
import { type Cell, EMPTY } from '../containers/cell.ts';
import type { Place } from '../findings.ts';
import type { Query } from '../questions.ts';
import type { Column, Table } from '../tables/table.ts';

/**
 * `place` is a first, second or third choice. `friendship` and `veto` are asked beside the other answers, and so is a
 * `condition`, which must be a yes as well. A `remark` is no answer, though it may take one back.
 */
export type Gives = 'rating' | 'decision' | 'place' | 'friendship' | 'veto' | 'condition' | 'remark';

/** What the organiser said that a word or a mark stands for. */
export type Meaning = 'yes' | 'friend' | 'no' | 'blank';

/** Something asked about each date: one column, or a column for each person or round. */
export interface Topic {
  /** Empty if the headings are names alone. */
  readonly title: string;
  readonly columns: readonly Column[];
}

/** Free text from the file. */
export interface Remark {
  readonly text: string;
  readonly place: Place;
  /** The key of the date whom it stands beside. */
  readonly rated?: string;
}

/** A column with an answer from each guest, which may be their consent to be matched. */
export interface Consent {
  readonly column: Column;
  /** The guest's answer on a row. */
  cellAt(row: number): Cell;
  /** Whether nothing but its two values suggests it, so that it could as well be the two groups. */
  readonly mayBeGroups: boolean;
  readonly question: Query<string>;
  /** Whether it could keep this guest out, under any answer. Without this, it could keep anyone out. */
  mayWithhold?(cell: Cell): boolean;
  withholds(answer: string, cell: Cell): boolean;
}

/** What each guest says besides their answers. */
export interface ExtraColumns {
  readonly consents: readonly Consent[];
  readonly remarks: readonly Column[];
}

/** A name is in one column, or in two: first and last. */
export type NameColumns = readonly Column[];

/** Where one answer of each row is, and whom it is about. */
export interface Slot {
  readonly column: Column;
  readonly about: { readonly heading: Cell } | { readonly names: NameColumns } | { readonly list: Column };
  readonly gives: Gives;
  readonly topic: Topic;
  /** By each word's key. */
  readonly meanings?: ReadonlyMap<string, Meaning>;
  /** Each cell has a yes or a no beside its rating. */
  readonly hasDecision?: boolean;
  /** For a choice column, from 1. */
  readonly place?: number;
  /** The answer is given by the person it stands beside, about the row's own. */
  readonly reversed?: boolean;
}

/** Something to tell the organiser, if the plan that it belongs to is used. */
export interface Note {
  readonly message: string;
  readonly place: Place;
  readonly refuses?: true;
}

/** Who answers about whom in a table. */
export interface Shape {
  readonly table: Table;
  readonly layout: Layout;
  readonly rater: NameColumns;
  readonly slots: readonly Slot[];
  readonly notes: readonly Note[];
  /** The cells didn't confirm it, so it is used only where no other table's cells did. */
  readonly unconfirmed?: boolean;
}

/** Everything that entering a table needs to know. */
export interface Plan extends Shape, OwnColumns {
  readonly ratedContacts: readonly Column[];
  readonly event?: Column;
  readonly round?: Column;
  readonly time?: Column;
  /** The event of every row, where there is no column for it. */
  readonly eventName?: string;
  /** The group of every rater, where each group has a chart of its own. */
  readonly side?: string;
  /** The group of those across the top, where it is they who answer. */
  readonly ratedSide?: string;
  readonly marks?: ReadonlyMap<string, Meaning>;
  /** No answer is coloured, so the colour of a date's name stands for it. */
  readonly hasColouredNames?: boolean;
  readonly dateRemarks?: readonly Slot[];
}

export function nameAt(row: number, columns: NameColumns): Cell {
  if (columns.length === 1) return columns[0].at(row);
  const parts = columns.map((column) => column.at(row).text).filter(Boolean);
  return parts.length === 0 ? EMPTY : columns[0].sheet.cellFor(parts.join(' '));
}

/** The columns that a shape reads. */
export function columnsUsedBy({ rater, slots }: Pick<Shape, 'rater' | 'slots'>): Set<Column> {
  return new Set([
    ...rater,
    ...slots.flatMap(({ column, about }) => [column, ...('names' in about ? about.names : [])]),
  ]);
}

export function topicsOf(slots: readonly Slot[], gives: Gives): Topic[] {
  return [...new Set(slots.filter((slot) => slot.gives === gives).map(({ topic }) => topic))];
}

export function anyGives(shapes: readonly Shape[], ...kinds: Gives[]): boolean {
  return shapes.some(({ slots }) => slots.some(({ gives }) => kinds.includes(gives)));
}

/** What stands over a whole table: its title, and its worksheet's name. */
export function labelOf({ title, sheet }: Table): string {
  return `${title} ${sheet.name ?? ''}`;
}

/** The fields are spelt out, since V8 gives each spread copy a shape of its own, and that tripled the time for a wide chart. */
export function slotGiving(
  { column, about, topic, reversed }: Slot,
  { gives, meanings, place, hasDecision }: Pick<Slot, 'gives' | 'meanings' | 'place' | 'hasDecision'>,
): Slot {
  return { column, about, topic, reversed, gives, meanings, place, hasDecision };
}

/** The columns of a table that are about each row's own guest. */
export interface OwnColumns {
  readonly table: Table;
  /** What the answers call the guest. */
  readonly rater: NameColumns;
  readonly identity: Identity;
  readonly contacts: readonly Column[];
  /** The option names the column, so whatever it holds is a contact. */
  readonly contactIsNamed?: boolean;
  readonly hasRowForEachDate?: boolean;
  /** A name is on two rows, though each row is one guest's card, so they are two people. */
  readonly hasOneRowEach?: boolean;
  readonly group?: Column;
  readonly extras?: ExtraColumns;
}

/** The ways in which a row names its guest, besides the column that the answers call them by. */
export interface Identity {
  /** What the guest is shown by. Empty if the table has only a badge or an address. */
  readonly name: NameColumns;
  readonly badge?: Column;
  /** Addresses, handles, ids and other names. */
  readonly aliases: readonly Column[];
}

/** The columns that say whose a row is. */
export function ownColumnsOf({ rater, identity: { name, badge } }: OwnColumns): Column[] {
  return [...new Set([...rater, ...name, ...(badge ? [badge] : [])])];
}

export function withRatingsAsDecisions(plan: Plan): Plan {
  const asDecision = (slot: Slot): Slot => slotGiving(slot, { gives: 'decision', meanings: slot.meanings });
  return { ...plan, slots: plan.slots.map((slot) => (slot.gives === 'rating' ? asDecision(slot) : slot)) };
}

export function hasDecisions({ slots }: Shape): boolean {
  return slots.some(({ gives, hasDecision }) => gives === 'decision' || hasDecision);
}

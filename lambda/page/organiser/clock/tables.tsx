import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/views/types.ts';
import type { Words } from '../../../words/words.ts';
import { labelOf } from '../guests/guest.ts';

/** More than this can't be read across a room, so they take turns. */
const MOST_AT_ONCE = 30;
const TURN_MILLISECONDS = 8_000;
/** The width of the projector's room for tables, over its height. */
const ASPECT = 2.5;
const COLUMN_CHOICES = [1, 2, 3, 4, 5, 6];
/** A table's size in ems: two lines high, and as wide as its number and its longest name. */
const [TABLE_HEIGHT, NUMBER_WIDTH, LETTER_WIDTH] = [2.9, 3.8, 0.62];
/** The letters shrink for a name up to this long, and a longer one is cut short. */
const LONGEST_FITTED = 20;

/** Who sits where in one round. Those who rest aren't named, so that nobody is singled out. */
export function Tables({ evening, round, words }: { evening: EveningView; round: number; words: Words }): VNode {
  const labels = new Map(evening.guests.map((guest) => [guest.name, labelOf(guest)]));
  const meetings = [...(evening.rounds[round - 1] ?? [])]
    .sort((a, b) => a.table - b.table)
    .map(({ table, first, second }) => ({ table, names: [first, second].map((name) => labels.get(name) ?? '') }));
  const pages = Math.max(1, Math.ceil(meetings.length / MOST_AT_ONCE));
  const page = useTurns(pages);
  const perPage = Math.ceil(meetings.length / pages);
  const longest = Math.max(0, ...meetings.flatMap(({ names }) => names.map((name) => name.length)));
  const isAnyoneResting = evening.guests.filter(({ absent }) => !absent).length > 2 * meetings.length;
  const notes = [isAnyoneResting && words.room.noTable, pages > 1 && words.room.page(page + 1, pages)];
  return (
    <>
      <ul class="tables" style={layoutFor(perPage, longest)}>
        {meetings.slice(page * perPage, (page + 1) * perPage).map(({ table, names }) => (
          <li key={table}>
            <div>
              <span class="number">{table}</span>{' '}
              <span class="pair">
                <bdi>{names[0]}</bdi> <bdi>{names[1]}</bdi>
              </span>
            </div>
          </li>
        ))}
      </ul>
      <p class="resting" lang={words.language}>
        {notes.filter(Boolean).join(' · ')}
      </p>
    </>
  );
}

/** The grid that allows the largest letters, as variables for the projector's style sheet. */
function layoutFor(tables: number, letters: number): Record<string, number> {
  const width = NUMBER_WIDTH + LETTER_WIDTH * Math.min(letters, LONGEST_FITTED);
  const rowsWith = (columns: number): number => Math.max(1, Math.ceil(tables / columns));
  const sizeWith = (columns: number): number =>
    Math.min(ASPECT / columns / width, 1 / rowsWith(columns) / TABLE_HEIGHT);
  const columns = COLUMN_CHOICES.reduce((best, own) => (sizeWith(own) > sizeWith(best) ? own : best));
  return { '--columns': columns, '--rows': rowsWith(columns), '--ems-wide': width, '--ems-high': TABLE_HEIGHT };
}

function useTurns(pages: number): number {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTurn((own) => own + 1), TURN_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  return turn % pages;
}

import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/view.ts';
import type { Words } from '../../../words/words.ts';
import { labelOf } from './roll.ts';

/** More than this can't be read across a room, so they take turns. */
const MOST_AT_ONCE = 30;
const TURN_MILLISECONDS = 8_000;
/** On a wide screen, this many columns for each row leave a table room for two names. */
const COLUMNS_PER_ROW = 0.8;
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
  const columns = Math.max(1, Math.ceil(Math.sqrt(perPage * COLUMNS_PER_ROW)));
  const longest = Math.max(0, ...meetings.flatMap(({ names }) => names.map((name) => name.length)));
  const layout = {
    '--columns': columns,
    '--rows': Math.ceil(perPage / columns),
    '--letters': Math.min(longest, LONGEST_FITTED),
  };
  const isAnyoneResting = evening.guests.filter(({ absent }) => !absent).length > 2 * meetings.length;
  const notes = [isAnyoneResting && words.room.noTable, pages > 1 && words.room.page(page + 1, pages)];
  return (
    <>
      <ul class="tables" style={layout}>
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

function useTurns(pages: number): number {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTurn((own) => own + 1), TURN_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  return turn % pages;
}

// The queue on one machine: a row for each thing that is still to be done.

import { DAY } from '../../lambda/common/time.ts';
import { isInputKey } from '../../lambda/jobs/layout.ts';
import type { QueuedLetter } from '../../lambda/jobs/mail/mailing.ts';
import type { Queue } from '../../lambda/jobs/ports.ts';
import type { Database } from './database.ts';

export const TASK_TABLE = `
  CREATE TABLE IF NOT EXISTS tasks (
    id INTEGER PRIMARY KEY, kind TEXT NOT NULL, added INTEGER NOT NULL, due INTEGER NOT NULL, payload TEXT NOT NULL
  );
`;

/** Each kind is worked through by itself, so that a large file or a slow mail server holds up nothing else. */
export const TASK_KINDS = ['evening', 'file', 'letter'] as const;

export type TaskKind = (typeof TASK_KINDS)[number];

const [SHORTEST_WAIT, LONGEST_WAIT] = [1_000, 300_000];
/** About as long as mail servers themselves keep trying. */
const GIVE_UP_AFTER = 5 * DAY;

export interface Task {
  readonly id: number;
  readonly added: number;
  /** An object's key, or a letter as JSON. */
  readonly payload: string;
}

export function addObjectTask(database: Database, key: string): void {
  add(database, isInputKey(key) ? 'file' : 'evening', key);
}

export function letterQueue(database: Database): Queue {
  return {
    add: (letters: readonly QueuedLetter[]) =>
      database.write(() => {
        for (const letter of letters) add(database, 'letter', JSON.stringify(letter));
      }),
  };
}

export function nextTask(database: Database, kind: TaskKind): Task | undefined {
  const sql = 'SELECT id, added, payload FROM tasks WHERE kind = ? AND due <= ? ORDER BY due, id LIMIT 1';
  return database.get<Task>(sql, kind, Date.now());
}

export async function finishTask(database: Database, { id }: Task): Promise<void> {
  await database.write(() => database.run('DELETE FROM tasks WHERE id = ?', id));
}

/** The longer it has failed, the longer it waits. */
export async function postponeTask(database: Database, task: Task): Promise<void> {
  const age = Date.now() - task.added;
  if (age > GIVE_UP_AFTER) return finishTask(database, task);
  const wait = Math.min(LONGEST_WAIT, Math.max(SHORTEST_WAIT, Math.round(age / 4)));
  await database.write(() => database.run('UPDATE tasks SET due = ? WHERE id = ?', Date.now() + wait, task.id));
}

export async function makeAllDue(database: Database): Promise<void> {
  await database.write(() => database.run('UPDATE tasks SET due = 0 WHERE due > 0'));
}

function add(database: Database, kind: TaskKind, payload: string): void {
  database.run('INSERT INTO tasks (kind, added, due, payload) VALUES (?, ?, 0, ?)', kind, Date.now(), payload);
}

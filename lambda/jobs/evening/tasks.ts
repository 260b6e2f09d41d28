// A task asks for an evening to be reconciled in the background. Its arrival in the store is the message.

import { createJson, NOTHING } from '../json.ts';
import { PREFIX } from '../layout.ts';
import type { Store } from '../ports.ts';

/** Two seconds leave most of an account's ten functions for the guests. */
const BATCHING_MILLISECONDS = 2_000;

interface Task {
  readonly id: string;
  /** In milliseconds. */
  readonly wait: number;
  /** The fingerprint of an address that has asked for its link. */
  readonly linkFor?: string;
}

export async function addTask(store: Store, id: string): Promise<void> {
  await store.put(PREFIX.tasks + id, NOTHING);
}

/** All who ask within two seconds write one key, which says when to run. Only the first succeeds, so there is one task. */
export async function addBatchedTask(store: Store, id: string): Promise<void> {
  const time = (Math.floor(Date.now() / BATCHING_MILLISECONDS) + 1) * BATCHING_MILLISECONDS;
  await createJson(store, `${PREFIX.tasks}${id}/${time}`, {});
}

/** Its time is the start of the minute, so an address sets off one task a minute at most, and that runs at once. */
export async function addLinkTask(store: Store, id: string, fingerprint: string): Promise<void> {
  await createJson(store, `${PREFIX.tasks}${id}/${Math.floor(Date.now() / 60_000) * 60_000}/${fingerprint}`, {});
}

/** Reads what follows a task's prefix. */
export function parseTask(task: string): Task {
  const [id, time = '0', linkFor] = task.split('/');
  const wait = Number(time) - Date.now();
  return { id, linkFor, wait: wait > 0 ? Math.min(wait, BATCHING_MILLISECONDS) : 0 };
}

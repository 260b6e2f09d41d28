// A call has the solver function attend to an evening in the background. Its arrival in the bucket is the message.

import { create, put } from '../bucket.ts';
import { PREFIX } from '../keys.ts';

/** Two seconds leave most of an account's ten functions for the guests. */
const GATHERING_MILLISECONDS = 2_000;

export async function callFor(id: string): Promise<void> {
  await put(PREFIX.calls + id, '', 'text/plain');
}

/** All who call within a moment write one key, which says when to come. Only the first succeeds, so a crowd is one call. */
export async function callForSoon(id: string): Promise<void> {
  const time = (Math.floor(Date.now() / GATHERING_MILLISECONDS) + 1) * GATHERING_MILLISECONDS;
  await create(`${PREFIX.calls}${id}/${time}`, {});
}

/** Reads what follows a call's prefix. */
export function parseCall(call: string): { id: string; wait: number } {
  const [id, time] = call.split('/');
  const wait = time === undefined ? 0 : Number(time) - Date.now();
  return { id, wait: wait > 0 ? Math.min(wait, GATHERING_MILLISECONDS) : 0 };
}

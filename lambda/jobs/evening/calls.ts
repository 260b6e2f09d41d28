import { put } from '../bucket.ts';
import { PREFIX } from '../keys.ts';

/** Has the solver function attend to an evening in the background. The object is empty: its arrival is the message. */
export async function callFor(id: string): Promise<void> {
  await put(PREFIX.calls + id, '', 'text/plain');
}

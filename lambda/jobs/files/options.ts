import { StateError } from '../../common/errors.ts';
import { type OptionText, parseOptions } from '../../input/options.ts';
import { read } from '../../input/read.ts';
import { NO_OUTCOMES, type Outcomes, outcomesOf } from '../../matching/outcomes.ts';
import { RefusalError } from '../../matching/refusal.ts';
import { inputKeyOf, unknownId } from '../ids.ts';
import { PREFIX, resultKey } from '../layout.ts';
import type { Ports } from '../ports.ts';
import { describeInput } from './list.ts';
import { toMetadata } from './metadata.ts';
import { bringUpToDate } from './solve.ts';
import { readInputState } from './status.ts';

/** A larger file could take longer to read than a request may. */
const LARGEST_TRIAL = 5_000_000;

/** Solves a stored input again with other options, and leaves no second copy of it or of its results. */
export async function changeOptions(ports: Ports, id: string, options: OptionText): Promise<void> {
  if (id.startsWith('e')) throw new StateError("This is an evening's result. Close the evening again to change it.");
  const input = await describeInput(ports, id);
  if (!input) throw unknownId();
  const key = inputKeyOf(id);
  const metadata = toMetadata(options, input.filename);
  await ports.store.deleteAllVersions(resultKey(key, ''));
  await ports.store.replaceMetadata(key, metadata);
  await ports.store.deleteOldVersions(key);
  // An upload can take longer than a request may, and its new metadata has set off a task.
  if (!key.startsWith(PREFIX.incoming)) await bringUpToDate(ports, key);
}

/** What other options would make of a stored input. It stores nothing. */
export async function tryOptions(ports: Ports, id: string): Promise<Outcomes> {
  const key = inputKeyOf(id);
  const { status, input } = await readInputState(ports, key);
  if (!input) throw unknownId();
  if (status?.state !== 'solved' || input.size > LARGEST_TRIAL) return NO_OUTCOMES;
  const object = await ports.store.get(key);
  if (!object) throw unknownId();
  const options = parseOptions(status.input.options);
  try {
    return outcomesOf(await read(object.bytes, options), options);
  } catch (error) {
    // A file that an earlier version solved keeps its couples, though this one would ask about it first.
    if (error instanceof RefusalError) return NO_OUTCOMES;
    throw error;
  }
}

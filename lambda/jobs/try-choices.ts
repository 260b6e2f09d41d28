import { parseOptions } from '../input/options.ts';
import { read } from '../input/read.ts';
import { NO_OUTCOMES, type Outcomes, outcomesOf } from '../matching/outcomes.ts';
import { RefusalError } from '../matching/refusal.ts';
import { get } from './bucket.ts';
import { inputKeyOf, unknownId } from './ids.ts';
import { standingOf } from './status.ts';

/** A larger file could take longer to read than a request may. */
const LARGEST_INPUT = 5_000_000;

/** What other choices would make of a stored input. It stores nothing. */
export async function tryChoices(id: string): Promise<Outcomes> {
  const key = inputKeyOf(id);
  const { status, input } = await standingOf(key);
  if (!input) throw unknownId();
  if (status?.state !== 'solved' || (input.ContentLength ?? 0) > LARGEST_INPUT) return NO_OUTCOMES;
  const bytes = await (await get(key))?.Body?.transformToByteArray();
  if (!bytes) throw unknownId();
  const options = parseOptions(status.input.options);
  try {
    return outcomesOf(await read(bytes, options), options);
  } catch (error) {
    // A file that an earlier version solved keeps its couples, though this one would ask about it first.
    if (error instanceof RefusalError) return NO_OUTCOMES;
    throw error;
  }
}

import { StateError } from '../common/errors.ts';
import type { OptionText } from '../input/options.ts';
import { bringUpToDate } from './bring-up-to-date.ts';
import { replaceMetadata } from './bucket.ts';
import { inputKeyOf, unknownId } from './ids.ts';
import { PREFIX, resultKey } from './keys.ts';
import { describeInput } from './listing.ts';
import { toMetadata } from './metadata.ts';
import { removeAllVersions, removeOldVersions } from './versions.ts';

/** Solves a stored input again with other options, and leaves no second copy of it or of its results. */
export async function changeOptions(id: string, options: OptionText): Promise<void> {
  if (id.startsWith('e')) throw new StateError("This is an evening's result. Close the evening again to change it.");
  const input = await describeInput(id);
  if (!input) throw unknownId();
  const key = inputKeyOf(id);
  const metadata = toMetadata(options, input.filename);
  await removeAllVersions(resultKey(key, ''));
  await replaceMetadata(key, metadata);
  await removeOldVersions(key);
  // An upload can take longer than a request may, and the copy has set off its trigger.
  if (!key.startsWith(PREFIX.incoming)) await bringUpToDate(key);
}

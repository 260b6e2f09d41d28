import { OUTPUTS } from '../output/formats.ts';
import { sweep } from './erase.ts';
import { resultKey } from './keys.ts';
import { solveObject } from './solve-object.ts';
import { type Status, standingOf } from './status.ts';
import { countFile, logger } from './telemetry.ts';

const MOST_ROUNDS = 5;
const LONGEST_KEY_BYTES = 1024;

/** A deleted or erased input has no status, and nor has one whose key leaves no room for the keys of its results. */
export type Outcome =
  | { readonly state: Status['state']; readonly status: Status }
  | { readonly state: 'deleted' | 'erased' | 'key too long'; readonly status?: undefined };

/**
 * The one job behind every trigger: makes an input's results describe its newest version.
 *
 * It takes no lock. Every worker checks again after its last write, so whoever wrote last sees whatever a race left
 * behind, and mends it. If that worker dies first, its retry or the next batch run makes the same check.
 */
export async function bringUpToDate(key: string, run?: string): Promise<Outcome> {
  if (Object.values(OUTPUTS).some(({ file }) => Buffer.byteLength(resultKey(key, file)) > LONGEST_KEY_BYTES)) {
    logger.warn('File refused, because its key is too long', { key, run });
    countFile('refused');
    return { state: 'key too long' };
  }
  try {
    for (let round = 0; ; round++) {
      const { state, status } = await standingOf(key);
      if (state === 'current') return { state: status.state, status };
      if (state === 'erased') await sweep(key);
      if (state === 'deleted' || state === 'erased') return { state };
      if (round === MOST_ROUNDS) throw new Error('The input or its results keep changing.');
      await solveObject(key, run);
    }
  } catch (error) {
    logger.error('File failed', { key, run, error });
    countFile('failed');
    throw error;
  }
}

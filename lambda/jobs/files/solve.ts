import { checkFileSize, LIMITS } from '../../input/limits.ts';
import { OPTION_NAMES, OptionError, type OptionText, parseOptions } from '../../input/options.ts';
import { read } from '../../input/read.ts';
import type { Input } from '../../matching/model.ts';
import { RefusalError } from '../../matching/refusal.ts';
import type { Result } from '../../matching/result.ts';
import { solve } from '../../matching/solve.ts';
import { FORMATS, OUTPUTS } from '../../output/formats.ts';
import { write } from '../../output/write.ts';
import { deleteWithResults } from '../erase.ts';
import { putJson } from '../json.ts';
import { resultKey, STATUS_FILE } from '../layout.ts';
import type { Log, Ports, StoredObject } from '../ports.ts';
import { readInputState, type Status, storedOutputs, versionOf } from './status.ts';

const MOST_ROUNDS = 5;
const LONGEST_KEY_BYTES = 1024;

/** A deleted or erased input has no status, and nor has one whose key leaves no room for the keys of its results. */
type Outcome =
  | { readonly state: Status['state']; readonly status: Status }
  | { readonly state: 'deleted' | 'erased' | 'key too long'; readonly status?: undefined };

type Solution = { input: Input; result: Result } | Pick<Status, 'problems' | 'reading'>;

/**
 * The one job behind every trigger: makes an input's results describe its newest version.
 *
 * It takes no lock. Every worker checks again after its last write, so whoever wrote last sees whatever a race left
 * behind, and mends it. If that worker dies first, its retry or the next batch run makes the same check.
 */
export async function bringUpToDate(ports: Ports, key: string, run?: string): Promise<Outcome> {
  const { store, log } = ports;
  if (Object.values(OUTPUTS).some(({ file }) => Buffer.byteLength(resultKey(key, file)) > LONGEST_KEY_BYTES)) {
    log.warn('File refused, because its key is too long', { key, run });
    log.count('FilesRefused');
    return { state: 'key too long' };
  }
  try {
    for (let round = 0; ; round++) {
      const { state, status } = await readInputState(ports, key);
      if (state === 'current') return { state: status.state, status };
      if (state === 'erased') await deleteWithResults(store, key);
      if (state === 'deleted' || state === 'erased') return { state };
      if (round === MOST_ROUNDS) throw new Error('The input or its results keep changing.');
      await solveAndStore(ports, key, run);
    }
  } catch (error) {
    log.error('File failed', error, { key, run });
    log.count('FilesFailed');
    throw error;
  }
}

/** Fetches the newest version of an input, solves it, and stores the outputs and then the status. */
async function solveAndStore({ store, log }: Ports, key: string, run?: string): Promise<void> {
  const object = await store.get(key, LIMITS.bytes);
  if (!object) return;
  const version = versionOf(object);
  const solution = await solveOrRefuse(object, version.options, log);

  // One write at a time: a write still in flight after a failure could land when the function next wakes.
  const outputs: Record<string, string> = {};
  if ('result' in solution) {
    for (const format of FORMATS) {
      const { file, contentType: type } = OUTPUTS[format];
      const body = write(solution.result, format, solution.input);
      outputs[file] = await store.put(resultKey(key, file), { body, type });
    }
  } else {
    for (const file of Object.keys(await storedOutputs(store, key))) await store.delete(resultKey(key, file));
  }

  const problems = 'problems' in solution ? solution.problems : [];
  const state = 'result' in solution ? 'solved' : 'refused';
  const status: Status = {
    version: 1,
    state,
    input: version,
    outputs,
    problems,
    reading: 'reading' in solution ? solution.reading : undefined,
    knownOptions: OPTION_NAMES,
    finishedAt: new Date().toISOString(),
    run,
  };
  await putJson(store, resultKey(key, STATUS_FILE), status);
  log.info(`File ${state}`, { key, run, bytes: object.size, problems: problems.length });
  log.count(state === 'solved' ? 'FilesSolved' : 'FilesRefused');
}

async function solveOrRefuse({ bytes, size }: StoredObject, text: OptionText, log: Log): Promise<Solution> {
  try {
    checkFileSize(size);
    const started = performance.now();
    const options = parseOptions(text);
    const input = await read(bytes, options);
    const result = solve(input, options);
    log.time('SolveTime', performance.now() - started);
    return { input, result };
  } catch (error) {
    if (error instanceof RefusalError) return { problems: error.problems, reading: error.reading };
    if (error instanceof OptionError) return { problems: [{ message: `In the object's metadata: ${error.message}` }] };
    throw error;
  }
}

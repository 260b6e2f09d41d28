import type { GetObjectCommandOutput } from '@aws-sdk/client-s3';
import { checkFileSize, LIMITS } from '../input/limits.ts';
import { OPTION_NAMES, OptionError, type OptionText, parseOptions } from '../input/options.ts';
import { read } from '../input/read.ts';
import type { Input } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import type { Result } from '../matching/result.ts';
import { solve } from '../matching/solve.ts';
import { FORMATS, OUTPUTS } from '../output/formats.ts';
import { write } from '../output/write.ts';
import { get, put, putJson, remove } from './bucket.ts';
import { resultKey, STATUS_FILE } from './keys.ts';
import { type Status, storedOutputs, versionOf } from './status.ts';
import { countFile, logger, recordSolveTime } from './telemetry.ts';

type Solution = { input: Input; result: Result } | Pick<Status, 'problems' | 'reading'>;

/** Fetches the newest version of an input, solves it, and stores the outputs and then the status. */
export async function solveObject(key: string, run?: string): Promise<void> {
  const object = await get(key);
  if (!object) return;
  const version = versionOf(key, object);
  const solution = await attempt(object, version.options);

  // One write at a time: a write still in flight after a failure could land when the function next wakes.
  const outputs: Record<string, string> = {};
  if ('result' in solution) {
    for (const format of FORMATS) {
      const { file, contentType } = OUTPUTS[format];
      outputs[file] = await put(resultKey(key, file), write(solution.result, format, solution.input), contentType);
    }
  } else {
    for (const file of Object.keys(await storedOutputs(key))) await remove(resultKey(key, file));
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
  await putJson(resultKey(key, STATUS_FILE), status);
  logger.info(`File ${state}`, { key, run, bytes: object.ContentLength, problems: problems.length });
  countFile(state);
}

async function attempt(
  { Body: body, ContentLength: size = 0 }: GetObjectCommandOutput,
  text: OptionText,
): Promise<Solution> {
  try {
    if (size > LIMITS.bytes) await body?.transformToWebStream().cancel();
    checkFileSize(size);
    const bytes = (await body?.transformToByteArray()) ?? new Uint8Array();
    const started = performance.now();
    const options = parseOptions(text);
    const input = await read(bytes, options);
    const result = solve(input, options);
    recordSolveTime(performance.now() - started);
    return { input, result };
  } catch (error) {
    if (error instanceof RefusalError) return { problems: error.problems, reading: error.reading };
    if (error instanceof OptionError) return { problems: [{ message: `In the object's metadata: ${error.message}` }] };
    throw error;
  }
}

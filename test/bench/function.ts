import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { FULL_MEMORY_MIB } from '../../lambda/input/limits.ts';
import { Services } from '../../lib/local/services.ts';
import { synthesise, Template } from '../../lib/local/template.ts';

export const SOLVER_BUNDLE = 'dist/functions/solver/index.mjs';

/** A local bucket, and a way to put a file in it and have a bundle solve it from cold. */
export async function startBucket(folder, memory = FULL_MEMORY_MIB) {
  await synthesise(folder);
  const services = await Services.start(new Template(folder), '');
  const env = { ...services.environment, BUCKET_NAME: services.bucket, MATCHMAKER_MEMORY_MIB: String(memory) };
  const heap = `--max-old-space-size=${Math.round(0.9 * memory)}`;
  let files = 0;

  async function invoke(bundle, file) {
    const key = `incoming/${files++}`;
    await services.put(key, file);
    const args = [heap, join(import.meta.dirname, 'invoke.mjs'), bundle, key];
    const { stdout } = await promisify(execFile)(process.execPath, args, { env });
    const status = await services.get(`results/${key}/status.json`);
    return { ...JSON.parse(stdout.trim().split('\n').at(-1)), status };
  }
  return { invoke, stop: () => services.stop() };
}

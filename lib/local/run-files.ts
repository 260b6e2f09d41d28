import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { pack } from '../../lambda/input/containers/pack.ts';
import type { RunSummary } from '../../lambda/jobs/files/batch.ts';
import { PREFIX, resultKey, STATUS_FILE } from '../../lambda/jobs/layout.ts';
import { type Format, OUTPUTS } from '../../lambda/output/formats.ts';
import type { LocalStack } from './stack.ts';

/** Outputs are saved here, under their keys in the bucket. */
const OUT = 'out';

type Metadata = Record<string, string>;

/** What to print, and whether all went well. */
export interface Outcome {
  readonly text: string;
  readonly succeeded: boolean;
}

/** Uploads each input, which is one file or several, and reads back the result that the trigger stores. */
export async function runUploads(
  stack: LocalStack,
  inputs: readonly (readonly string[])[],
  metadata: Metadata,
  format: Format,
): Promise<Outcome> {
  let [text, succeeded] = ['', true];
  const names = inputs.map(([path, ...more]) => basename(path) + (more.length > 0 ? '.zip' : ''));
  for (const [index, paths] of inputs.entries()) {
    const folder = names.indexOf(names[index]) === index ? '' : `${index + 1}/`;
    const key = PREFIX.incoming + folder + names[index];
    const files = await Promise.all(
      paths.map(async (path) => ({ name: basename(path), content: await readFile(path) })),
    );
    await stack.services.put(key, files.length > 1 ? pack(files) : files[0].content, metadata);
    const { state, problems } = await stack.statusOf(key);
    const saved = await saveResults(stack, key);

    console.error(`${names[index]}: ${state}. Saved to ${join(OUT, resultKey(key, ''))}`);
    for (const { message } of problems) console.error(message);
    for (const { message } of JSON.parse(saved.get(OUTPUTS.json.file) ?? '{}').warnings ?? [])
      console.error(`Warning: ${message}`);
    text += saved.get(OUTPUTS[format].file) ?? '';
    succeeded &&= state === 'solved';
  }
  return { text, succeeded };
}

/** Puts a folder's files under `batch/`, runs the workflow and reads back its summary. */
export async function runBatch(stack: LocalStack, folder: string, metadata: Metadata): Promise<Outcome> {
  const keys: string[] = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const parts = relative(folder, path).split(sep);
    // Hidden files, such as .DS_Store, are the system's and not the organiser's.
    if (parts.some((part) => part.startsWith('.')) || !(await stat(path)).isFile()) continue;
    const key = PREFIX.batch + parts.join('/');
    keys.push(key);
    await stack.services.put(key, await readFile(path), metadata);
  }

  const { succeeded, output } = await stack.runBatch((prefix, done, total) => {
    if (process.stderr.isTTY)
      process.stderr.write(`\r${prefix} ${done} of ${total} files${done === total ? '\n' : ''}`);
  });
  for (const key of keys) await saveResults(stack, key);
  const { counts, attention }: RunSummary = JSON.parse((await save(stack, output.summary)) ?? '');
  console.error(`Saved the results under ${join(OUT, PREFIX.results)} and the summary to ${join(OUT, output.summary)}`);
  const totals = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  return {
    text: [...attention.map(({ key, reason }) => `${key}: ${reason}`), totals.join(', '), ''].join('\n'),
    succeeded,
  };
}

async function saveResults(stack: LocalStack, key: string): Promise<Map<string, string | undefined>> {
  const files = [STATUS_FILE, ...Object.values(OUTPUTS).map(({ file }) => file)];
  return new Map(
    await Promise.all(files.map(async (file) => [file, await save(stack, resultKey(key, file))] as const)),
  );
}

/** A file that the bucket doesn't have is removed, so that an earlier run's matching doesn't look current. */
async function save({ services }: LocalStack, key: string): Promise<string | undefined> {
  const text = await services.get(key);
  const path = join(OUT, key);
  await mkdir(dirname(path), { recursive: true });
  await (text === undefined ? rm(path, { force: true }) : writeFile(path, text));
  return text;
}

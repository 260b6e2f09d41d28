import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { OptionError, parseOptions } from '../lambda/input/options.ts';
import { toMetadata } from '../lambda/jobs/files/metadata.ts';
import { writeOutput } from '../lib/command/files.ts';
import { COMMON_FLAGS, describeFlags, parseArguments } from '../lib/command/flags.ts';
import { runBatch, runUploads } from '../lib/local/run-files.ts';
import { startLocalStack } from '../lib/local/stack.ts';

const SAMPLE = resolve(import.meta.dirname, '../events/inputs/sample.txt');

const FLAGS = {
  together: { help: 'read the files as one input, and not as one each' },
  batch: { takes: 'DIR', help: "put a folder's files under batch/, and run the workflow" },
  ...COMMON_FLAGS,
};

const HELP = `Usage: npm start -- [FILE...] [options]

Runs the whole stack on this machine, uploads each FILE to its bucket, and prints
what the trigger stores. With no FILE, it uploads the sample.

${describeFlags(FLAGS)}`;

/** npm runs scripts from the project's root, and says in INIT_CWD where it was called. */
function asTyped(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

function locate(typed: string, kind: 'file' | 'folder'): string {
  const found = statSync(asTyped(typed), { throwIfNoEntry: false });
  if (!found || found.isDirectory() !== (kind === 'folder')) throw new OptionError(`There is no ${kind} at ${typed}.`);
  return asTyped(typed);
}

/** Returns whether everything was solved. */
async function run(args: string[]): Promise<boolean> {
  const { files, format, options, flag } = parseArguments(args, FLAGS);
  const [batch, output] = [flag('batch'), flag('output')];
  if (flag('help')) {
    console.log(HELP);
    return true;
  }
  if (batch && files.length > 0) throw new OptionError('Give files or --batch, not both.');
  parseOptions(options);
  const metadata = toMetadata(options);
  const folder = batch && locate(batch, 'folder');
  const paths = files.length > 0 ? files.map((file) => locate(file, 'file')) : [SAMPLE];

  const stack = await startLocalStack({ log: (line) => line.includes('"level":"ERROR"') && console.error(line) });
  try {
    const inputs = flag('together') ? [paths] : paths.map((path) => [path]);
    const { text, succeeded } = await (folder
      ? runBatch(stack, folder, metadata)
      : runUploads(stack, inputs, metadata, format));
    await writeOutput(text, output && output !== '-' ? asTyped(output) : undefined, paths);
    return succeeded;
  } finally {
    await stack.stop();
  }
}

try {
  process.exitCode = (await run(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof OptionError)) throw error;
  console.error(`${error.message}\nRun "npm start -- --help" for usage.`);
  process.exitCode = 2;
}

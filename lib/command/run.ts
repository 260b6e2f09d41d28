import { OptionError, parseOptions } from '../../lambda/input/options.ts';
import { read } from '../../lambda/input/read.ts';
import { openQuestions, otherProblems } from '../../lambda/matching/questions.ts';
import type { Reading } from '../../lambda/matching/reading.ts';
import { RefusalError } from '../../lambda/matching/refusal.ts';
import { solve } from '../../lambda/matching/solve.ts';
import { write } from '../../lambda/output/write.ts';
import manifest from '../../package.json' with { type: 'json' };
import { readFiles, writeOutput } from './files.ts';
import { COMMON_FLAGS, describeFlags, parseArguments } from './flags.ts';
import { withFlags } from './questions.ts';

const FLAGS = { ...COMMON_FLAGS, version: { short: 'v', help: 'show the version' } };

const help = (): string => `Usage: matchmaker [FILE...] [options]
       matchmaker serve [options]   runs the pages and the API on this machine
       matchmaker copy FROM TO      backs up, restores or moves what it keeps

Finds the best couples from speed-dating answers. A FILE is CSV, TSV, XLSX, JSON
or the classic format. Several are read together, as one workbook. With none, or
with -, standard input is read.

${describeFlags(FLAGS)}

Exit status: 0 solved, 1 input refused, 2 wrong usage.`;

/** Runs the `matchmaker` command and returns its exit status. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    if (error instanceof RefusalError) {
      const questions = openQuestions(error.reading);
      const problems = otherProblems(error.problems, questions).map(({ message }) => message);
      console.error([...problems, ...questions.map(withFlags)].join('\n'));
      return 1;
    }
    if (!(error instanceof OptionError)) throw error;
    console.error(`${error.message}\nRun "matchmaker --help" for usage.`);
    return 2;
  }
}

async function run(args: string[]): Promise<void> {
  const { files, format, options: text, flag } = parseArguments(args, FLAGS);
  if (flag('help')) return console.log(help());
  if (flag('version')) return console.log(manifest.version);
  if (files.length === 0 && process.stdin.isTTY) throw new OptionError('Give a file, or pipe one in.');
  const options = parseOptions(text);

  const input = await read(await readFiles(files.length > 0 ? files : ['-']), options);
  const result = solve(input, options);
  for (const { message } of result.warnings) console.error(`Warning: ${message}`);
  for (const question of openQuestions(result.reading)) console.error(`Before you send: ${withFlags(question)}`);
  if (result.reading && process.stderr.isTTY) console.error(inPlainWords(result.reading));
  await writeOutput(write(result, format, input), flag('output'), files);
}

function inPlainWords({ summary, leftOut }: Reading): string {
  return [...summary, ...leftOut.map((part) => `Left out: ${part}`), ''].join('\n');
}

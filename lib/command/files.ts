import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { checkFileSize } from '../../lambda/input/limits.ts';
import { OptionError } from '../../lambda/input/options.ts';

/** Stops at the size limit, since a pipe doesn't say how much is coming. `-` is standard input. */
export async function readFiles(paths: readonly string[]): Promise<{ name: string; content: Buffer }[]> {
  const files = [];
  let size = 0;
  for (const path of paths) {
    const chunks: Buffer[] = [];
    try {
      for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 22 })) {
        size += chunk.length;
        checkFileSize(size);
        chunks.push(chunk);
      }
    } catch (error) {
      throw inPlainWords(error, `Can't read ${path}`);
    }
    files.push({ name: basename(path), content: Buffer.concat(chunks) });
  }
  return files;
}

/** Writes to standard output if there is no path. It never writes over one of the inputs. */
export async function writeOutput(text: string, path: string | undefined, inputs: readonly string[]): Promise<void> {
  if (path === undefined || path === '-') return void process.stdout.write(text);
  if (inputs.some((input) => resolve(input) === resolve(path)))
    throw new OptionError(`${path} is an input. Choose another name for the output.`);
  await writeFile(path, text).catch((error) => {
    throw inPlainWords(error, `Can't write ${path}`);
  });
}

function inPlainWords(error: unknown, failure: string): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  return errno === undefined ? error : new OptionError(`${failure}: ${getSystemErrorMap().get(errno)?.[1]}.`);
}

import type { Input } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { readClassic } from './classic.ts';
import { toUtf8 } from './containers/encoding.ts';
import {
  type InputFile,
  isArchive,
  isOldWorkbook,
  MAYBE_CLASSIC,
  openingOf,
  SURELY_CLASSIC,
} from './containers/signatures.ts';
import { Findings } from './findings.ts';
import { checkFileSize, checkTextLength } from './limits.ts';
import type { ReadOptions } from './options.ts';

/** One of several files that are read together. Its name serves as a worksheet's would. */
export interface NamedFile {
  readonly name: string;
  readonly content: Uint8Array | string;
}

/**
 * Reads a file of any supported kind, which it tells from the content. Several files, or a ZIP of them, are read as
 * the worksheets of one workbook.
 * @throws RefusalError with each problem and its line.
 */
export async function read(
  file: Uint8Array | string | readonly NamedFile[],
  options: ReadOptions = {},
): Promise<Input> {
  const given: InputFile[] =
    typeof file === 'string' || ArrayBuffer.isView(file)
      ? [{ bytes: bytesOf(file) }]
      : file.map(({ name, content }) => ({ name, bytes: bytesOf(content) }));
  checkFileSize(given.reduce((sum, { bytes }) => sum + bytes.length, 0));
  const input = await readFiles(await unzipped(given), options);
  checkTextLength(input.events);
  return input;
}

function bytesOf(content: Uint8Array | string): Buffer {
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.length);
}

// Everything but the classic reader is imported when it is needed, to keep it out of a cold start.

async function unzipped(files: readonly InputFile[]): Promise<readonly InputFile[]> {
  if (!files.some(({ bytes }) => isArchive(bytes))) return files;
  const { filesIn } = await import('./containers/files.ts');
  let size = 0;
  return files.flatMap((file) => {
    const inside = filesIn(file, new Findings());
    size += inside.reduce((sum, { bytes }) => sum + bytes.length, 0);
    checkFileSize(size, 'Unpacked, the input');
    return inside;
  });
}

async function readFiles(files: readonly InputFile[], options: ReadOptions): Promise<Input> {
  const findings = new Findings();
  const asTables = async (sources: readonly InputFile[]): Promise<Input> =>
    (await import('./spreadsheet.ts')).readTables(sources, options, findings);
  if (files.length !== 1 || isArchive(files[0].bytes) || isOldWorkbook(files[0].bytes)) return asTables(files);

  const bytes = toUtf8(files[0].bytes, findings);
  const opening = openingOf(bytes);
  if (!MAYBE_CLASSIC.test(opening)) return asTables([{ bytes }]);
  try {
    return { events: readClassic(bytes), warnings: findings.warnings };
  } catch (classicError) {
    // A table can open with a number too: a year as its title, or a badge number.
    if (!(classicError instanceof RefusalError) || SURELY_CLASSIC.test(opening)) throw classicError;
    return asTables([{ bytes }]).catch((error) => {
      const isNoTable = error instanceof RefusalError && !error.reading?.tables.some(({ layout }) => layout);
      throw isNoTable ? classicError : error;
    });
  }
}

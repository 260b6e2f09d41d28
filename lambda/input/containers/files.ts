import { nameKey } from '../../common/names.ts';
import { listed, quote } from '../../common/wording.ts';
import type { Findings } from '../findings.ts';
import { checkFileSize, LIMITS, overLimit } from '../limits.ts';
import { toUtf8 } from './encoding.ts';
import type { Sheet } from './sheet.ts';
import { type InputFile, isArchive, isOldWorkbook, openingOf, SURELY_CLASSIC } from './signatures.ts';
import { isWorkbookPart, WORKBOOK_PART } from './workbook-xml.ts';
import { DamageError, entriesOf, unpack } from './zip.ts';

const JSON_OPENING = /^(\/\/.*[\r\n]\s*)*(\{\s*["}/]|\[\s*[{[\]/])/;
/** Folders, and what macOS and Office leave beside a file. */
const CLUTTER = /\/$|(^|\/)(\.|~\$|__MACOSX|Thumbs\.db$|desktop\.ini$)/;

/** Files that are ZIP archives inside, each known by an entry, with what to tell its owner. */
const OTHER_PROGRAMS: readonly (readonly [RegExp, string])[] = [
  [/^content\.xml$/, 'an OpenDocument (ODS) file. In LibreOffice, choose File, Save As, and Excel (.xlsx)'],
  [/(^|\/)Index(\/.*\.iwa|\.zip)$/, 'an Apple Numbers file. In Numbers, choose File, Export To, and Excel'],
  [/^xl\/workbook\.bin$/, 'a binary workbook (XLSB). Save it as XLSX'],
  [/^(word|ppt)\/.*\.xml$/, 'a Word or PowerPoint document. Copy its table into a spreadsheet, and save it as XLSX'],
];

/** The files in a ZIP archive. Any other file, a workbook too, is returned as it is. */
export function filesIn(file: InputFile, findings: Findings): InputFile[] {
  if (!isArchive(file.bytes)) return [file];
  try {
    const names = [...entriesOf(file.bytes).keys()];
    if (names.includes(WORKBOOK_PART)) return [file];
    const [, program] = OTHER_PROGRAMS.find(([entry]) => names.some((name) => entry.test(name))) ?? [];
    if (program) throw findings.refusal(`${subjectOf(file)} is ${program}.`);
    if (names.length > LIMITS.tables) throw overLimit('The ZIP file holds too many files', LIMITS.tables);
    const files = unpack(file.bytes, (name) => !CLUTTER.test(name), 'the ZIP file');
    return [...files].map(([path, bytes]) => ({ name: path.split('/').at(-1), bytes }));
  } catch (error) {
    throw error instanceof DamageError ? findings.refusal(damaged(file)) : error;
  }
}

/** The sheets of one file, or of several as if they were one workbook. */
export async function sheetsOf(files: readonly InputFile[], findings: Findings): Promise<Sheet[]> {
  checkFileSize(
    files.reduce((sum, file) => sum + unpackedSize(file), 0),
    files.length > 1 ? 'Together, the input' : 'Unpacked, the workbook',
  );
  if (files.length === 1) return sheetsOfFile({ bytes: files[0].bytes }, findings);
  const sheets: Sheet[] = [];
  const taken = new Set<string>();
  for (const file of files) {
    const own = await sheetsOfFile(file, findings);
    for (const sheet of own) {
      const name = own.length > 1 ? `${stemOf(file)}: ${sheet.name}` : stemOf(file);
      sheet.name = taken.has(name) ? `${name} (${sheets.length + 1})` : name;
      taken.add(name);
      sheets.push(sheet);
    }
  }
  return sheets;
}

// Each reader is imported when it is needed, to keep its library out of a cold start.
async function sheetsOfFile(file: InputFile, findings: Findings): Promise<Sheet[]> {
  const { bytes } = file;
  if (isOldWorkbook(bytes)) {
    const advice = 'Save it as XLSX with no password.';
    throw findings.refusal(`${subjectOf(file)} is an old XLS workbook, or one with a password. ${advice}`);
  }
  if (isArchive(bytes)) {
    if (filesIn(file, findings)[0] !== file) throw findings.refusal('A ZIP file holds another. Unzip that one first.');
    const { workbookSheets } = await import('./xlsx.ts');
    return workbookSheets(bytes).catch((error) => {
      throw error instanceof DamageError ? findings.refusal(damaged(file)) : error;
    });
  }
  const utf8 = toUtf8(bytes, findings);
  const name = file.name === undefined ? undefined : stemOf(file);
  const opening = openingOf(utf8);
  if (name !== undefined && SURELY_CLASSIC.test(opening)) {
    throw findings.refusal(`${subjectOf(file)} holds whole events, so it can't be read together with other files.`);
  }
  if (JSON_OPENING.test(opening)) return [(await import('./json.ts')).jsonSheet(utf8.toString(), name, findings)];
  return [(await import('./csv.ts')).delimitedSheet(utf8.toString(), name, findings)];
}

function unpackedSize({ bytes }: InputFile): number {
  if (!isArchive(bytes)) return bytes.length;
  try {
    return [...entriesOf(bytes)].reduce((sum, [name, size]) => sum + (isWorkbookPart(name) ? size : 0), 0);
  } catch {
    return bytes.length; // Opening it will say that it is damaged.
  }
}

/** A file's name without its extension, which serves as a worksheet's name. */
function stemOf({ name = 'file' }: Pick<InputFile, 'name'>): string {
  return name.replace(/(?<=.)\.[a-z]\w{1,4}$/i, '');
}

function subjectOf({ name }: InputFile): string {
  return name === undefined ? 'This' : quote(name);
}

function damaged({ name }: InputFile): string {
  const subject = name === undefined ? 'The workbook' : quote(name);
  return `${subject} is damaged. Open it in your spreadsheet program and save it again as XLSX.`;
}

/** The sheets not to read, each with the reason: those that weren't asked for, or else those that can't be seen. */
export function sheetsToSkip(
  sheets: readonly Sheet[],
  asked: readonly string[],
  findings: Findings,
): Map<Sheet, string> {
  if (asked.length > 0) {
    const chosen = sheetsNamed(sheets, asked, findings);
    return new Map(sheets.filter((sheet) => !chosen.has(sheet)).map((sheet) => [sheet, "which wasn't chosen"]));
  }
  const setAside = sheets.filter((sheet) => sheet.setAside);
  for (const { name = '' } of setAside.filter((sheet) => sheet.setAside === 'hidden' && sheet.height > 0)) {
    findings.warn(`The worksheet ${quote(name)} is hidden, so it was not read.`, {}, 'hidden');
  }
  return new Map(setAside.map((sheet) => [sheet, `which is ${sheet.setAside}`]));
}

/** The option is split at commas, and a name may hold some, so the longest run of parts that names a sheet is taken. */
function sheetsNamed(sheets: readonly Sheet[], parts: readonly string[], findings: Findings): Set<Sheet> {
  const mostParts = Math.max(1, ...sheets.map(({ name = '' }) => name.split(',').length));
  const called = (name: string): Sheet[] => sheets.filter((sheet) => isCalled(sheet, name));
  const chosen = new Set<Sheet>();
  for (let start = 0; start < parts.length; ) {
    let end = Math.min(parts.length, start + mostParts);
    while (end > start && called(parts.slice(start, end).join()).length === 0) end--;
    if (end === start) throw noSuchSheet(parts[start], sheets, findings);
    for (const sheet of called(parts.slice(start, end).join())) chosen.add(sheet);
    start = end;
  }
  return chosen;
}

/** Among several files, "men: Sheet1" also goes by "Sheet1", "men" and "men.xlsx". */
function isCalled({ name: own = '' }: Sheet, name: string): boolean {
  const keys = [own, ...own.split(': ')].map(nameKey);
  return keys.includes(nameKey(name)) || keys.includes(nameKey(stemOf({ name })));
}

function noSuchSheet(name: string, sheets: readonly Sheet[], findings: Findings): Error {
  const names = sheets.flatMap((sheet) => (sheet.name === undefined ? [] : [quote(sheet.name)]));
  return findings.refusal(`No worksheet is called ${quote(name)}. The file has ${listed(names) || 'no worksheets'}.`);
}

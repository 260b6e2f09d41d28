import { nameKey } from '../../common/names.ts';
import { listed, quote } from '../../common/wording.ts';
import type { Findings } from '../findings.ts';
import { stemOf } from './files.ts';
import type { Sheet } from './sheet.ts';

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

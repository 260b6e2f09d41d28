import type { DatingEvent, Input } from '../matching/model.ts';
import { nameKey } from '../matching/names.ts';
import { RefusalError } from '../matching/refusal.ts';
import { listed } from '../matching/wording.ts';
import { sheetsOf } from './containers/files.ts';
import type { Sheet } from './containers/sheet.ts';
import type { InputFile } from './containers/signatures.ts';
import { describe, type Progress } from './describe.ts';
import { Directory } from './enter/directory.ts';
import { type Desk, enter } from './enter/enter.ts';
import { type Findings, quote } from './findings.ts';
import { checkPlans } from './interpret/check.ts';
import { interpret } from './interpret/interpret.ts';
import { scaleOf } from './interpret/scale.ts';
import { Ledger } from './ledger/ledger.ts';
import type { ReadOptions } from './options.ts';
import { survey } from './survey/survey.ts';

/** Reads spreadsheets in four steps: containers, survey, interpret, enter. A refusal says how far it got. */
export async function readTables(
  files: readonly InputFile[],
  options: ReadOptions,
  findings: Findings,
): Promise<Input> {
  const progress: Progress = { sheets: await sheetsOf(files, findings), skipped: new Map(), tables: [] };
  try {
    const events = readSheets(progress, options, findings);
    return { events, warnings: findings.warnings, reading: describe(progress, []) };
  } catch (error) {
    throw error instanceof RefusalError ? new RefusalError(error.problems, describe(progress, findings.faults)) : error;
  }
}

function readSheets(progress: Progress, options: ReadOptions, findings: Findings): readonly DatingEvent[] {
  const sheets = chosenSheets(progress, options.sheets, findings);
  progress.tables = sheets.flatMap(survey);

  progress.interpretation = interpret(progress.tables, options);
  const { plans, rosters, guests } = progress.interpretation;
  checkPlans(progress.interpretation, sheets, progress.tables, options.columns ?? {}, findings);
  const scale = scaleOf(plans, options.scale ?? 'auto', findings);
  progress.scale = scale;
  findings.refuseIfProblems();

  const directory = new Directory(rosters, options.same, findings);
  const desk: Desk = {
    ledger: new Ledger(findings),
    directory,
    guests,
    scale: scale === 'decision' ? 'rating' : scale,
  };
  for (const plan of plans) enter(plan, desk);
  if (desk.rounded) findings.warn('Numbers with more than two decimals were rounded. This is the first.', desk.rounded);
  for (const spelling of directory.unusedSpellings)
    findings.warn(`Nobody in the file is called ${quote(spelling)}, so that spelling changed nothing.`);
  progress.settled = desk.ledger.close(directory.lookup, options.groups);
  return progress.settled.events;
}

/** The sheets that were asked for, or else those that the organiser can see. */
function chosenSheets({ sheets, skipped }: Progress, asked: ReadOptions['sheets'], findings: Findings): Sheet[] {
  const keysOf = ({ name = '' }: Sheet): string[] => [name, ...name.split(': ')].map(nameKey);
  // The option is split at commas, and a name may hold one.
  const wanted = (asked ?? []).flatMap((name, at, all) =>
    [name, name.replace(/\.\w{3,4}$/, ''), `${name},${all[at + 1]}`].map(nameKey),
  );
  const isWanted = (sheet: Sheet): boolean => keysOf(sheet).some((key) => wanted.includes(key));
  const found = sheets.filter(isWanted).flatMap(keysOf).join(',').split(',');
  const missing = (asked ?? []).filter(
    (name) => ![name, name.replace(/\.\w{3,4}$/, '')].some((own) => found.includes(nameKey(own))),
  );
  if (missing.length > 0) {
    const names = sheets.flatMap(({ name }) => (name === undefined ? [] : [quote(name)]));
    throw findings.refusal(
      `No worksheet is called ${quote(missing[0])}. The file has ${listed(names) || 'no worksheets'}.`,
    );
  }
  for (const sheet of sheets) {
    if (asked?.length && !isWanted(sheet)) skipped.set(sheet, "which wasn't chosen");
    else if (!asked?.length && sheet.setAside) skipped.set(sheet, `which is ${sheet.setAside}`);
    if (!asked?.length && sheet.setAside === 'hidden' && sheet.height > 0) {
      findings.warn(`The worksheet ${quote(sheet.name ?? '')} is hidden, so it was not read.`, {}, 'hidden');
    }
  }
  return sheets.filter((sheet) => !skipped.has(sheet));
}

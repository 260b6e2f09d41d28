import { quote } from '../common/wording.ts';
import type { DatingEvent, Input } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { sheetsToSkip } from './choose-sheets.ts';
import { sheetsOf } from './containers/files.ts';
import type { InputFile } from './containers/signatures.ts';
import { describe, type Progress } from './describe.ts';
import { Directory } from './enter/directory.ts';
import { type Desk, enter } from './enter/enter.ts';
import type { Findings } from './findings.ts';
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
  progress.skipped = sheetsToSkip(progress.sheets, options.sheets ?? [], findings);
  const sheets = progress.sheets.filter((sheet) => !progress.skipped.has(sheet));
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

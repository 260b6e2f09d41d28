import { quote } from '../common/wording.ts';
import type { DatingEvent, Input } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { sheetsToSkip } from './choose-sheets.ts';
import { sheetsOf } from './containers/files.ts';
import type { InputFile } from './containers/signatures.ts';
import { describe, type Progress } from './describe.ts';
import type { Desk } from './enter/desk.ts';
import { Directory } from './enter/directory.ts';
import { enter, enterYesesForOthers } from './enter/enter.ts';
import type { Findings } from './findings.ts';
import { checkPlans, checkShapes } from './interpret/check.ts';
import { interpret } from './interpret/interpret.ts';
import { anyGives } from './interpret/plan.ts';
import { Ledger } from './ledger/ledger.ts';
import { spellingsIn } from './ledger/misspellings.ts';
import { firstNamesIn } from './meaning/first-names.ts';
import { Inquiry } from './meaning/inquiry.ts';
import { notesIn } from './meaning/notes.ts';
import { areOthersAYes } from './meaning/purpose.ts';
import { numbersOf } from './meaning/scale.ts';
import { plansFor, rostersFor } from './meaning/settle.ts';
import type { ReadOptions } from './options.ts';
import { reshaped } from './reshape/reshape.ts';
import { survey } from './survey/survey.ts';

/** Reads spreadsheets: containers, survey, reshape, interpret, meaning, enter, ledger. A refusal says how far it got. */
export async function readTables(
  files: readonly InputFile[],
  options: ReadOptions,
  findings: Findings,
): Promise<Input> {
  const inquiry = new Inquiry(options.means);
  const sheets = await sheetsOf(files, findings);
  const progress: Progress = { sheets, skipped: new Map(), tables: [], plans: [], rosters: [], inquiry };
  try {
    const events = readSheets(progress, options, findings);
    if (inquiry.isBlocked) throw new RefusalError([]);
    return { events, warnings: findings.warnings, reading: describe(progress, []) };
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    // While a question is open the answers stand on a guess, so what they add up to is no finding.
    const problems = inquiry.isBlocked && progress.isEntered ? [] : error.problems;
    const known = inquiry.isBlocked ? { ...progress, settled: undefined } : progress;
    throw new RefusalError(
      [...inquiry.problems, ...problems],
      describe(known, [...inquiry.places, ...findings.faults]),
    );
  }
}

function readSheets(progress: Progress, options: ReadOptions, findings: Findings): readonly DatingEvent[] {
  const { inquiry } = progress;
  const { columns = {}, same = [] } = options;
  progress.skipped = sheetsToSkip(progress.sheets, options.sheets ?? [], findings);
  const sheets = progress.sheets.filter((sheet) => !progress.skipped.has(sheet));
  const surveyed = sheets.flatMap(survey);
  const tables = columns.rated ? surveyed : reshaped(surveyed);
  progress.tables = tables;

  const answeredSpellings = spellingsIn(options.means ?? [], inquiry);
  const found = interpret(tables, columns, [...same, ...answeredSpellings]);
  checkShapes(found.shapes, tables, columns, findings);
  const plans = plansFor(found, columns, inquiry);
  const rosters = rostersFor(tables, plans, found, columns);
  Object.assign(progress, { plans, rosters });
  checkPlans(progress, found.guests, sheets, findings);
  const { scale, meanings } = numbersOf(plans, sheets, options.scale ?? 'auto', inquiry, findings);
  progress.scale = scale;

  // JSON that comes with its columns named is a program's, such as an evening's, and has no nicknames to ask about.
  const areNamesTyped = !columns.rated || sheets.some(({ fields }) => !fields);
  const firstNames = areNamesTyped ? firstNamesIn(plans, found.guests, inquiry) : [];
  const directory = new Directory(rosters, same, [...firstNames, ...answeredSpellings], findings);
  const areOnlyChoices = anyGives(plans, 'place') && !anyGives(plans, 'rating');
  const used = [...plans, ...rosters].map(({ table }) => table);
  const desk: Desk = {
    ledger: new Ledger(findings),
    directory,
    guests: found.guests,
    scale: scale === 'decision' ? 'rating' : scale,
    meanings,
    numbersDecide: !anyGives(plans, 'decision') && (meanings !== undefined || areOnlyChoices),
    othersAreAYes: areOthersAYes(plans, inquiry),
    notes: notesIn(sheets, tables, used),
  };
  for (const plan of plans) enter(plan, desk);
  enterYesesForOthers(plans, desk);
  findings.refuseIfProblems();
  progress.isEntered = true;
  if (desk.rounded) findings.warn('Numbers with more than two decimals were rounded. This is the first.', desk.rounded);
  for (const spelling of directory.unusedSpellings)
    findings.warn(`Nobody in the file is called ${quote(spelling)}, so that spelling changed nothing.`);

  const { lookup } = directory;
  progress.settled = desk.ledger.close({ lookup, groups: options.groups, notes: desk.notes, inquiry, areNamesTyped });
  return progress.settled.events;
}

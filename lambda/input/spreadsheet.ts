import { quote } from '../common/wording.ts';
import type { DatingEvent, Input } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { enter, enterYesesForOthers } from './answers/enter.ts';
import type { FileContext } from './answers/values.ts';
import { sheetsToSkip } from './containers/choose-sheets.ts';
import { sheetsOf } from './containers/files.ts';
import type { InputFile } from './containers/signatures.ts';
import { describe, type Progress } from './describe.ts';
import { FileAnswers } from './events/build-events.ts';
import { notesIn } from './events/notes.ts';
import type { Findings } from './findings.ts';
import { firstNamesIn } from './guests/first-names.ts';
import { Directory } from './guests/roster.ts';
import { spellingsIn } from './guests/unknown-names.ts';
import { checkPlans, checkShapes } from './layout/check.ts';
import { findShapes } from './layout/find-shapes.ts';
import { anyGives } from './layout/plan.ts';
import { plansFor, rostersFor } from './meaning/plans.ts';
import { areOthersAYes } from './meaning/purpose.ts';
import { numbersOf } from './meaning/scale.ts';
import type { ReadOptions } from './options.ts';
import { Questions } from './questions.ts';
import { reshaped } from './reshape/reshape.ts';
import { findTables } from './tables/find-tables.ts';

/** Reads spreadsheets, in a step for each folder. A refusal says how far it got. */
export async function readTables(
  files: readonly InputFile[],
  options: ReadOptions,
  findings: Findings,
): Promise<Input> {
  const questions = new Questions(options.means);
  const sheets = await sheetsOf(files, findings);
  const progress: Progress = { sheets, skipped: new Map(), tables: [], plans: [], rosters: [], questions };
  try {
    const events = readSheets(progress, options, findings);
    if (questions.isBlocked) throw new RefusalError([]);
    return { events, warnings: findings.warnings, reading: describe(progress, []) };
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    // While a question is open the answers stand on a guess, so what they add up to is no finding.
    const problems = questions.isBlocked && progress.isEntered ? [] : error.problems;
    const known = questions.isBlocked ? { ...progress, settled: undefined } : progress;
    throw new RefusalError(
      [...questions.problems, ...problems],
      describe(known, [...questions.places, ...findings.faults]),
    );
  }
}

function readSheets(progress: Progress, options: ReadOptions, findings: Findings): readonly DatingEvent[] {
  const { questions } = progress;
  const { columns = {}, same = [] } = options;
  progress.skipped = sheetsToSkip(progress.sheets, options.sheets ?? [], findings);
  const sheets = progress.sheets.filter((sheet) => !progress.skipped.has(sheet));
  const asWritten = sheets.flatMap(findTables);
  const tables = columns.rated ? asWritten : reshaped(asWritten);
  progress.tables = tables;

  const answeredSpellings = spellingsIn(options.means ?? [], questions);
  const found = findShapes(tables, columns, [...same, ...answeredSpellings]);
  checkShapes(found.shapes, tables, columns, findings);
  const plans = plansFor(found, columns, questions);
  const rosters = rostersFor(tables, plans, found, columns);
  Object.assign(progress, { plans, rosters });
  checkPlans(progress, found.guests, sheets, findings);
  const { scale, meanings } = numbersOf(plans, sheets, options.scale ?? 'auto', questions, findings);
  progress.scale = scale;

  // JSON that comes with its columns named is a program's, such as an evening's, and has no nicknames to ask about.
  const areNamesTyped = !columns.rated || sheets.some(({ fields }) => !fields);
  const firstNames = areNamesTyped ? firstNamesIn(plans, found.guests, questions) : [];
  const directory = new Directory(rosters, same, [...firstNames, ...answeredSpellings], findings);
  const areOnlyChoices = anyGives(plans, 'place') && !anyGives(plans, 'rating');
  const used = [...plans, ...rosters].map(({ table }) => table);
  const file: FileContext = {
    ledger: new FileAnswers(findings),
    directory,
    guests: found.guests,
    scale: scale === 'decision' ? 'rating' : scale,
    meanings,
    numbersDecide: !anyGives(plans, 'decision') && (meanings !== undefined || areOnlyChoices),
    othersAreAYes: areOthersAYes(plans, questions),
    notes: notesIn(sheets, tables, used),
  };
  for (const plan of plans) enter(plan, file);
  enterYesesForOthers(plans, file);
  findings.refuseIfProblems();
  progress.isEntered = true;
  if (file.rounded) findings.warn('Numbers with more than two decimals were rounded. This is the first.', file.rounded);
  for (const spelling of directory.unusedSpellings)
    findings.warn(`Nobody in the file is called ${quote(spelling)}, so that spelling changed nothing.`);

  const { lookup } = directory;
  progress.settled = file.ledger.close({ lookup, groups: options.groups, notes: file.notes, questions, areNamesTyped });
  return progress.settled.events;
}

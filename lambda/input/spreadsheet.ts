import { quote } from '../common/wording.ts';
import type { DatingEvent, Input } from '../matching/model.ts';
import { RefusalError } from '../matching/refusal.ts';
import { enter, enterYesesForOthers } from './answers/enter.ts';
import { FileAnswers } from './answers/event-answers.ts';
import type { FileContext } from './answers/values.ts';
import { sheetsOf, sheetsToSkip } from './containers/files.ts';
import type { InputFile } from './containers/signatures.ts';
import { describe, type Progress } from './describe.ts';
import { buildEvents } from './events/build-events.ts';
import { notesIn } from './events/remarks.ts';
import type { Findings } from './findings.ts';
import { Respellings } from './guests/respellings.ts';
import { rosterIndexOf } from './guests/roster.ts';
import { checkPlans, checkShapes } from './layout/check.ts';
import { findShapes, type Shapes } from './layout/find-shapes.ts';
import { anyGives, withRatingsAsDecisions } from './layout/plan.ts';
import { plansFor, rostersFor } from './meaning/plans.ts';
import { areOthersAYes } from './meaning/purpose.ts';
import { numbersOf } from './meaning/scale.ts';
import type { ReadOptions } from './options.ts';
import { Questions } from './questions.ts';
import { fillInBlocks } from './reshape/blocks.ts';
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
  const progress: Progress = {
    sheets,
    skipped: new Map(),
    asWritten: [],
    tables: [],
    shapes: [],
    plans: [],
    rosters: [],
    questions,
  };
  try {
    const events = readSheets(progress, options, findings);
    if (questions.isBlocked) throw new RefusalError([]);
    return { events, warnings: findings.warnings, reading: describe(progress, []) };
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    // While a question is open the answers stand on a guess, so what they add up to is no finding.
    const problems = questions.isBlocked && progress.isEntered ? [] : error.problems;
    const known = questions.isBlocked ? { ...progress, built: undefined } : progress;
    throw new RefusalError(
      [...questions.problems, ...problems],
      describe(known, [...questions.places, ...findings.faults]),
    );
  }
}

function readSheets(progress: Progress, options: ReadOptions, findings: Findings): readonly DatingEvent[] {
  const { questions } = progress;
  const { columns = {} } = options;
  progress.skipped = sheetsToSkip(progress.sheets, options.sheets ?? [], findings);
  const sheets = progress.sheets.filter((sheet) => !progress.skipped.has(sheet));
  // JSON that comes with its columns named is a program's, such as an evening's, and has no nicknames to ask about.
  const respellings = new Respellings(options, questions, !columns.rated || sheets.some(({ fields }) => !fields));

  const readLayout = (): Shapes => {
    progress.asWritten = sheets.flatMap(findTables);
    progress.tables = columns.rated ? progress.asWritten : reshaped(progress.asWritten, questions);
    return findShapes(progress.tables, columns, respellings.all);
  };
  const first = readLayout();
  const found = first.shapes.filter(fillInBlocks).length > 0 ? readLayout() : first;
  const { tables } = progress;
  progress.shapes = found.shapes;
  checkShapes(found.shapes, tables, columns, findings);
  progress.plans = plansFor(found, columns, questions);
  progress.rosters = rostersFor(tables, progress.plans, found, columns, questions);
  checkPlans(progress, found.guests, sheets, findings);
  const { scale, meanings } = numbersOf(progress.plans, sheets, options, questions, findings);
  progress.scale = scale;
  if (scale === 'decision') progress.plans = progress.plans.map(withRatingsAsDecisions);

  const { plans, rosters } = progress;
  const areOnlyChoices = anyGives(plans, 'place') && !anyGives(plans, 'rating');
  const file: FileContext = {
    answers: new FileAnswers(findings),
    findings,
    questions,
    respellings,
    roster: rosters.length > 0 ? rosterIndexOf(rosters, respellings, findings) : undefined,
    guests: found.guests,
    scale: scale === 'decision' ? 'rating' : scale,
    meanings,
    numbersDecide: !anyGives(plans, 'decision') && (meanings !== undefined || areOnlyChoices),
    othersAreAYes: areOthersAYes(plans, questions),
    notes: notesIn(
      sheets,
      progress.asWritten,
      [...plans, ...rosters].map(({ table }) => table),
    ),
  };
  for (const plan of plans) enter(plan, file);
  enterYesesForOthers(plans, file);
  findings.refuseIfProblems();
  progress.isEntered = true;
  if (file.rounded) findings.warn('Numbers with more than two decimals were rounded. This is the first.', file.rounded);
  for (const spelling of respellings.unusedSpellings)
    findings.warn(`Nobody in the file is called ${quote(spelling)}, so that spelling changed nothing.`);

  progress.built = buildEvents(file, options.groups);
  return progress.built.events;
}

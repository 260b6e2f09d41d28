// A remark matters only if it bears on two guests who could be matched, so it is looked at once the answers are tallied.

import { quote } from '../../common/wording.ts';
import { ONE_BY_ONE } from '../../matching/questions.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Place } from '../findings.ts';
import { type Guest, type GuestRow, spellingsOf } from '../guests/guest.ts';
import { NameFinder } from '../guests/name-finder.ts';
import { labelOf, type Remark } from '../layout/plan.ts';
import { inFull } from '../meaning/examples.ts';
import { fingerprintOf, type Questions } from '../questions.ts';
import { filled } from '../tables/header.ts';
import type { Table } from '../tables/table.ts';
import { counterIn, soundsKind, soundsWorried, speaksAgainst } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { rowsWithExtras } from './consent.ts';
import type { EventContext } from './tally.ts';

/** More harmless-looking remarks than this are confirmed together, in batches. */
const [FEW_REMARKS, BATCH] = [3, 25];
/** A line of notes that names more guests than this is a list of who came. */
const MOST_NAMED = 3;
const MOST_NOTES = 500;
const WIDEST_NOTE = 6;

/** A remark that bears on two guests who could be matched. */
interface Concern {
  readonly from: number;
  readonly about: number;
  readonly text: string;
  readonly place: Place;
  readonly looksHarmless: boolean;
}

/** Asks about each remark that could take a match back. `notes` are lines outside the answers, with no writer. */
export function askAboutRemarks(context: EventContext, notes: readonly Remark[]): void {
  const { event, people } = context;
  const written = rowsWithExtras(context).filter(([, { extras }]) => extras?.remarks.length);
  if (written.length + notes.length === 0) return;
  const badgesOf = (guest: Guest): string[] =>
    spellingsOf(guest).flatMap(({ key }) => (/^\d{1,4}$/.test(key) ? key : []));
  const finder = new NameFinder(people.all.map((guest) => [guest.name, ...new Set(badgesOf(guest))].join(' ')));
  const names = new Map(event.names.map(({ key, isRated }, name) => [isRated && key, name]));
  const besideOf = ({ rated = '' }: Remark, row: GuestRow): number[] => {
    const name = names.get(rated);
    return name === undefined ? [] : [people.meantBy(event.raters.indexOf(row), name)];
  };
  const concerns = [
    ...written.flatMap(([from, row]) =>
      (row.extras?.remarks ?? []).flatMap((remark) => concernsIn(remark, from, besideOf(remark, row), finder, context)),
    ),
    ...notes.flatMap((note) => concernsInNote(note, finder, context)),
  ];
  const harmless = concerns.filter(({ looksHarmless }) => looksHarmless);
  const singled = harmless.length > FEW_REMARKS ? confirmTogether(harmless, context) : harmless;
  for (const concern of [...concerns.filter(({ looksHarmless }) => !looksHarmless), ...singled])
    askAboutConcern(concern, context);
}

/** A remark that names a match must be plainly kind to wait. One that only stands beside a match must not sound worried. */
function concernsIn(
  remark: Remark,
  from: number,
  beside: readonly number[],
  finder: NameFinder,
  context: EventContext,
): Concern[] {
  const { text, place } = remark;
  const isWorried = soundsWorried(text);
  const named = finder.find(text, isWorried || !/[\p{Lu}\d]/u.test(text)).filter((person) => person !== from);
  if (isWorried && named.length + beside.length === 0) askAboutWithdrawal(remark, from, context);
  return [...new Set([...named, ...beside])]
    .filter((about) => context.tally.canMatch(from, about))
    .map((about) => ({
      from,
      about,
      text,
      place,
      looksHarmless: named.includes(about) ? isKindAbout(about, text, finder) : !isWorried,
    }));
}

/** "Great night! Ann is my sister" is kind about the night only. */
function isKindAbout(person: number, text: string, finder: NameFinder): boolean {
  const clauses = text.split(/[.,;!?。、]/).filter((clause) => finder.find(clause, true).includes(person));
  return soundsKind(text) && clauses.every(soundsKind);
}

function concernsInNote(note: Remark, finder: NameFinder, context: EventContext): Concern[] {
  const { text, place } = note;
  const isWorried = soundsWorried(text);
  const named = finder.find(text, isWorried);
  if (named.length === 1 && isWorried) askAboutWithdrawal(note, named[0], context);
  if (named.length > MOST_NAMED && !isWorried) return [];
  return named.flatMap((from) =>
    named
      .filter((about) => about > from && context.tally.canMatch(from, about))
      .map((about) => ({ from, about, text, place, looksHarmless: isKindAbout(about, text, finder) })),
  );
}

/** "Please don't share my number" names nobody, and bears on every match. */
function askAboutWithdrawal({ text, place }: Remark, from: number, { people, tally, questions }: EventContext): void {
  const words = wordsOf(text);
  const mayWithdraw = words.has('withdrawal') || (speaksAgainst(text) && words.has('sharing', 'details'));
  if (!mayWithdraw || tally.matchesOf(from).length === 0) return;
  const { name } = people.all[from];
  const answer = questions.ask({
    about: aboutRemark(
      namesOf(people.all[from]).map((own) => `${own} ${text}`),
      questions,
    ),
    text: `There is a remark beside ${quote(name)}: ${inFull(text)}. May they be matched, and their contact shared?`,
    choices: ['share', 'withhold'],
    place,
    cells: [place],
  });
  if (answer === 'withhold') tally.withhold(from);
}

/** Returns those that the organiser wants to go through singly, or has already answered singly. */
function confirmTogether(concerns: readonly Concern[], context: EventContext): Concern[] {
  const { people, questions } = context;
  const isAnswered = (concern: Concern): boolean => questions.isAnswered(aboutConcern(concern, context));
  const singled: Concern[] = [];
  for (let start = 0; start < concerns.length; start += BATCH) {
    const batch = concerns.slice(start, start + BATCH);
    const examples = batch.map(
      ({ from, about, text }) => `${people.all[from].name} about ${people.all[about].name}: ${inFull(text)}`,
    );
    const answer = questions.ask({
      about: `remarks ${fingerprintOf(examples.join())}`,
      text: `Some remarks, such as ${quote(batch[0].text)}, are about guests who can be matched. Are they all harmless?`,
      choices: ['ignore', ONE_BY_ONE],
      examples,
      place: batch[0].place,
      canWait: true,
    });
    singled.push(...(answer === ONE_BY_ONE ? batch : batch.filter(isAnswered)));
  }
  return singled;
}

function askAboutConcern(concern: Concern, context: EventContext): void {
  const { from, about, text, place, looksHarmless } = concern;
  const { people, tally, questions } = context;
  const [first, second] = [from, about].map((person) => quote(people.all[person].name));
  const answer = questions.ask({
    about: aboutConcern(concern, context),
    text: `${first} and ${second} can be matched, but there is a remark: ${inFull(text)}. Should they be kept apart?`,
    choices: ['veto', 'ignore'],
    place,
    cells: [place],
    canWait: looksHarmless,
  });
  if (answer === 'veto') tally.veto(from, about);
}

function aboutConcern({ from, about, text }: Concern, { people, questions }: EventContext): string {
  const wordings = namesOf(people.all[from]).flatMap((own) =>
    namesOf(people.all[about]).map((other) => `${quote(own)} ${quote(other)} ${text}`),
  );
  return aboutRemark(wordings, questions);
}

/** A question goes by the guests' names as shown. A stored answer may have known them by another of their names. */
function aboutRemark(wordings: readonly string[], questions: Questions): string {
  const abouts = wordings.map((wording) => `remark ${fingerprintOf(wording)}`);
  return abouts.find((about) => questions.isAnswered(about)) ?? abouts[0];
}

function namesOf(guest: Guest): string[] {
  return [...new Set([guest.name, ...guest.name.split(' '), ...spellingsOf(guest).map(({ text }) => text)])];
}

/** The lines outside the tables that are read, since one of them may say to keep two guests apart. */
export function notesIn(sheets: readonly Sheet[], tables: readonly Table[], used: readonly Table[]): Remark[] {
  const reshaped = new Set(used.flatMap(({ sheet }) => sheet.madeFrom ?? []));
  const known = [...used, ...tables.filter((table) => reshaped.has(table.sheet) || isRecordOfPairs(table))];
  return sheets.flatMap((sheet) => {
    const own = known.filter((table) => table.sheet === sheet);
    if (own.length === 0 && wordsOf(sheet.name ?? '').has('results') && !speaksAgainst(sheet.name ?? '')) return [];
    const isKnown = new Uint8Array(sheet.height);
    for (const { rows } of own) for (const row of rows) isKnown[row] = 1;
    // A worksheet called "Withdrawn" says that of each name on it.
    const heading = own.length === 0 && soundsWorried(sheet.name ?? '') ? `${sheet.name}: ` : '';
    const notes: Remark[] = [];
    for (let row = isKnown.indexOf(0); row >= 0 && notes.length < MOST_NOTES; row = isKnown.indexOf(0, row + 1)) {
      const [line, cells] = [sheet.lineOf(row), [...new Set(filled(sheet.cellsOf(row)))]];
      const isHeader =
        own.some((table) => line <= table.line && line > table.line - 3 && cells.length > 2) ||
        own.some((table) => table.line === line);
      if (!isHeader && cells.length <= WIDEST_NOTE)
        notes.push({ text: heading + cells.map(({ text }) => text).join(', '), place: sheet.placeOf(line) });
    }
    return notes;
  });
}

/** Earlier results and seating plans name pairs too. */
function isRecordOfPairs(table: Table): boolean {
  const headings = [labelOf(table), ...table.columns.map(({ header }) => header)];
  const isScored = table.columns.some(({ holds, headerKinds }) => holds === 'numbers' && headerKinds.has('rating'));
  return (
    !headings.some(speaksAgainst) &&
    (isScored ||
      headings.some(
        (own) => wordsOf(own).has('results', 'seating') || (wordsOf(own).has('date') && counterIn(own) !== undefined),
      ))
  );
}

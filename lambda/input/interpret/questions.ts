import { nameKey } from '../../common/names.ts';
import { listed, quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { mentionsFriends } from '../containers/answer-words.ts';
import { columnLetters } from '../findings.ts';
import { kindsOf } from '../survey/header-words.ts';
import { countsOf, holdsOf } from '../survey/profile.ts';
import { type Column, includesANo, placeOfHeader, type Table } from '../survey/table.ts';
import type { Chosen } from './chosen.ts';
import {
  asksForConsent,
  asksForDecision,
  asksForVeto,
  asksSomethingElse,
  isQuizColumn,
  saysRemarks,
} from './phrases.ts';
import type { Gives, Note } from './plan.ts';

/** Something asked about each date: one column, or a column for each person or round. */
export interface Question {
  readonly title: string;
  readonly columns: readonly Column[];
}

export interface Asked {
  readonly gives: ReadonlyMap<Question, Gives>;
  readonly notes: readonly Note[];
}

/**
 * Decides which question gives the rating and which the decision. Where two are as likely, it refuses.
 * `remarks` give neither, but a no among them is pointed out.
 */
export function chooseQuestions(
  table: Table,
  questions: readonly Question[],
  chosen: Chosen,
  remarks: readonly Question[] = [],
): Asked {
  const gives = new Map<Question, Gives>();
  const notes: Note[] = [];
  const [namedRating, namedDecision] = (['rating', 'decision'] as const).map((role) => named(questions, chosen, role));
  const open = questions.filter(
    (q) => q !== namedRating && q !== namedDecision && !(questions.length > 1 && isQuiz(q)),
  );
  const yesOrNo = open.filter(isYesOrNo);

  const pick = (
    role: 'rating' | 'decision',
    candidates: readonly Question[],
    isSure: (q: Question) => boolean,
  ): void => {
    if (chosen.isNone(role) || candidates.length === 0) return;
    const sure = candidates.filter(isSure);
    const best = sure.length > 0 ? sure : candidates;
    const others = candidates.filter((question) => question !== best[0]);
    gives.set(best[0], role);
    if (others.length === 0) return;
    const place = placeOfHeader(table, others[0].columns[0]);
    const advice = useOption('columns', `${role}=${handleOf(others[0], candidates)}`);
    if (best.length > 1) notes.push({ message: ambiguity(role, best) + advice, place, refuses: true });
    else
      notes.push({
        message: `The ${role}s were read from ${titlesOf(best)}, and not from ${titlesOf(others)}.${advice}`,
        place,
      });
  };

  for (const question of chosen.isNone('decision') ? [] : yesOrNo) {
    if (asksForVeto(question.title)) gives.set(question, 'veto');
    else if (asksOnlyForFriends(question.title)) gives.set(question, 'friendship');
  }
  if (namedDecision) gives.set(namedDecision, 'decision');
  else {
    const decisions = yesOrNo.filter((question) => !gives.has(question) && mayBeTheDecision(question));
    pick('decision', decisions, ({ title }) => asksForDecision(title));
  }
  if (namedRating) gives.set(namedRating, 'rating');
  else {
    const ratings = likelyRatings(open.filter((question) => !yesOrNo.includes(question)));
    const isCalledRating = ({ title }: Question): boolean => kindsOf(title).get('rating') === 0;
    pick(
      'rating',
      ratings,
      ratings.some(isCalledRating) ? isCalledRating : ({ title }) => kindsOf(title).has('rating'),
    );
  }

  const unused = questions.filter((question) => !gives.has(question));
  // Words that aren't understood are read all the same, so that the refusal points at them.
  for (const question of unused.filter(({ columns }) => holdsOf(countsOf(columns)) === 'text')) {
    const role = asksForDecision(question.title) ? 'decision' : 'rating';
    const isMeant =
      role === 'decision' ? isClosedQuestion(question) : gives.size === 0 && kindsOf(question.title).has('rating');
    if (isMeant && !chosen.isNone(role) && ![...gives.values()].includes(role)) gives.set(question, role);
  }
  if (![...gives.values()].includes('decision') && !chosen.isNone('decision')) {
    const all = [...questions, ...remarks];
    const mayDecide = (q: Question): boolean => isBinary(q) || yesOrNo.includes(q) || hasANoAmongWords(q);
    for (const question of all.filter((q) => !gives.has(q) && mayDecide(q))) {
      const advice = useOption('columns', `decision=${handleOf(question, all)}`);
      const message = `${titlesOf([question])} may hold a yes or no for each date, but it was left out.${advice}`;
      notes.push({ message, place: placeOfHeader(table, question.columns[0]) });
    }
  }
  return { gives, notes };
}

/** "Friends?" asks only that, and "Date, friend or no?" doesn't. */
export function asksOnlyForFriends(heading: string): boolean {
  return mentionsFriends(heading) && !/\bor\b|\/|more than/i.test(heading);
}

function named(questions: readonly Question[], chosen: Chosen, role: 'rating' | 'decision'): Question | undefined {
  const [text, column] = [chosen.text(role), chosen.column(role)];
  if (text === undefined) return undefined;
  const startsSo = questions.filter(({ title }) => nameKey(title).startsWith(nameKey(text)));
  return (
    startsSo.find(({ title }) => nameKey(title) === nameKey(text)) ??
    questions.find(({ columns }) => columns.some((own) => own === column)) ??
    (startsSo.length === 1 ? startsSo[0] : undefined)
  );
}

function isBinary({ columns }: Question): boolean {
  const { number, greatest, fractions } = countsOf(columns);
  return number > 0 && greatest === 1 && fractions === 0;
}

function isYesOrNo(question: Question): boolean {
  const counts = countsOf(question.columns);
  const isBare = counts.number === 0 ? holdsOf(counts) === 'nothing' : counts.greatest <= 1 && counts.fractions === 0;
  return (
    holdsOf(counts) === 'decisions' ||
    (isBare && asksForDecision(question.title) && !kindsOf(question.title).has('rating'))
  );
}

/** The other words may be ways of saying yes that we don't know. */
function hasANoAmongWords({ columns }: Question): boolean {
  const counts = countsOf(columns);
  return holdsOf(counts) === 'text' && includesANo(counts);
}

/** A "checked" among the remarks decides nothing, and nor does everyone's consent. A no there does. */
function mayBeTheDecision({ title, columns }: Question): boolean {
  if (saysRemarks(title) || asksForConsent(title)) return includesANo(countsOf(columns));
  return !asksSomethingElse(title);
}

function isClosedQuestion({ title }: Question): boolean {
  return !/\b(why|what|which|who|how|comments?|notes?|interests|interesting)\b/i.test(title);
}

/** Beside real ratings, a column of 0s and 1s is something else. */
function likelyRatings(questions: readonly Question[]): Question[] {
  const numeric = questions.filter(({ columns }) => holdsOf(countsOf(columns)) === 'numbers');
  const aboveOne = numeric.filter(({ columns }) => countsOf(columns).greatest > 1);
  return aboveOne.length > 0 ? aboveOne : numeric;
}

function ambiguity(role: string, questions: readonly Question[]): string {
  const [first, second] = questions;
  if (first.title !== '' && first.title === second.title)
    return `Two columns are called ${quote(first.title)}. Choose one.`;
  return `Several questions could be the ${role}: ${titlesOf(questions)}. Choose one.`;
}

function titlesOf(questions: readonly Question[]): string {
  return listed(
    questions.map(({ title, columns }) => (title ? quote(title) : `column ${columnLetters(columns[0].index)} on`)),
  );
}

/** What picks a question in the `columns` option. */
function handleOf(question: Question, among: readonly Question[]): string {
  const isUnique = question.title !== '' && among.filter(({ title }) => title === question.title).length === 1;
  return isUnique ? question.title : columnLetters(question.columns[0].index);
}

function isQuiz({ columns }: Question): boolean {
  return columns.every(({ header }) => isQuizColumn(header));
}

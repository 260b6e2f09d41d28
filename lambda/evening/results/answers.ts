// An evening knows who answered what about whom, so its answers go to the solver as they are, and not through the reader.

import { counted } from '../../common/wording.ts';
import type { OptionText } from '../../input/options.ts';
import {
  type Absence,
  BLANK,
  type DatingEvent,
  type Friends,
  type Group,
  type Input,
  POINT,
  TOP_RATING,
} from '../../matching/model.ts';
import { areTwoGroups, groupsOf } from '../../rounds/seeking.ts';
import type { Evening } from '../cards/card.ts';
import type { Answer } from '../cards/scorecard.ts';
import { areApart, listedGuests, type Plan } from '../plan.ts';

type AnswerOf = (guest: number, other: number) => Answer | undefined;

export function inputOf(evening: Evening): Input {
  const guests = whoTookPart(evening);
  if (guests.length < 2) return { events: [], warnings: [{ message: 'No two guests had a date.' }] };
  const answers = guests.reduce((sum, guest) => sum + Object.keys(evening.cards[guest].answers).length, 0);
  const contacts = guests.filter((guest) => evening.plan.guests[guest].contact).length;
  const summary = [
    `${counted(guests.length, 'guest')} gave ${counted(answers, 'answer')} on their cards.`,
    'Two guests can be matched only if both said yes.',
  ];
  const counts = { guests: guests.length, answers, contacts };
  const reading = { summary, scale: 'rating', ...counts, sheets: [], tables: [], leftOut: [], doubts: [] } as const;
  return { events: [eventOf(evening, guests)], warnings: [], reading };
}

export function optionsOf({ name, date, closing }: Plan): OptionText {
  return { name, date, ...closing?.options };
}

/** A no-show is left out, unless they answered or were answered about before they went. */
function whoTookPart({ plan, cards }: Evening): number[] {
  const answeredAbout = new Set(cards.flatMap(({ answers }) => Object.keys(answers).map((badge) => Number(badge) - 1)));
  const isInAnswers = (guest: number): boolean =>
    answeredAbout.has(guest) || Object.keys(cards[guest].answers).length > 0;
  return listedGuests(plan).filter(
    (guest) => isInAnswers(guest) || (!plan.guests[guest].absent && cards[guest].dates.length > 0),
  );
}

function eventOf({ plan, cards }: Evening, guests: readonly number[]): DatingEvent {
  // A pair who are kept apart have no answers about each other, and so are free for others.
  const answerOf: AnswerOf = (guest, other) => {
    const answer = cards[guest].answers[other + 1];
    return answer && !areApart(plan, guest, other) ? answer : undefined;
  };
  const hasRatings = cards.some(({ answers }) => Object.values(answers).some(({ rating }) => rating !== undefined));
  const ratingOf = (guest: number, other: number): number => chartValueOf(answerOf(guest, other), hasRatings);
  const sides = twoSidesOf(plan, guests, answerOf);
  const [rows, columns] = sides ?? [guests, guests];
  const groupOf = (members: readonly number[]): Group => ({
    names: members.map((guest) => plan.guests[guest].name),
    absences: members.map((guest) => absenceOf({ plan, cards }, guest)),
  });
  const first = groupOf(rows);
  const friends = friendsAmong(plan, sides?.flat() ?? guests, answerOf);
  return {
    name: '1',
    first,
    second: sides ? groupOf(columns) : first,
    firstRatings: Int16Array.from(rows.flatMap((row) => columns.map((column) => ratingOf(row, column)))),
    secondRatings: Int16Array.from(rows.flatMap((row) => columns.map((column) => ratingOf(column, row)))),
    decided: true,
    ...(!sides && { pool: true }),
    ...(friends.length > 0 && { friends }),
  };
}

/** Why a guest has nobody, where the chart can't show it. The chart has no yes for someone they are kept apart from. */
function absenceOf({ plan, cards }: Evening, guest: number): Absence | undefined {
  const answers = Object.entries(cards[guest].answers);
  if (answers.length === 0) return 'gave no answers';
  const chosen = answers.filter(([, { decision }]) => decision === 'yes').map(([badge]) => Number(badge) - 1);
  return chosen.length > 0 && chosen.every((other) => areApart(plan, guest, other)) ? 'no possible partner' : undefined;
}

/** A yes with no rating counts for least, unless nobody gave one. */
function chartValueOf(answer: Answer | undefined, hasRatings: boolean): number {
  if (!answer) return BLANK;
  if (answer.decision !== 'yes') return 0;
  if (answer.rating === undefined) return hasRatings ? POINT : TOP_RATING;
  return Math.round(answer.rating * POINT);
}

/** Two groups are one pool after all if a guest's group was mended after they had met someone who is now in it. */
function twoSidesOf(plan: Plan, guests: readonly number[], answerOf: AnswerOf): [number[], number[]] | undefined {
  if (!areTwoGroups(guests.map((guest) => plan.guests[guest]))) return undefined;
  const groups = groupsOf(plan.guests);
  const isFirst = (guest: number): boolean => groups[guest] === groups[guests[0]];
  const sides: [number[], number[]] = [guests.filter(isFirst), guests.filter((guest) => !isFirst(guest))];
  return sides.some((side) => side.some((a) => side.some((b) => answerOf(a, b)))) ? undefined : sides;
}

/** One said friend, and the other friend or yes. */
function friendsAmong({ guests }: Plan, order: readonly number[], answerOf: AnswerOf): Friends[] {
  const areFriends = (a: number, b: number): boolean => {
    const said = [answerOf(a, b)?.decision, answerOf(b, a)?.decision];
    return said.includes('friend') && said.every((decision) => decision === 'friend' || decision === 'yes');
  };
  return order.flatMap((a, at) =>
    order
      .slice(at + 1)
      .filter((b) => areFriends(a, b))
      .map((b) => ({ first: guests[a].name, second: guests[b].name })),
  );
}

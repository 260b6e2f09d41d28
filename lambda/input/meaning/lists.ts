// What it means to be named in a list.

import { namesUnder } from '../interpret/lists.ts';
import type { Gives, Shape, Slot, Topic } from '../interpret/plan.ts';
import { anyGives, labelOf, slotGiving, topicsOf } from '../interpret/plan.ts';
import { placeOfHeader, shareOf } from '../survey/table.ts';
import { wordsOf } from '../vocabulary/match.ts';
import {
  asksForDecision,
  asksOnlyForFriends,
  counterIn,
  mayBeTurnedRound,
  speaksAgainst,
} from '../vocabulary/phrases.ts';
import { aboutTopic, examplesOf, titleOf } from './examples.ts';
import type { Hearing } from './hearing.ts';
import type { Inquiry } from './inquiry.ts';

const ROLES = {
  picks: 'decision',
  'ranked picks': 'place',
  'only these': 'condition',
  friends: 'friendship',
  veto: 'veto',
  ignore: undefined,
} as const;
/** A guest seldom objects to more people than this. */
const USUAL_VETOES = 2;

/** The lists that count, each giving what it was found or said to mean. `hearing.shape` holds the table's other answers. */
export function settledLists(lists: readonly Slot[], guests: ReadonlySet<string>, hearing: Hearing): Slot[] {
  const { shape, chosen } = hearing;
  const isNamed = ({ columns }: Topic): boolean => columns.some((column) => column === chosen.column('decision'));
  const isPlain = (topic: Topic): boolean =>
    isNamed(topic) || (asksForPicks(topic.title) && !mayBeTurnedRound(topic.title));
  const topics = topicsOf(lists, 'decision').sort(
    (a, b) => Number(isNamed(b)) - Number(isNamed(a)) || Number(isPlain(b)) - Number(isPlain(a)),
  );
  const settled: Slot[] = [];
  for (const topic of topics) {
    const own = lists.filter((slot) => slot.topic === topic);
    const gives = isNamed(topic)
      ? 'decision'
      : roleOf(topic, { ...shape, slots: own }, [...shape.slots, ...settled], guests, hearing);
    const places = topic.columns.map(({ header }) => counterIn(header));
    const placeOf = (at: number): number => (new Set(places).size === places.length && places[at]) || at + 1;
    if (gives) settled.push(...own.map((slot, at) => slotGiving(slot, { gives, place: placeOf(at) })));
  }
  return settled;
}

/** Where guests named only those they object to, the organiser says whether that leaves a yes for the rest. */
export function areOthersAYes(shapes: readonly Shape[], inquiry: Inquiry): boolean {
  const shape = shapes.find((own) => anyGives([own], 'veto'));
  if (!shape || anyGives(shapes, 'rating', 'decision', 'place')) return false;
  const [topic] = topicsOf(shape.slots, 'veto');
  const answer = inquiry.ask({
    about: 'everyone else',
    text: `Under ${titleOf(topic)}, guests said whom they don't want, and nobody said yes to anyone. Is everyone else a yes?`,
    choices: ['yes', 'no'],
    examples: examplesOf(shape, topic),
    place: placeOfHeader(shape.table, topic.columns[0]),
  });
  return answer !== 'no';
}

function asksForPicks(heading: string): boolean {
  return asksForDecision(heading) || wordsOf(heading).has('choice', 'sharing');
}

function roleOf(
  topic: Topic,
  list: Shape,
  others: readonly Slot[],
  guests: ReadonlySet<string>,
  { chosen, inquiry, ratings }: Hearing,
): Gives | undefined {
  const { table } = list;
  const { title, columns } = topic;
  const words = wordsOf(title);
  const isRated = others.some(({ gives }) => gives === 'rating');
  const isDecided = others.some(({ gives }) => gives === 'decision' || gives === 'place');
  const isRanked = columns.length > 1 && words.has('choice');
  if (isRated && chosen.isNone('decision')) return undefined;

  const filled = shareOf(table.rows, (row) => columns.some(({ index }) => !table.sheet.cell(row, index).isBlank));
  if (speaksAgainst(title)) {
    const isCrowded = filled > 0.75 && namesUnder(list, columns, guests).known > USUAL_VETOES * table.rows.length;
    // Beside a list of yeses, a veto can only take a match away.
    if (isDecided || !isCrowded) return 'veto';
  } else if (!mayBeTurnedRound(title) && (!speaksAgainst(labelOf(table)) || asksForDecision(title))) {
    if (asksOnlyForFriends(title)) return 'friendship';
    // A favourite, beside fuller answers, adds nothing to them.
    if ((isRanked && isRated) || (words.has('favourite') && (isRated || isDecided))) return undefined;
    // Beside ratings, a list that most guests left empty looks like one of objections.
    const isPlain = asksForPicks(title) && !isDecided && (ratings === 0 || filled >= 0.5);
    if (isPlain) return isRanked ? 'place' : 'decision';
  }
  const canRank = columns.length > 1 && ratings === 0 && !isDecided;
  const choices = (Object.keys(ROLES) as (keyof typeof ROLES)[]).filter(
    (choice) => (choice !== 'ranked picks' || canRank) && (choice !== 'only these' || isDecided),
  );
  const answer = inquiry.ask({
    about: aboutTopic('list', table, topic),
    text: `Guests are named under ${titleOf(topic)}. What does it mean to be named there?`,
    choices,
    examples: examplesOf(list, topic),
    place: placeOfHeader(table, columns[0]),
  });
  return answer ? ROLES[answer] : isDecided || isRated ? undefined : 'decision';
}

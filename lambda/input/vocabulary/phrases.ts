// What a heading or a remark plainly says. Whatever isn't plain is left for the organiser.

import { kindsOf } from './header-kinds.ts';
import { type Words, wordsOf } from './words.ts';

const QUIZ = /^(points|feedback|punkte) ?[-–:]|\[(score|feedback)\]$/i;
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const COUNTER = new RegExp(`\\d+(st|nd|rd|th)?|\\b(${ORDINALS.join('|')})\\b`, 'gi');
const ASIDE = /\bor not\b|\(.*\)|\bif\b.*/gi;
const MOST_WORDS_IN_A_NAME = 4;

/** Whether it asks for a yes or a no about a date, one way round or the other. */
export function asksForDecision(heading: string): boolean {
  const words = wordsOf(heading);
  const isWish = words.has('wish') || /^date\?$|^y ?\/ ?n$|share (my|your)/i.test(heading);
  return isWish && !isHarmless(words) && !words.has('publicity');
}

function isHarmless(words: Words): boolean {
  return words.has('harmless') && !words.has('aDate');
}

/** Whether a yes under it, or a name, speaks against a date. "Yes or no?" asks the usual way round. */
export function speaksAgainst(heading: string): boolean {
  const words = wordsOf(heading.replace(ASIDE, ''));
  const rest = words.has('yes') && words.has('no') ? words.without('no') : words;
  return rest.has('negation', 'against');
}

/** `doubtful` has a word that could turn it round, as in "Would you mind hearing from them?" */
export type Sense = 'against' | 'doubtful' | 'friends' | 'wish' | 'unknown';

/** What a tick or a name under this heading says about a date. The less safe a reading, the later it is tried. */
export function senseOf(heading: string): Sense {
  const words = wordsOf(heading);
  if (speaksAgainst(heading)) return 'against';
  if (wordsOf(heading.replace(ASIDE, '')).has('worry')) return 'doubtful';
  if (asksOnlyForFriends(heading)) return 'friends';
  return asksForDecision(heading) || words.has('sharing', 'liking') ? 'wish' : 'unknown';
}

/** Whether it asks who met, or about the night itself. */
export function asksSomethingElse(heading: string): boolean {
  const words = wordsOf(heading);
  if (words.has('matches')) return false;
  if (words.has('publicity')) return true;
  if (words.has('sharing', 'against', 'worry')) return false;
  return isHarmless(words) || (words.has('meeting') && !words.has('wish'));
}

/** "Drinks?" takes a yes or a no, in whatever words. "Drink" and "Which drink?" don't. */
export function isClosedQuestion(heading: string): boolean {
  return /[?？]/.test(heading) && !wordsOf(heading).has('open');
}

/** Whether it plainly asks who met, or knew each other before. */
export function asksWhoMet(heading: string): boolean {
  const words = wordsOf(heading);
  return asksSomethingElse(heading) && words.has('meeting') && !words.has('wish', 'liking', 'wanting');
}

/** "Friends?" asks only that, and "Date, friend or no?" doesn't. */
function asksOnlyForFriends(heading: string): boolean {
  return wordsOf(heading).has('friend') && !/\bor\b|\/|more than/i.test(heading);
}

export function asksForRemarks(heading: string): boolean {
  return wordsOf(heading).has('remarks');
}

/** Whether it is one that people are listed under, whichever way it speaks of them. */
export function headsAList(heading: string): boolean {
  return (
    asksForDecision(heading) ||
    wordsOf(heading).has('choice', 'liking') ||
    asksOnlyForFriends(heading) ||
    speaksAgainst(heading)
  );
}

/** Whether a remark has a word that could take a yes back. */
export function soundsWorried(remark: string): boolean {
  const words = wordsOf(remark);
  return words.has('negation', 'against', 'worry', 'withdrawal') || words.are('no', 'noAlone');
}

export function soundsKind(remark: string): boolean {
  const words = wordsOf(remark);
  return words.has('kind') && !words.has('hedge', 'friend') && !soundsWorried(remark);
}

/** What a form adds to each question when it is run as a quiz. */
export function isQuizColumn(heading: string): boolean {
  return QUIZ.test(heading);
}

export function couldBeAName(heading: string): boolean {
  return !/[?:]/.test(heading) && heading.split(' ').length <= MOST_WORDS_IN_A_NAME;
}

/** What "Date 1 rating" and "Date 2 rating" have in common. */
export function withoutCounter(heading: string): string {
  return heading
    .replace(COUNTER, '')
    .replace(/[\s._#]+/g, ' ')
    .trim();
}

/** The 2 of "Second choice" or "Choice 2". */
export function counterIn(heading: string): number | undefined {
  const [counter] = heading.toLowerCase().match(COUNTER) ?? [];
  return counter === undefined ? undefined : ORDINALS.indexOf(counter) + 1 || Number.parseInt(counter, 10);
}

export type NamePart = 'first' | 'last' | 'whole';

/** Which part of a person's name a heading asks for, if it asks for one. */
export function namePartOf(heading: string): NamePart | undefined {
  const bare = heading.replace(ASIDE, '');
  const words = wordsOf(bare);
  if (bare.includes('[') || words.has('someoneElse', 'buyer', 'harmless') || headsAList(bare)) return undefined;
  const isFirst = words.has('firstName') || words.are('firstAlone');
  const isLast = words.has('lastName') || words.are('lastAlone');
  if (isFirst !== isLast) return isFirst ? 'first' : 'last';
  // "Name 2" and "Name anyone who was late" ask for someone else's.
  const isOwn = /\b(your|my) (\w+ )?name\b/i.test(bare) || (words.count <= MOST_WORDS_IN_A_NAME && !/\d/.test(bare));
  return isFirst || (words.has('ownName') && isOwn) || words.are('name') || kindsOf(heading).has('rater')
    ? 'whole'
    : undefined;
}

export function isAboutTheDate(heading: string): boolean {
  return /\b(their|partner|date|rated\b(?! by))/i.test(heading);
}

/** Whether it asks for the guest's own badge. */
export function asksForBadge(heading: string): boolean {
  const isInWords =
    wordsOf(heading).has('badge') &&
    !wordsOf(heading).has('sharing') &&
    !headsAList(heading) &&
    !isAboutTheDate(heading);
  return kindsOf(heading).has('badge') || isInWords;
}

/** Whether it asks a guest about the night or about themselves, in words that couldn't be about their matches. */
export function asksAboutTheNight(heading: string): boolean {
  const words = wordsOf(heading);
  return words.has('night') && !words.has('sharing', 'against', 'worry', 'details', 'matches', 'withdrawal');
}

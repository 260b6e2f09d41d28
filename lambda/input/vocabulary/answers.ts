import { type Words, wordsOf } from './words.ts';

/** `cross` is an x: a yes where it is the only mark, and a no beside ticks. */
export type Said = 'yes' | 'no' | 'friend' | 'cross';

const TICK = /^[✓✔✅☑☒√○◯⭕👍❤♥💚💖][.!]*$/u;
const CROSSED = /^[✗✘❌✖❎☐👎][.!]*$/u;
const DASHES = /^[-–—_./?]+$/;
/** A spreadsheet's error, or a formula that was saved without its value. */
const FAULT = /^[#=]/;
const SYMBOLS = /[\p{Extended_Pictographic}✓✗✘]/gu;
const SYMBOL_STYLES = /[\ufe0e\ufe0f]|\p{Emoji_Modifier}/gu;
/** The first word, and whatever goes on from it. "Yes/No" doesn't go on, and nor does the name "No-Eul". */
const OPENING = /^([^\s,!.:;(–—-]+)(\s*[,!.:;(–—-].*| [^/|]*)?$/;
const CLAUSE_END = /[,;.!–—-]/;
const LONGEST_PHRASE = 60;

/** What a word, a phrase or a mark stands for, if it is known. A maybe is not a yes, so it counts as a no. */
export function answerIn(text: string): Said | 'nothing' | undefined {
  if (text.length > LONGEST_PHRASE || FAULT.test(text)) return undefined;
  if (DASHES.test(text)) return 'nothing';
  const marked = text.replace(SYMBOL_STYLES, '');
  const bare = marked.replace(SYMBOLS, '').trim() || marked;
  const words = wordsOf(bare);
  if (words.are('nothing') || words.has('notMet')) return 'nothing';
  if (text.endsWith('?')) return undefined;
  if (/^[x×]$/i.test(bare)) return 'cross';
  if (TICK.test(bare)) return 'yes';
  if (CROSSED.test(bare)) return 'no';
  if (words.has('friend') && !/more than/i.test(bare)) return refusesFriendship(bare) ? 'no' : 'friend';
  if (words.are('yesAlone', 'noAlone') && /^[^-+(]/.test(bare)) return words.are('yesAlone') ? 'yes' : 'no';
  return words.has('yes', 'no') ? answerThatOpens(bare) : undefined;
}

/** Whether a yes goes on in words that aren't known, which could make it less than one. */
export function isQualifiedYes(text: string): boolean {
  const rest = restOf(text);
  return rest !== undefined && wordsOf(text).has('yes') && !rest.are('polite');
}

/** Only a label of one word or a set phrase decides: "2 - not bad" is just a 2. */
export function decisionInLabel(label: string): Said | undefined {
  const words = wordsOf(label);
  if (words.has('refusal') || words.are('noAlone')) return 'no';
  const mayDecide = words.count === 1 ? !/^(maybe|unsure)$/i.test(label) : words.without('hedge').are('friend');
  const said = mayDecide || /^just friends$/i.test(label) ? answerIn(label) : undefined;
  return said === 'nothing' ? undefined : said;
}

function answerThatOpens(text: string): Said | undefined {
  const first = wordsOf(OPENING.exec(text)?.[1] ?? '');
  if (first.are('no')) return 'no';
  const rest = restOf(text);
  const isHedged = rest?.has('hedge', 'negation') && !rest.are('polite');
  return first.are('yes') && !isHedged ? 'yes' : undefined;
}

function restOf(text: string): Words | undefined {
  const rest = OPENING.exec(text.replace(SYMBOLS, '').trim())?.[2] ?? '';
  return /\p{L}/u.test(rest) ? wordsOf(rest) : undefined;
}

/** "Not even as friends" does, and "No, just friends" doesn't. */
function refusesFriendship(text: string): boolean {
  return text.split(CLAUSE_END).some((clause) => {
    const words = wordsOf(clause);
    return words.has('friend') && words.has('negation') && !words.has('hedge') && !/\bjust\b/i.test(clause);
  });
}

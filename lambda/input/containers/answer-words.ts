/** `cross` is an x: a yes where it is the only mark, and a no beside ticks. */
export type Said = 'yes' | 'no' | 'friend' | 'cross';

const anyOf = (list: string): string => `(?:${list.split(', ').join('|')})`;

/** These may go on, as in "Yes please". */
const YES_OPENINGS = anyOf(
  'yes, yeah, yep, ja, oui, sí, si, sì, sim, tak, да, так, evet, kyllä, igen, ano, ναι, כן, نعم',
);
const NO_OPENINGS = anyOf(
  'no, nope, nah, not, nein, nee, nej, nei, non, não, nao, nie, нет, ні, hayır, όχι, לא, لا, maybe, unsure, vielleicht',
);
const YES_WORDS = anyOf(
  'y, j, true, wahr, vrai, verdadero, checked, selected, tick, ticked, match, date, romance, romantic, interested, ' +
    'definitely, absolutely, sure, はい, 是, 是的, 네, 예, [✓✔✅☑☒√○◯⭕👍❤♥💚💖]',
);
const NO_WORDS = anyOf(
  'n, ne, ei, nem, false, falsch, faux, falso, unchecked, pass, never, (?:absolutely|definitely|probably) not, ' +
    'いいえ, 否, 不, 아니요, [✗✘❌✖❎☐👎]',
);
/** What turns "Yes, ..." into something that only the organiser can judge. */
const HEDGE_WORDS = anyOf(
  "but, although, though, unless, except, only, if, maybe, and no, or no, (?:do not|don'?t|never) (?:share|give|pass|send), " +
    'aber, nur, mais, pero, mas, maar, ale, но',
);
const FRIEND_WORDS = anyOf(
  'friends?, friendship, platonic, freunde?, freundschaft, amie?s?, amitié, amig[oa]s?, amistad, amizade, amic[oia], ' +
    'amicizia, vriend(?:en|schap)?, vän(?:ner)?, друг, друзья, 友達, 朋友',
);
const NOTHING_WORDS = anyOf(
  '[-–—_./?]+, n/?a, n\\.a\\.?, none, null, nobody, no[- ]?one, blank, absent, no[- ]?show, skip(?:ped)?, dnm, me, self, myself, ' +
    "(?:we |i )?(?:did ?n[o']?t|have ?n[o']?t|not|never) (?:meet|met|talk|speak|date|rated?|attend)(?: .*)?, " +
    "not applicable, no answer, no date, no rating, none of (?:them|the above|these), (?:that's|this is) me, " +
    'nicht getroffen, pas rencontrée?, niemand, keine[rn]?, personne, nadie',
);

const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'u');
const anywhere = (word: string): RegExp => new RegExp(`(?<!\\p{L})${word}(?!\\p{L})`, 'u');
const REST = '(?:\\s*[,!.:;(–—-].*| [^/|]*)?';
const YES = whole(`(?:${YES_OPENINGS}${REST}|${YES_WORDS}[.!]*)`);
const NO = whole(`(?:${NO_OPENINGS}${REST}|${NO_WORDS}[.!]*)`);
const FRIEND = anywhere(FRIEND_WORDS);
const HEDGE = anywhere(HEDGE_WORDS);
const NOT_FRIENDS = new RegExp(`(?:not|no|nor)(?: even| as| a)* ${FRIEND_WORDS}`, 'u');
const MORE_THAN_FRIENDS = /more than/;
const NOTHING = whole(NOTHING_WORDS);
const SYMBOLS = /[\p{Extended_Pictographic}✓✗✘]/gu;
const LONGEST_PHRASE = 60;

function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/’/g, "'")
    .replace(/[\ufe0e\ufe0f]|\p{Emoji_Modifier}/gu, '');
}

/** Whether the text stands for an empty cell, as "n/a" and "did not meet" do. */
export function meansNothing(text: string): boolean {
  return text.length <= LONGEST_PHRASE && NOTHING.test(plain(text));
}

export function mentionsFriends(text: string): boolean {
  return FRIEND.test(plain(text));
}

/** The decision that a word, a phrase or a mark stands for. A maybe is not a yes, so it counts as a no. */
export function decisionIn(text: string): Said | undefined {
  if (text.length > LONGEST_PHRASE || text.endsWith('?')) return undefined;
  const marked = plain(text);
  const words = marked.replace(SYMBOLS, '').trim() || marked;
  if (words === 'x' || words === '×') return 'cross';
  if (NOT_FRIENDS.test(words)) return 'no';
  if (FRIEND.test(words) && !MORE_THAN_FRIENDS.test(words)) return 'friend';
  if (NO.test(words)) return 'no';
  return YES.test(words) && !HEDGE.test(words) ? 'yes' : undefined;
}

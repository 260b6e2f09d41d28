// Whether two spellings may be one person's. It only orders the choices of a question, and joins nobody.

import { distance } from 'fastest-levenshtein';
import { nameKey } from '../../common/names.ts';
import { UNSPACED } from '../vocabulary/words.ts';
import type { Guest } from './guest.ts';
import { WORD } from './name-index.ts';
import { NAMED_BY } from './respellings.ts';

/** Nicknames that aren't simply a part of the name, after the start of the names that each is for. */
const NICKNAMES =
  `robert bob bobby, william bill billy, richard dick rick, michael mike mick, rebecca becky, thomas tom tommy,
  james jim jimmy jamie, john jack, jonathan jon, henry harry hal, edward ted ned, theodore ted, margaret peggy meg maggie,
  kath kate katie kat, cath kate katie cat, david dave, stephen steve, nicholas nick, anthony tony, joseph joe, jacob jake,
  susan sue, mary molly, sarah sally, elizabeth betty libby, victoria vicky, charl charlie chuck, alexand sasha sandy,
  eleanor ellie nell, frances fran frank, lawrence larry, deborah debbie, patricia trish, josé pepe, francisco paco`
    .split(/,\s+/)
    .map((entry) => entry.split(' ').map(nameKey));

const MOST_SLIPS = 2;

/** Up to `CLOSE`, two names are probably one person's. Up to `ALIKE`, they may be. */
export const CLOSE = 0.999;
const ALIKE = 2;

/** How far apart two guests' names are, or Infinity if they are nothing alike. */
function gapBetween(a: Guest, b: Guest): number {
  const [own, other] = [a, b].map(({ name }) => name.split(NAMED_BY)[0]);
  const digits = [own, other].map((name) => name.replace(/\D/g, ''));
  if (digits.every(Boolean) && digits[0] !== digits[1]) return Infinity;
  if (isContactOf(a, b) || isContactOf(b, a)) return 0;
  const [short, long] = [own, other].map(bareWordsOf).sort((x, y) => x.length - y.length);
  const gapTo = (word: string): number =>
    Math.min(
      ...long.map((part) => (word.length === 1 && short.length > 1 && part[0] === word ? 0 : wordGap(word, part))),
    );
  const gap = Math.min(
    Math.max(...short.map(gapTo)),
    short.length === 1 || distance(short.join(''), long.join('')) <= MOST_SLIPS
      ? slipsBetween(short.join(''), long.join(''))
      : Infinity,
  );
  if (short.length > 0 && gap < CLOSE) return gap;
  // A surname in common, or a first name after another word, as in "Big Mike".
  const endsAlike = (words: string[], others: string[]): boolean =>
    words.slice(-1).some((word) => word.length > 1 && others.some((part) => word === part || isShortFor(word, part)));
  return endsAlike(short, long) || endsAlike(long, short) ? ALIKE : Infinity;
}

/** Both are keys. */
export function isShortFor(short: string, name: string): boolean {
  const isNickname = NICKNAMES.some(([start, ...nicknames]) => name.startsWith(start) && nicknames.includes(short));
  return isNickname || (short.length > 1 && name.startsWith(short));
}

function bareWordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => nameKey(word).replace(/\p{M}/gu, ''));
}

/** Below 1 for a slip of a letter or two, or where one is a part of the other, as "Lizzie" is of "Elizabeth". */
function wordGap(a: string, b: string): number {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (isShortFor(short, long) || isShortFor(long, short)) return a === b ? 0 : 0.4;
  const stem = short.replace(/(.)\1?(y|ie|i)$/, '$1');
  const isPart = (stem.length > 2 || UNSPACED.test(stem)) && long.includes(stem);
  const isShuffled = a[0] === b[0] && [...a].sort().join() === [...b].sort().join();
  return Math.min(isPart || isShuffled ? 0.6 : Infinity, slipsBetween(a, b));
}

function slipsBetween(a: string, b: string): number {
  return distance(a, b) / Math.max(1.01, 0.4 * Math.max(a.length, b.length));
}

/** Whether one's address or handle is the other's, or spells out the other's name, as thomas.baker@ does. */
function isContactOf({ contact = '' }: Guest, other: Guest): boolean {
  if (!contact.includes('@')) return false;
  const mailbox = bareWordsOf(contact.split('@')[0] || contact).join('');
  const last = bareWordsOf(other.name).findLast(({ length }) => length > 2);
  const spellsName = other.rows.length === 0 && last !== undefined && mailbox.includes(last);
  return spellsName || contact.toLowerCase() === other.contact?.toLowerCase();
}

/** Those with a name like this guest's, the closest first. */
export function likelyAmong(guest: Guest, others: readonly Guest[], mostGap = ALIKE): Guest[] {
  const gaps = others.map((other) => ({ other, gap: gapBetween(guest, other) })).filter(({ gap }) => gap <= mostGap);
  return gaps.sort((a, b) => a.gap - b.gap).map(({ other }) => other);
}

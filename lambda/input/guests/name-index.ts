// The ways in which one name may be written.

import { nameKey } from '../../common/names.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import { UNSPACED } from '../vocabulary/words.ts';

export const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const BADGE_AND_NAME = /^(?:#|no\.? ?)?(\d{1,4})(?: ?[-–—.:)] ?| )(\D.*)$|^(\D.*?) ?(?:[-–—] |\(#?|#)(\d{1,4})\)?$/i;
/** Two to four words, of which the first and the last don't start with a small letter. */
const FULL_NAME = /^(?!\p{Ll})(?:[\p{L}\p{M}'’.,-]+ ){1,3}(?!\p{Ll})[\p{L}\p{M}'’.-]+$/u;
/** More names than this come from a program, which doesn't shorten them. */
const MOST_TYPED_NAMES = 20_000;

/** A name as it is printed, and what it is matched by. */
export interface Spelling {
  readonly text: string;
  readonly key: string;
}

export function firstNameOf(name: string): string {
  return name.split(' ', 1)[0];
}

export function isFullName(text: string): boolean {
  return FULL_NAME.test(text);
}

/** The parts of "3 - Ann" or "Ann (3)". */
export function badgeAndNameIn(text: string): { badge: string; name: string } | undefined {
  const parts = BADGE_AND_NAME.exec(text);
  return parts ? { badge: parts[1] ?? parts[4], name: parts[2] ?? parts[3] } : undefined;
}

/** Finds what a name stands for: exactly, or else by a short form, in any order of words and with any punctuation. */
export class NameIndex<Item> {
  private readonly byKey = new Map<string, Item[]>();
  private readonly byWords = new Map<string, Item[]>();
  /** Short forms are worked out on the first loose search, which most large files never need. */
  private readonly pending: { item: Item; text: string; badge?: string }[] = [];

  add(item: Item, { key, text }: Spelling, badge?: string): this {
    const isNew = key !== '' && addTo(this.byKey, key, item);
    if (isNew && this.byKey.size <= MOST_TYPED_NAMES) this.pending.push({ item, text, badge });
    return this;
  }

  exactly(key: string): readonly Item[] {
    return this.byKey.get(key) ?? [];
  }

  loosely(text: string): readonly Item[] {
    if (this.byKey.size > MOST_TYPED_NAMES) return [];
    for (const { item, text: name, badge } of this.pending.splice(0)) {
      for (const form of formsOf(name, badge)) addTo(this.byWords, wordsKey(form), item);
    }
    return this.byWords.get(wordsKey(text) || text) ?? [];
  }

  find({ key, text }: Spelling): readonly Item[] {
    return this.byKey.get(key) ?? this.loosely(text);
  }

  /** 1 for a name that is here as written, and a little less for a short form. */
  fitOf(name: Spelling): number {
    return this.byKey.has(name.key) ? 1 : this.has(name) ? 0.9 : 0;
  }

  has(name: Spelling): boolean {
    return this.find(name).length > 0;
  }
}

/** An index of names alone, which gives each one's key. */
export function indexOfNames(names: Iterable<Spelling>): NameIndex<string> {
  const index = new NameIndex<string>();
  for (const name of names) index.add(name.key, name);
  return index;
}

export function spellingOf(text: string): Spelling {
  return { text, key: nameKey(text) };
}

function addTo<Item>(index: Map<string, Item[]>, key: string, item: Item): boolean {
  const items = index.get(key);
  if (items?.includes(item)) return false;
  items?.push(item) ?? index.set(key, [item]);
  return true;
}

/** Ann Marie Lee with badge 3 is also "Ann", "Ann Marie", "Ann L", "A Lee", "Ann Lee" and "3 Ann". */
function formsOf(text: string, badge?: string): string[] {
  const parts = badgeAndNameIn(text);
  if (parts) return [text, parts.badge, ...formsOf(parts.name, parts.badge)];
  const words = text.split(' ');
  const [first, last] = [words[0], words[words.length - 1]];
  const canShorten = isFullName(text) || (words.length === 2 && !/\d/.test(text));
  const short = [first, words.slice(0, 2).join(' '), `${first} ${last[0]}`, `${first[0]} ${last}`, `${first} ${last}`];
  // In "Lee, Ann", as in Chinese, Japanese and Korean, the first name comes last.
  const names = !canShorten ? [text] : first.endsWith(',') || UNSPACED.test(text) ? [text, last] : [text, ...short];
  return badge ? [...names, ...names.map((name) => `${badge} ${name}`)] : names;
}

/** The same for "Ann Lee" and "lee, ann", and for "#07", "Number 7" and "7". */
function wordsKey(text: string): string {
  const words = (text.match(WORD) ?? []).map((word) => nameKey(word).replace(/^0+(?=\d)/, ''));
  const isBadge = words.length === 2 && /^\d+$/.test(words[1]) && kindsOf(words[0]).has('badge');
  return isBadge ? words[1] : words.sort().join(' ');
}

/** Whether a name is in an index, or short for one that is, or is there by its own first name. */
export function isAmong(name: Spelling, index: NameIndex<string>): boolean {
  return index.has(name) || (name.text.includes(' ') && index.has(spellingOf(firstNameOf(name.text))));
}

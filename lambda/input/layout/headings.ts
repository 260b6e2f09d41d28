import { nameKey } from '../../common/names.ts';
import { groupBy } from '../collections.ts';
import { badgeAndNameIn } from '../guests/name-index.ts';
import type { Column } from '../tables/table.ts';
import { UNSPACED } from '../vocabulary/words.ts';

const BRACKETS = /^(.*?)\s*\[([^[\]]+)\]$/;
/** In a script without spaces, a name may start or end at any letter. */
const NAME_WORD = new RegExp(`${UNSPACED.source}|(?:(?!${UNSPACED.source})[\\p{L}\\p{N}\\p{M}])+`, 'gu');
const LOOSE_ENDS = /^[\s#…:.\-–—]+|[\s…:._(\-–—]+\)?$/g;
const MOST_WORDS = 60;
const LONGEST_NAME = 6;
const GAP = '\0';

/** A column's heading, cut into the person that it is about and what it asks. */
export interface Heading {
  readonly column: Column;
  readonly name: string;
  /** Empty if the heading is a name alone. */
  readonly question: string;
}

export type IsKnown = (name: string) => boolean;

/** Finds the name in each heading: in brackets, alone, or wherever other headings of the same wording have one. */
export function readHeadings(columns: readonly Column[], isKnown: IsKnown): Heading[] {
  const open = columns.filter(({ header }) => !BRACKETS.test(header) && !isKnown(withoutBadge(header, isKnown)));
  const wordings = sharedWordings(open, isKnown);
  const isOpen = new Set(open);
  const headings = columns.map((column): Heading => {
    const [, question = '', bracketed] = BRACKETS.exec(column.header) ?? [];
    if (bracketed) return { column, question, name: bracketed.trim() };
    const wording = isOpen.has(column) ? wordings.find(({ pattern }) => pattern.test(column.header)) : undefined;
    return {
      column,
      question: wording?.question ?? '',
      name: wording?.pattern.exec(column.header)?.[1] ?? column.header,
    };
  });
  // "3 - Sam" and "8 - Sam" keep their badges.
  const spellings = groupBy(new Set(headings.map(({ name }) => name)), (name) => withoutBadge(name, isKnown));
  const bare = headings.map((heading) => {
    const name = withoutBadge(heading.name, isKnown);
    const badges = new Set(spellings.get(name)?.flatMap((own) => badgeAndNameIn(own)?.badge ?? []));
    return badges.size > 1 ? heading : { ...heading, name };
  });
  return withSecondGrids(bare, isKnown);
}

/** "3 - Ann" is Ann, unless guests give their own names in that form, or only as badges. */
function withoutBadge(text: string, isKnown: IsKnown): string {
  const parts = badgeAndNameIn(text);
  if (!parts || isKnown(text)) return text;
  return isKnown(parts.badge) && !isKnown(parts.name) ? parts.badge : parts.name;
}

/** The wordings that surround a known name in more than one heading, the commonest first. */
function sharedWordings(columns: readonly Column[], isKnown: IsKnown): { pattern: RegExp; question: string }[] {
  const votes = new Map<string, number>();
  for (const { header } of columns) {
    for (const wording of wordingsOf(header, isKnown)) votes.set(wording, (votes.get(wording) ?? 0) + 1);
  }
  const commonest = [...votes].sort(([a, forA], [b, forB]) => forB - forA || b.length - a.length).slice(0, 50);
  return commonest.flatMap(([wording]) => {
    const escaped = wording.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const pattern = new RegExp(`^${escaped.replace(/0/g, '\\d+').replace(GAP, '(.+)')}$`, 'id');
    const worded = columns.flatMap(({ header }) => {
      const name = pattern.exec(header)?.indices?.[1];
      return name ? [`${header.slice(0, name[0])}…${header.slice(name[1])}`] : [];
    });
    // Numbers that count up are no part of the question. Those in every heading are, and may be its key.
    const question = new Set(worded).size === 1 ? worded[0] : wording.replace(GAP, '…').replace(/0/g, '#');
    return worded.length > 1 ? [{ pattern, question: question.replace(LOOSE_ENDS, '') }] : [];
  });
}

/** The heading with a gap for each known name in it. Its numbers become 0, since "Date 3: Ann" counts up. */
function wordingsOf(header: string, isKnown: IsKnown): string[] {
  const words = [...header.matchAll(NAME_WORD)].slice(-MOST_WORDS);
  return words.flatMap(({ index: start }, first) =>
    words.slice(first, first + LONGEST_NAME).flatMap((last) => {
      const end = last.index + last[0].length;
      if (!isKnown(header.slice(start, end))) return [];
      return [`${header.slice(0, start)}${GAP}${header.slice(end)}`.replace(/\d+/g, '0')];
    }),
  );
}

/** Microsoft Forms heads a second grid "Ann2, Bob2". Other tools repeat the names as they are. */
function withSecondGrids(headings: readonly Heading[], isKnown: IsKnown): Heading[] {
  const keyOf = ({ question }: Heading, name: string): string => question + GAP + nameKey(name);
  const written = new Set(headings.map((heading) => keyOf(heading, heading.name)));
  const stemOf = (heading: Heading): string => {
    const stem = heading.name.replace(/[._ ]?\d$/, '');
    return !isKnown(heading.name) && written.has(keyOf(heading, stem)) ? stem : heading.name;
  };
  const sets = [...groupBy(headings, (heading) => keyOf(heading, stemOf(heading))).values()];
  const people = sets.filter(([first]) => isKnown(stemOf(first)));
  // One repeat among many is two guests who share a name.
  if (people.filter(({ length }) => length > 1).length <= people.length / 2) return [...headings];
  const renamed = sets.flatMap((set) =>
    set
      .sort((a, b) => nameKey(a.name).localeCompare(nameKey(b.name)))
      .map((heading, at) =>
        at === 0 ? heading : { ...heading, name: stemOf(heading), question: `${heading.question || 'Grid'} ${at + 1}` },
      ),
  );
  return renamed.sort((a, b) => a.column.index - b.column.index);
}

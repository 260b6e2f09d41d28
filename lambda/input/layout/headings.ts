import { nameKey } from '../../common/names.ts';
import type { Column } from '../tables/table.ts';
import { UNSPACED } from '../vocabulary/words.ts';

/** A column's heading, cut into the person that it is about and what it asks. */
export interface Heading {
  readonly column: Column;
  readonly name: string;
  /** Empty if the heading is a name alone. */
  readonly question: string;
}

type IsKnown = (key: string) => boolean;

const BRACKETS = /^(.*?)\s*\[([^[\]]+)\]$/;
const BADGE_AND_NAME = /^(?:#|no\.? ?)?(\d{1,4})(?: ?[-–—.:)] ?| )(\D.*)$|^(\D.*?) ?(?:[-–—] |\(#?|#)(\d{1,4})\)?$/i;
/** In a script without spaces, a name may start or end at any letter. */
const WORD = new RegExp(`${UNSPACED.source}|(?:(?!${UNSPACED.source})[\\p{L}\\p{N}\\p{M}])+`, 'gu');
const LOOSE_ENDS = /^[\s#…:.\-–—]+|[\s…:._(\-–—]+\)?$/g;
const MOST_WORDS = 60;
const LONGEST_NAME = 6;
const GAP = '\0';

/** Finds the name in each heading: in brackets, alone, or wherever other headings of the same wording have one. */
export function readHeadings(columns: readonly Column[], isKnown: IsKnown): Heading[] {
  const open = columns.filter(
    ({ header }) => !BRACKETS.test(header) && !isKnown(nameKey(withoutBadge(header, isKnown))),
  );
  const wordings = sharedWordings(open, isKnown);
  const isOpen = new Set(open);
  const headings = columns.map((column): Heading => {
    const [, question = '', bracketed] = BRACKETS.exec(column.header) ?? [];
    if (bracketed) return { column, question, name: withoutBadge(bracketed.trim(), isKnown) };
    const wording = isOpen.has(column) ? wordings.find(({ pattern }) => pattern.test(column.header)) : undefined;
    const name = wording?.pattern.exec(column.header)?.[1] ?? column.header;
    return { column, question: wording?.question ?? '', name: withoutBadge(name, isKnown) };
  });
  return withSecondGrids(headings, isKnown);
}

/** "3 - Ann" is Ann, unless guests give their own names in that form, or only as badges. */
function withoutBadge(text: string, isKnown: IsKnown): string {
  const parts = BADGE_AND_NAME.exec(text);
  if (!parts || isKnown(nameKey(text))) return text;
  const [badge, name] = [parts[1] ?? parts[4], parts[2] ?? parts[3]];
  return isKnown(badge) && !isKnown(nameKey(name)) ? badge : name;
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
  const words = [...header.matchAll(WORD)].slice(-MOST_WORDS);
  return words.flatMap(({ index: start }, first) =>
    words.slice(first, first + LONGEST_NAME).flatMap((last) => {
      const end = last.index + last[0].length;
      if (!isKnown(nameKey(header.slice(start, end)))) return [];
      return [`${header.slice(0, start)}${GAP}${header.slice(end)}`.replace(/\d+/g, '0')];
    }),
  );
}

/** Microsoft Forms heads a second grid "Ann2, Bob2". Other tools repeat the names as they are. */
function withSecondGrids(headings: readonly Heading[], isKnown: IsKnown): Heading[] {
  const timesSeen = new Map<string, number>();
  const numbered = headings.map((heading) => {
    const stem = isKnown(nameKey(heading.name)) ? heading.name : heading.name.replace(/[._ ]?\d$/, '');
    const name = timesSeen.has(`${heading.question}${GAP}${nameKey(stem)}`) ? stem : heading.name;
    const key = `${heading.question}${GAP}${nameKey(name)}`;
    const grid = (timesSeen.get(key) ?? 0) + 1;
    timesSeen.set(key, grid);
    return { heading, name, grid };
  });
  const people = numbered.filter(({ name, grid }) => grid === 1 && isKnown(nameKey(name))).length;
  const repeats = numbered.filter(({ name, grid }) => grid === 2 && isKnown(nameKey(name))).length;
  // One repeat among many is two guests who share a name.
  if (repeats <= people / 2) return [...headings];
  return numbered.map(({ heading, name, grid }) =>
    grid === 1 ? heading : { ...heading, name, question: `${heading.question || 'Grid'} ${grid}` },
  );
}

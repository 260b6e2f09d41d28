// What `read-excel-file` doesn't tell of a workbook: which tabs are hidden or charts, and which cells are merged.

const SHEET_TAG = /<(?:\w+:)?sheet\s(?:[^<>"']|"[^"]*"|'[^']*')*>(?:<\/(?:\w+:)?sheet>)?/g;
const RELATIONSHIP_TAG = /<(?:\w+:)?Relationship\s[^<>]*>/g;
const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const WORKBOOK_PART = 'xl/workbook.xml';

/** Pictures and the like are never unpacked. */
export const isWorkbookPart = (name: string): boolean => /\.(xml|rels)$/.test(name);

export interface Tab {
  readonly name: string;
  readonly isHidden: boolean;
  readonly hasCells: boolean;
  /** The name of the part that holds it. */
  readonly part: string;
  /** Its entry in the workbook's XML. */
  readonly tag: string;
}

/** A rectangle of cells, by lines from 1 and columns from 0. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Both are a part's bytes, one to a character. */
export function tabsOf(workbook: string, relationships: string): Tab[] {
  const links = new Map((relationships.match(RELATIONSHIP_TAG) ?? []).map((tag) => [attribute(tag, 'Id'), tag]));
  return (workbook.match(SHEET_TAG) ?? []).map((tag) => {
    const link = links.get(attribute(tag, '\\w+:id')) ?? '';
    const target = attribute(link, 'Target');
    return {
      name: attribute(tag, 'name'),
      isHidden: /hidden/i.test(attribute(tag, 'state')),
      hasCells: !/(chart|dialog|macro)sheet$/i.test(attribute(link, 'Type')),
      part: target.startsWith('/') ? target.slice(1) : `xl/${target}`,
      tag,
    };
  });
}

export function mergesIn(worksheet: string): Merge[] {
  return [...worksheet.matchAll(MERGE)].map(([, left, top, right, bottom]) => ({
    top: Number(top),
    bottom: Number(bottom),
    left: columnNumber(left) - 1,
    right: columnNumber(right) - 1,
  }));
}

/** From 1. */
export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

export function attribute(tag: string, name: string): string {
  const value = new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2] ?? '';
  return decoded(value);
}

/** From a part's bytes, one to a character, to text. */
export function decoded(value: string): string {
  return Buffer.from(value, 'latin1')
    .toString()
    .replace(/&(#?)(\w+);/g, (entity, hash, code) =>
      hash ? String.fromCodePoint(Number(`0${code}`) % 0x110000 || 0) : (ENTITIES[code] ?? entity),
    );
}

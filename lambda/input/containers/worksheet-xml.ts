import { columnLetters } from '../findings.ts';
import { columnNumber } from './workbook-xml.ts';

// What has to be known of a worksheet's XML, or changed in it, before `read-excel-file` can be trusted with it.

/** Each row costs memory even when it is empty, about as much as this many cells. */
const LEAST_ROW_WIDTH = 8;

/** On a much taller worksheet the reader takes quadratic time, and then overflows the stack. */
export const BAND_ROWS = 100_000;

/** The tag of a row or a cell: its start, its column's letters, its row's number, and its end. */
const ADDRESSED_TAG = /(<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r=["'])([A-Za-z]*)([^"'<>]*)(["'][^<>]*>)/g;
const NUMBERED_ROW = /<(?:\w+:)?row\s(?:[^<>]*?\s)?r=["'](\d+)["']/g;
const UNADDRESSED_TAG = /<(?:\w+:)?(?:c|row)(?=[\s/>])(?![^<>]*\sr=)/g;
/** A cell's attributes, its formula, and its value if that is there but empty. */
const UNCALCULATED =
  /<(?:\w+:)?c(\s[^<>]*)><(?:\w+:)?f(?:\s[^<>]*)?(?:\/>|>([^<]*)<\/(?:\w+:)?f>)(<(?:\w+:)?v(?: ?\/>|><\/(?:\w+:)?v>))?<\/(?:\w+:)?c>/g;
const WORDED_BOOLEAN = /(\st=["']b["'][^<>]*>(?:<(?:\w+:)?f[^<]*(?:<\/(?:\w+:)?f>)?)?<(?:\w+:)?v>)(true|false)</gi;
const END_OF_ROWS = /<\/(?:\w+:)?sheetData>/;

/** The reader fills out the whole rectangle, so one far-off value can cost as much as a full worksheet. */
export function extentOf(xml: string): number {
  let rows = 0;
  let columns = LEAST_ROW_WIDTH;
  let lastRow = 0;
  for (const [tag, , letters, digits] of xml.matchAll(ADDRESSED_TAG)) {
    const row = Number(digits) || 0;
    lastRow = Math.max(lastRow, row);
    if (!letters || tag.endsWith('/>')) continue;
    rows = Math.max(rows, row);
    columns = Math.max(columns, columnNumber(letters));
  }
  return Math.max(rows * columns, lastRow * LEAST_ROW_WIDTH);
}

/**
 * The reader would turn an error such as #N/A into an empty cell, which means "did not meet". It would do the same to
 * a formula that was saved without its value.
 */
export function withFaultsAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"')
    .replace(UNCALCULATED, (cell: string, attributes: string, formula: string = '', value: string | undefined) => {
      const isEmptyText = value !== undefined && /\st=["']str["']/.test(attributes);
      return isEmptyText ? cell : `<c${/\sr=["']\w+["']/.exec(attributes)?.[0]} t="str"><v>=${formula}</v></c>`;
    });
}

/** Some programs write a boolean as `false`, which the standard allows and the reader doesn't. */
export function withNumericBooleans(xml: string): string {
  return xml.replace(
    WORDED_BOOLEAN,
    (_, start: string, word: string) => `${start}${Number(word.toLowerCase() === 'true')}<`,
  );
}

/** Some programs leave out the addresses of rows and cells that follow one another. This is the room they would take. */
export function missingAddressBytes(xml: string): number {
  let tags = 0;
  if (END_OF_ROWS.test(xml)) for (const _ of xml.matchAll(UNADDRESSED_TAG)) tags++;
  return tags * ' r="AA1000"'.length;
}

/** The reader needs every address. */
export function withAddresses(xml: string): string {
  let line = 0;
  let column = 0;
  return xml.replace(/(<(?:\w+:)?(c|row))([\s/][^<>]*)?>/g, (tag: string, start: string, kind: string, rest = '') => {
    const [address, letters, digits] = /\sr=["']([A-Z]*)(\d+)["']/.exec(rest) ?? [];
    if (kind === 'row') [line, column] = [line + 1, 0];
    else column = letters ? columnNumber(letters) : column + 1;
    if (address) {
      line = Number(digits);
      return tag;
    }
    return tag.endsWith('/>') ? '' : `${start} r="${kind === 'c' ? columnLetters(column - 1) : ''}${line}"${rest}>`;
  });
}

/** A part of a workbook, cut into bands of `BAND_ROWS` rows. */
export class BandedPart {
  readonly xml: string;
  /** Where each band starts in the XML. The last entry is where the rows end. */
  private readonly cuts: number[] = [];

  constructor(xml: string) {
    this.xml = xml;
    const end = Math.max(0, xml.search(END_OF_ROWS));
    for (const { 1: line, index } of xml.slice(0, end).matchAll(NUMBERED_ROW)) {
      while (this.cuts.length * BAND_ROWS < Number(line)) this.cuts.push(index);
    }
    this.cuts.push(end);
  }

  get bands(): number {
    return this.cuts.length - 1;
  }

  /** The part with only this band's rows, numbered from 1. A part with no rows is the same in every band. */
  band(band: number): string {
    const { xml, cuts, bands } = this;
    const rows = xml.slice(cuts[Math.min(band, bands)], cuts[Math.min(band + 1, bands)]);
    const moveUp = (_: string, start: string, letters: string, digits: string, end: string): string =>
      `${start}${letters}${Number(digits) - band * BAND_ROWS}${end}`;
    return xml.slice(0, cuts[0]) + (band === 0 ? rows : rows.replace(ADDRESSED_TAG, moveUp)) + xml.slice(cuts[bands]);
  }
}

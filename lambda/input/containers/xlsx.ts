import { type Zippable, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { checkFileSize } from '../limits.ts';
import { markFinder } from './marks-xml.ts';
import { checkCellCount, Sheet } from './sheet.ts';
import { isWorkbookPart, type Merge, mergesIn, type Tab, tabsOf, WORKBOOK_PART } from './workbook-xml.ts';
import {
  BAND_ROWS,
  BandedPart,
  extentOf,
  missingAddressBytes,
  withAddresses,
  withFaultsAsText,
  withNumericBooleans,
} from './worksheet-xml.ts';
import { DamageError, unpack } from './zip.ts';

/** A workbook's tabs, leaving out the empty worksheets. */
export async function workbookSheets(bytes: Buffer): Promise<Sheet[]> {
  const { tabs, parts, merges } = checkedParts(unpack(bytes, isWorkbookPart, 'the workbook'));
  const xmlOf = (name: string): string => parts.get(name)?.xml ?? '';
  const findMarks = markFinder(xmlOf('xl/styles.xml'), xmlOf('xl/sharedStrings.xml'));
  const sheets = tabs.map(({ name, isHidden, hasCells, part }) => {
    const sheet = new Sheet(name);
    findMarks(xmlOf(part), (...marked) => sheet.mark(...marked));
    if (isHidden || !hasCells) sheet.setAside = hasCells ? 'hidden' : 'a chart';
    return sheet;
  });
  const worksheets = tabs.flatMap(({ hasCells, part }, index) =>
    hasCells ? [{ sheet: sheets[index], spread: mergeSpreader(merges.get(part) ?? []) }] : [],
  );

  const bands = [...parts.values()].reduce((most, part) => Math.max(most, part.bands), 1);
  for (let band = 0; band < bands; band++) {
    const read = await readBand(parts, band);
    if (read.length !== worksheets.length || read.some(({ data }) => !data)) throw new DamageError();
    worksheets.forEach(({ sheet, spread }, index) => {
      read[index].data.forEach((values, row) => {
        const line = band * BAND_ROWS + row + 1;
        sheet.addRow(line, spread(line, values.map(cellText)));
      });
    });
  }
  return sheets.filter(({ height, setAside }) => height > 0 || setAside === 'a chart');
}

/** Keeps only what is safe to hand to the reader, which has no limits of its own. */
function checkedParts(saved: ReadonlyMap<string, Buffer>): {
  tabs: Tab[];
  parts: Map<string, BandedPart>;
  merges: Map<string, Merge[]>;
} {
  const textOf = (name: string): string => saved.get(name)?.toString('latin1') ?? '';
  const tabs = tabsOf(textOf(WORKBOOK_PART), textOf('xl/_rels/workbook.xml.rels'));
  const parts = new Map<string, BandedPart>();
  const merges = new Map<string, Merge[]>();
  let size = [...saved.values()].reduce((sum, part) => sum + part.length, 0);
  let cells = 0;
  for (const name of saved.keys()) {
    const original = name === WORKBOOK_PART ? withoutCharts(textOf(name), tabs) : textOf(name);
    const missing = missingAddressBytes(original);
    size += missing;
    checkFileSize(size, 'Unpacked, the workbook');
    const xml = missing > 0 ? withAddresses(original) : original;
    const merged = mergesIn(xml);
    cells += Math.max(extentOf(xml), areaOf(merged));
    checkCellCount(cells);
    merges.set(name, merged);
    parts.set(name, new BandedPart(withNumericBooleans(withFaultsAsText(xml))));
  }
  return { tabs, parts, merges };
}

function withoutCharts(workbook: string, tabs: readonly Tab[]): string {
  return tabs.reduce((xml, { hasCells, tag }) => (hasCells ? xml : xml.replace(tag, '')), workbook);
}

function areaOf(merges: readonly Merge[]): number {
  return merges.reduce(
    (sum, { top, bottom, left, right }) => sum + Math.abs((bottom - top + 1) * (right - left + 1)),
    0,
  );
}

async function readBand(parts: ReadonlyMap<string, BandedPart>, band: number): Promise<{ data: unknown[][] }[]> {
  const workbook: Zippable = {};
  for (const [name, part] of parts) workbook[name] = Buffer.from(part.band(band), 'latin1');
  try {
    return await readWorkbook(Buffer.from(zipSync(workbook, { level: 0 }).buffer));
  } catch {
    throw new DamageError();
  }
}

/** Gives each cell of a merge the text of its first. It must be called for each row in turn. */
function mergeSpreader(merges: readonly Merge[]): (line: number, texts: string[]) => string[] {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  let open: (Merge & { text: string })[] = [];
  return (line, texts) => {
    for (let next = waiting.at(-1); next && next.top <= line; next = waiting.at(-1)) {
      open.push({ ...next, text: texts[next.left] ?? '' });
      waiting.pop();
    }
    if (open.length === 0) return texts;
    open = open.filter(({ bottom }) => bottom >= line);
    for (const { left, right, text } of open) texts.fill(text, left, right + 1);
    return texts;
  };
}

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  return (value.toJSON() ?? 'a date').replace(/(T00:00:00)?\.\d+Z$/, '').replace('T', ' ');
}

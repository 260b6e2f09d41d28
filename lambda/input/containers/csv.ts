import Papa from 'papaparse';
import type { Findings } from '../findings.ts';
import { checkCellCount, Sheet } from './sheet.ts';

/** The comma is last because it also turns up in names and decimals. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE = { rows: 50, characters: 2 ** 20 };
const DECLARATION = /^"?sep=([^"\n])"?[^\n]*/i;

export function delimitedSheet(file: string, name: string | undefined, findings: Findings): Sheet {
  const text = file.replace(/\r\n?/g, '\n');
  const separator = DECLARATION.exec(text)?.[1] ?? likeliestSeparator(text.slice(0, SAMPLE.characters));
  checkCellCount(countOf(separator, text));
  const sheet = new Sheet(name);
  let line = 0;
  parse(text.replace(DECLARATION, ''), separator, (cells, wellQuoted) => {
    line++;
    if (!wellQuoted) {
      const message = 'A value opens with a quotation mark that is never closed, or has more text after it closes.';
      throw findings.refusal(message, sheet.placeOf(line));
    }
    sheet.addRow(line, cells);
    return true;
  });
  return sheet;
}

/** The one that splits the most rows, and splits them evenly. */
function likeliestSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    const widths: number[] = [];
    parse(sample, separator, (cells, wellQuoted) => {
      if (wellQuoted && cells.length > 1) widths.push(cells.length);
      return widths.length < SAMPLE.rows;
    });
    const commonest = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return widths.length + commonest;
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : SEPARATORS[scores.indexOf(best)];
}

/** Goes on for as long as `visit` returns true. */
function parse(text: string, delimiter: string, visit: (cells: string[], wellQuoted: boolean) => boolean): void {
  // A space before an opening quote would make the quotes part of the value.
  const code = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const spacedQuote = new RegExp(`(^|${code}) +(?="(?!"[^\\s${code}]))`, 'gmu');
  Papa.parse<string[]>(text.includes(' "') ? text.replace(spacedQuote, '$1') : text, {
    delimiter,
    newline: '\n',
    fastMode: false, // That mode splits the whole text into lines at once.
    step: ({ data, errors }, parser) => {
      if (!visit(data, errors.length === 0)) parser.abort();
    },
  });
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

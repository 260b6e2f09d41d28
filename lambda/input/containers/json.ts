import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../../common/wording.ts';
import type { Findings } from '../findings.ts';
import { overLimit } from '../limits.ts';
import { checkCellCount, Sheet } from './sheet.ts';

const MOST_FIELDS = 100;
const MOST_DEPTH = 20;
/** A guest's fields that hold a list. */
const LISTS = ['seeks', 'also', 'ages'];
const SHAPE = 'Expected {"ratings": [{"rater": "Ann", "rated": "Bob", "rating": 7}, …]}, or that list alone.';

/** A JSON list of ratings as a table, with a row for each entry and its keys as the header. */
export function jsonSheet(text: string, name: string | undefined, findings: Findings): Sheet {
  const sheet = new Sheet(name);
  const fields: string[] = [];
  forEachEntry(text, findings, (entry, line) => {
    for (const key of entry.keys()) if (!fields.includes(key)) fields.push(key);
    if (fields.length > MOST_FIELDS) throw overLimit('The entries have too many different keys', MOST_FIELDS, line);
    checkCellCount(sheet.height * fields.length);
    sheet.addRow(
      line,
      fields.map((key) => entry.get(key) ?? ''),
    );
  });
  if (fields.length === 0) throw findings.refusal(`The JSON holds no ratings. ${SHAPE}`, { line: 1 });
  sheet.fields = fields;
  return sheet;
}

/** Streams, because `JSON.parse` gives no line numbers and holds every entry at once. */
function forEachEntry(
  text: string,
  findings: Findings,
  take: (entry: Map<string, string>, line: number) => void,
): void {
  let depth = 0;
  /** The depth inside the list of ratings, or Infinity while outside it. */
  let listDepth = Infinity;
  let key = '';
  let entry = new Map<string, string>();
  let entryLine = 0;

  const meetValue = (value: string, line: number, isObject = false): void => {
    if (depth === listDepth && !isObject) throw findings.refusal(`Found ${quote(value)}. ${SHAPE}`, { line });
    if (depth === listDepth + 1) {
      if (entry.has(key)) throw findings.refusal(`An entry has ${quote(key)} twice.`, { line });
      if (entry.set(key, value).size > MOST_FIELDS) throw overLimit('An entry has too many keys', MOST_FIELDS, line);
    } else if (depth === listDepth + 2 && LISTS.includes(key)) {
      entry.set(key, entry.get(key) === '[…]' ? value : `${entry.get(key)}, ${value}`);
    } else if (depth === 1 && listDepth > 1 && key === 'version' && value !== '1') {
      throw findings.refusal(`Found version ${quote(value)}. Expected version 1.`, { line });
    }
  };
  const descend = (line: number): void => {
    if (++depth > MOST_DEPTH) throw overLimit('The JSON is nested too deeply', `${MOST_DEPTH} levels`, line);
  };

  const visitor: Parameters<typeof visit>[1] = {
    onObjectProperty: (name) => {
      key = name;
    },
    onLiteralValue: (value, _offset, _length, line) => meetValue(String(value ?? ''), line + 1),
    onObjectBegin: (_offset, _length, line) => {
      meetValue('{…}', line + 1, true);
      if (depth === listDepth) [entry, entryLine] = [new Map(), line + 1];
      descend(line + 1);
    },
    onObjectEnd: () => {
      if (--depth === listDepth) take(entry, entryLine);
    },
    onArrayBegin: (_offset, _length, line) => {
      meetValue('[…]', line + 1);
      descend(line + 1);
      if (depth === 1 || (depth === 2 && ['ratings', 'guests'].includes(key.toLowerCase()))) listDepth = depth;
    },
    onArrayEnd: () => {
      if (depth-- === listDepth) listDepth = Infinity;
    },
    onError: (code, offset, length, line) => {
      const cause = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      const found = length > 0 ? quote(text.slice(offset, offset + length)) : 'the end of the file';
      throw findings.refusal(`This isn't valid JSON: ${cause} at ${found}.`, { line: line + 1 });
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
}

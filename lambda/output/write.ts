import type { Input } from '../matching/model.ts';
import type { Result } from '../matching/result.ts';
import { toCsv, toGuestList } from './csv.ts';
import { FORMATS, type Format } from './formats.ts';
import { toReport } from './report/report.ts';
import { toSlips } from './slips.ts';
import { toText } from './text.ts';

const WRITERS: Readonly<Record<Format, (result: Result, input?: Input) => string>> = {
  text: toText,
  json: (result) => `${JSON.stringify(result)}\n`,
  csv: toCsv,
  html: toReport,
  guests: (result) => toGuestList(result),
  slips: (result) => toSlips(result),
};

/** A result as the text of an output file. Given the input that was solved, the `html` report has heat maps too. */
export function write(result: Result, format: Format, input?: Input): string {
  if (!FORMATS.includes(format)) throw new TypeError(`The format must be one of ${FORMATS.join(', ')}.`);
  return WRITERS[format](result, input);
}

// The parts of a request about a file: the file itself, its options, and the format of its result.

import Negotiator from 'negotiator';
import { gatherOptions, OPTION_NAMES, OPTIONS, type OptionText, parseChoice, parseOptions } from '../input/options.ts';
import { FORMATS, type Format, OUTPUTS } from '../output/formats.ts';
import type { Parameters, Request } from './route.ts';

/** The guest list and the slips share their types with these, so only `format` can ask for them. */
const NEGOTIABLE: readonly Format[] = ['json', 'text', 'csv', 'html'];

export function optionParameters(names: readonly string[] = OPTION_NAMES): Parameters {
  const options = Object.entries(OPTIONS).filter(([name]) => names.includes(name));
  return Object.fromEntries(options.map(([name, { takes, help }]) => [name, { description: `${takes}: ${help}` }]));
}

export function formatOf({ headers }: Request, fields: URLSearchParams): Format {
  const asked = fields.getAll('format').at(-1);
  if (asked !== undefined) return parseChoice('format', asked, FORMATS);
  const types = NEGOTIABLE.map((format) => `${OUTPUTS[format].contentType.split(';')[0]}; charset=utf-8`);
  const preferred = new Negotiator({ headers }).mediaType(types);
  return preferred === undefined ? 'json' : NEGOTIABLE[types.indexOf(preferred)];
}

/** They are checked here, so that a wrong one stores nothing. */
export function optionsIn(fields: URLSearchParams): OptionText {
  const options = gatherOptions((name) => fields.getAll(name));
  parseOptions(options);
  return options;
}

/** The body and the query. A form, such as `curl -F` sends, may hold several files, and fields of its own. */
export async function submissionOf(request: Request): Promise<{ file: Uint8Array; fields: URLSearchParams }> {
  const { bytes, query, headers } = request;
  const type = headers['content-type'] ?? '';
  if (!/^multipart\/form-data/i.test(type)) return { file: bytes, fields: query };

  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData().catch(() => undefined);
  const files: { name: string; content: Uint8Array }[] = [];
  const fields = new URLSearchParams();
  for (const [name, value] of form ?? []) {
    if (typeof value === 'string') fields.append(name, value);
    else files.push({ name: value.name, content: new Uint8Array(await value.arrayBuffer()) });
  }
  for (const [name, value] of query) fields.append(name, value);
  if (!fields.has('filename')) fields.set('filename', files.map(({ name }) => name).join(', '));
  if (files.length > 1) return { file: (await import('../input/containers/pack.ts')).pack(files), fields };
  return { file: files[0]?.content ?? bytes, fields };
}

import { isUtf8 } from 'node:buffer';
import { quote } from '../../common/wording.ts';
import type { Findings } from '../findings.ts';

const SAMPLE_BYTES = 2 ** 18;
const CHUNK_BYTES = 2 ** 20;
const OPENING_FENCE = /^```\w*(?=[\r\n])/;
const CLOSING_FENCE = /```\s*$/;

/** What Excel and Notepad write when they don't write Unicode, the likeliest first. */
const CODE_PAGES = ['windows-1252', 'macintosh', 'windows-1250', 'windows-1251'];

/** What real names hardly ever hold, and the wrong code page gives. */
const ODDITIES = [
  /[^\p{L}\p{ASCII}\s’–]/gu,
  /\p{Ll}(?!\p{ASCII})\p{Lu}/gu,
  /\p{L}(?!\p{ASCII})\p{Lu}\p{Ll}/gu,
  /(?<!\p{L})(?!\p{ASCII})\p{Ll}\p{L}/gu,
  /(?:(?!\p{ASCII})\p{Script=Latin}){3}/gu,
  /[a-z]\p{Script=Cyrillic}|\p{Script=Cyrillic}[a-z]/giu,
  /[ƒˆ]/gu,
];

/** The East Asian code pages, each with what a misreading gives: a foreign character, or one of its own in a word. */
const DOUBLE_BYTE_ODDITIES: Readonly<Record<string, readonly RegExp[]>> = {
  shift_jis: [/[^\p{ASCII}\p{Script=Han}\u3000-\u30ff]|[a-z]\P{ASCII}|\P{ASCII}[a-z]/giu],
  'euc-kr': [/[^\p{ASCII}\p{Script=Hangul}]|[a-z]\P{ASCII}|\P{ASCII}[a-z]/giu],
  gbk: [/[^\p{ASCII}\p{Script=Han}\p{Script=Latin}\p{P}]|[a-z]\p{Script=Han}|\p{Script=Han}[a-z]/giu],
};

/** A text file in any common encoding, as UTF-8 with no byte-order mark and no Markdown fence. */
export function toUtf8(bytes: Buffer, findings: Findings): Buffer {
  return unfenced(fromAnyEncoding(bytes, findings));
}

/** Text copied from a chat keeps its fence. The first line's break stays, so that line numbers still hold. */
function unfenced(utf8: Buffer): Buffer {
  const [opening] = OPENING_FENCE.exec(utf8.toString('latin1', 0, 40)) ?? [];
  if (!opening) return utf8;
  const [closing = ''] = CLOSING_FENCE.exec(utf8.subarray(-40).toString('latin1')) ?? [];
  return utf8.subarray(opening.length, utf8.length - closing.length);
}

function fromAnyEncoding(bytes: Buffer, findings: Findings): Buffer {
  const utf16 = utf16Flavour(bytes);
  if (utf16) return Buffer.from(new TextDecoder(utf16).decode(bytes));
  const unmarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  return isUtf8(unmarked) ? unmarked : fromCodePage(unmarked, findings);
}

function utf16Flavour(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, the zero bytes of plain letters give it away.
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 4 && zeros(0) === 0) return 'utf-16le';
  return zeros(0) > start.length / 4 && zeros(1) === 0 ? 'utf-16be' : undefined;
}

/** A file doesn't say which code page it is in, so the choice is reported with a word to check it by. */
function fromCodePage(bytes: Buffer, findings: Findings): Buffer {
  const firstAccent = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(Math.max(0, firstAccent - 100), firstAccent + SAMPLE_BYTES);
  const readings = [...CODE_PAGES, ...Object.keys(DOUBLE_BYTE_ODDITIES)].map((codePage) => {
    const text = decode(sample, codePage);
    const patterns = DOUBLE_BYTE_ODDITIES[codePage] ?? ODDITIES;
    return { codePage, text, oddities: patterns.reduce((sum, oddity) => sum + (text.match(oddity)?.length ?? 0), 0) };
  });
  const { codePage, text } = readings.reduce((best, next) => (next.oddities < best.oddities ? next : best));
  const example = quote(/\p{L}{0,30}\P{ASCII}[\p{L}\P{ASCII}]*/u.exec(text)?.[0] ?? '');
  findings.warn(
    `The file isn't UTF-8, so it was read as ${codePage}. If ${example} looks wrong, save it as "CSV UTF-8" or XLSX.`,
  );

  const chunks: Buffer[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    // No character's second byte is below 0x40, so a chunk that ends before one splits none.
    for (end = start + CHUNK_BYTES; bytes[end] >= 0x40; ) end++;
    chunks.push(Buffer.from(decode(bytes.subarray(start, end), codePage)));
  }
  return Buffer.concat(chunks);
}

/** Runs that are valid UTF-8 stay so, because a file edited on two machines can hold both. */
function decode(bytes: Buffer, codePage: string): string {
  const decoder = new TextDecoder(codePage);
  if (codePage in DOUBLE_BYTE_ODDITIES) return decoder.decode(bytes);
  const known = new Map<string, string>();
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    let text = known.get(run);
    if (text === undefined) {
      const raw = Buffer.from(run, 'latin1');
      // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which loses Š and ’.
      text = isUtf8(raw) ? raw.toString() : decoder.decode(raw, { stream: true });
      known.set(run, text);
    }
    return text;
  });
}

// What a file's first bytes show. It needs no library, so a classic file loads none.

export interface InputFile {
  readonly name?: string;
  readonly bytes: Buffer;
}

export const MAYBE_CLASSIC = /^-?\d+(\s|$)/;
export const SURELY_CLASSIC = /^\d+[ \t]*[\r\n]\s*\d+[ \t]*[\r\n]/;

export function isArchive(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** An XLS workbook, or any workbook with a password. */
export function isOldWorkbook(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === '\xd0\xcf\x11\xe0';
}

/** The start of a text, from its first value. */
export function openingOf(utf8: Buffer): string {
  const start = utf8.findIndex((byte) => byte > 0x20);
  return start < 0 ? '' : utf8.toString('utf8', start, start + 1000).trimStart();
}

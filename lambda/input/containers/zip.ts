import { crc32 } from 'node:zlib';
import { unzipSync } from 'fflate';
import { checkFileSize } from '../limits.ts';

const DIRECTORY_ENTRY = Buffer.from('PK\x01\x02', 'latin1');
const CHECKSUM_OFFSET = 16;

/** The archive can't be unpacked, or its contents aren't what was packed. */
export class DamageError extends Error {
  override readonly name = 'DamageError';
}

/** Each entry's name, with the room that it needs. Nothing is unpacked past the size that it declares. */
export function entriesOf(archive: Uint8Array): Map<string, number> {
  const entries = new Map<string, number>();
  unzip(archive, ({ name, size, originalSize }) => !entries.set(name, Math.max(size, originalSize)));
  return entries;
}

/** Unpacks the wanted entries, once it is known that they fit. `what` names the archive in a refusal. */
export function unpack(archive: Buffer, isWanted: (name: string) => boolean, what: string): Map<string, Buffer> {
  const wanted = [...entriesOf(archive)].filter(([name]) => isWanted(name));
  checkFileSize(
    wanted.reduce((sum, [, size]) => sum + size, 0),
    `Unpacked, ${what}`,
  );
  const checksums = checksumsIn(archive);
  const contents = unzip(archive, ({ name }) => isWanted(name));
  return new Map(
    wanted.map(([name]) => {
      const content = contents[name];
      if (!(content instanceof Uint8Array) || !checksums.has(crc32(content))) throw new DamageError();
      return [name, Buffer.from(content.buffer, content.byteOffset, content.length)];
    }),
  );
}

function unzip(
  archive: Uint8Array,
  filter: (entry: { name: string; size: number; originalSize: number }) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(archive, { filter });
  } catch {
    throw new DamageError();
  }
}

/** The checksums that the archive's directory lists. fflate neither checks nor shows them. */
function checksumsIn(archive: Buffer): Set<number> {
  const checksums = new Set<number>();
  for (let at = archive.indexOf(DIRECTORY_ENTRY); at >= 0; at = archive.indexOf(DIRECTORY_ENTRY, at + 1)) {
    if (at + CHECKSUM_OFFSET + 4 <= archive.length) checksums.add(archive.readUInt32LE(at + CHECKSUM_OFFSET));
  }
  return checksums;
}

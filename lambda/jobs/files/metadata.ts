import { gatherOptions, OptionError, type OptionText } from '../../input/options.ts';

import type { Metadata } from '../ports.ts';

/** S3 allows an object 2 KB of metadata. */
const LONGEST_METADATA = 1_900;
const LONGEST_FILE_NAME = 60;

// Object metadata travels in HTTP headers, so anything beyond ASCII is percent-encoded.

export function toMetadata(options: OptionText, filename?: string): Record<string, string> {
  const values = { ...options, ...(filename && { filename: [...filename].slice(0, LONGEST_FILE_NAME).join('') }) };
  const metadata = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, encodeURIComponent(value)]));
  if (JSON.stringify(metadata).length > LONGEST_METADATA) {
    throw new OptionError(
      'The settings are too long to store. Give columns by letter, or mend some of the names or words in the file.',
    );
  }
  return metadata;
}

export function fromMetadata(metadata: Metadata = {}): OptionText {
  return gatherOptions((name) => [decoded(metadata[name] ?? '')]);
}

export function fileNameIn({ filename }: Metadata = {}): string | undefined {
  return filename && decoded(filename);
}

function decoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value; // A percent sign typed as itself.
  }
}

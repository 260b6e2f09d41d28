import { gatherOptions, type OptionText } from '../input/options.ts';

// Object metadata travels in HTTP headers, so anything beyond ASCII is percent-encoded.

export function toMetadata(options: OptionText): Record<string, string> {
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, encodeURIComponent(value)]));
}

export function fromMetadata(metadata: Readonly<Record<string, string>> = {}): OptionText {
  return gatherOptions((name) => [decoded(metadata[name] ?? '')]);
}

function decoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value; // A percent sign typed as itself.
  }
}

const PLAIN = /^[!-_a-~]*$/;
/** Most text has none of these, and needs no work. */
export const UNTIDY = /[^!-~]/;

/** Text as it is printed: on one line, trimmed, and with no control or direction-changing characters. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text
    .replace(/[\u200b\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** What a name is matched and ordered by: the same for any case, spacing, Unicode form or style of apostrophe. */
export function nameKey(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase();
  return name
    .replace(/[‘’ʼ´`]/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase() // Only the round trip folds ß with ss, and σ with ς.
    .toLowerCase()
    .replace(/ς/g, 'σ')
    .replace(/i\u0307/g, 'i')
    .replace(/\p{Pd}/gu, '-')
    .replace(/[\s\p{Cc}\p{Cf}]/gu, '');
}

/** The indices of some names, in the order that settles ties. */
export function inNameOrder(names: readonly string[]): number[] {
  return inKeyOrder(names.map(nameKey));
}

export function inKeyOrder(keys: readonly string[]): number[] {
  return keys.map((_, index) => index).sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0));
}

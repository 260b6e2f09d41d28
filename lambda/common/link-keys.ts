// What the keys in links look like. Each ends in a secret of one length, so it can be found whatever a chat has added.

export const KEY_PATTERNS = {
  card: /([0-9a-f]{24})\.([1-9]\d{0,3}|s[0-9a-f]{12})\.([\w-]{24})/,
  join: /join\.([0-9a-f]{24})\.([\w-]{24})/,
  door: /door\.([0-9a-f]{24})\.([\w-]{24})/,
  organiser: /organiser\.([0-9a-f]{12})\.([\w-]{24})/,
};

/** The key of one kind that is somewhere in a link. */
export function findKey(kind: keyof typeof KEY_PATTERNS, link: string): string | undefined {
  // A link that has been through a redirector may be percent-encoded more than once.
  const decoded = link.replace(/%(?:25)*([2-7][0-9a-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return KEY_PATTERNS[kind].exec(decoded)?.[0];
}

/** The path that a mangled link was meant to have. Without a key it has no fragment, so a browser keeps its own. */
export function mendedPath(path: string): string | undefined {
  const [card, join, door] = (['card', 'join', 'door'] as const).map((kind) => findKey(kind, path));
  if (card) return `/card#${card}`;
  if (join) return `/join#${join}`;
  if (door) return `/#/door/${door}`;
  return /^\/+(card|join)(?![a-z])/i.exec(path)?.[1].toLowerCase().replace(/^/, '/');
}

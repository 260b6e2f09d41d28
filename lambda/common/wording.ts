const MOST_LISTED = 8;
const LONGEST_QUOTE = 60;

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

/** "1 guest", "2 guests". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** "a, b and c". A long list ends with how many more there are. */
export function listed(items: readonly string[], most = MOST_LISTED): string {
  const shown = items.length > most ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** A user's text as a message shows it: short, and with nothing that a terminal would obey. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`;
}

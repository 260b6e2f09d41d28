// A browser that blocks storage throws at any use of it. Values then last as long as the page.
const unstored = new Map<string, string | null>();

export function recall(key: string): string | undefined {
  try {
    return (unstored.has(key) ? unstored.get(key) : localStorage.getItem(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Without a value, it forgets. */
export function remember(key: string, value?: string): void {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    unstored.delete(key);
  } catch {
    unstored.set(key, value ?? null);
  }
  // The browser tells only the other tabs.
  dispatchEvent(new Event('storage'));
}

export function recallJson<Value>(key: string, fallback: Value): Value {
  try {
    return JSON.parse(recall(key) ?? '');
  } catch {
    return fallback;
  }
}

export function keysStartingWith(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

export const PAGE = 'card';
export const PAGE_CACHE = 'matchmaker-card';

/** A browser that has no service workers, or blocks them, is left with its ordinary cache. */
export function keepPage(): void {
  navigator.serviceWorker?.register(`${PAGE}?worker`, { scope: PAGE }).catch(() => {});
}

export async function forgetPage(): Promise<void> {
  try {
    await (await navigator.serviceWorker.getRegistration(PAGE))?.unregister();
    await caches.delete(PAGE_CACHE);
  } catch {
    // A browser that blocks these has cached nothing.
  }
}

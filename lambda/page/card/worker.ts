// The card's service worker. It keeps the page, which holds no data, so that a card opens with no signal.

import { PAGE, PAGE_CACHE } from './offline-page.ts';

/** A weak signal can hang for minutes without failing. */
const TIMEOUT_MILLISECONDS = 3_000;

/** The little that we use of a worker's own types, which can't be loaded beside the DOM's. */
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare function addEventListener(type: 'install' | 'fetch', listener: (event: WorkerEvent) => void): void;
declare function skipWaiting(): Promise<void>;

addEventListener('install', (event) => event.waitUntil(fetchAndCache().then(skipWaiting)));
addEventListener('fetch', (event) => {
  // A mangled link, such as /card/, must reach the server to be redirected.
  if (event.request.mode === 'navigate' && new URL(event.request.url).pathname.endsWith(`/${PAGE}`))
    event.respondWith(newestPage());
});

async function newestPage(): Promise<Response> {
  const cached = await caches.match(PAGE, { cacheName: PAGE_CACHE });
  if (!cached) return fetchAndCache().catch(() => fetch(PAGE));
  const timeout = new Promise<Response>((resolve) => setTimeout(() => resolve(cached), TIMEOUT_MILLISECONDS));
  return Promise.race([fetchAndCache().catch(() => cached), timeout]);
}

async function fetchAndCache(): Promise<Response> {
  // Opened first, so that a page which comes after an erasure goes into the deleted cache, and makes no new one.
  const cache = await caches.open(PAGE_CACHE);
  const response = await fetch(PAGE);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  await cache.put(PAGE, response.clone());
  return response;
}

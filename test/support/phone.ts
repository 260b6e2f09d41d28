import { expect } from 'vitest';
import { textsOf } from './browser.ts';
import { EVENTUALLY } from './stack.ts';

export const saved = (phone) => phone.getByText('Everything is saved').waitFor();
export const row = (phone, name) => phone.locator('.date', { has: phone.locator('.who b', { hasText: name }) });

/** Waits until these elements say this, with their spaces evened out. */
export const shows = (locator, ...texts) => expect.poll(() => textsOf(locator), EVENTUALLY).toEqual(texts);

/** Makes a card look for news now, as it does when a phone is picked up. */
export const wake = (phone) => phone.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

/** The form about one date, opened if it isn't the one that the card is asking about. */
export async function formAbout(phone, name) {
  const date = row(phone, name);
  await date.waitFor();
  if ((await date.locator('.answer').count()) === 0) await date.locator('.heading').tap();
  return date;
}

export async function answer(phone, name, decision, rating) {
  const form = await formAbout(phone, name);
  await form.getByLabel(decision, { exact: true }).tap();
  if (rating) await form.getByLabel(String(rating), { exact: true }).tap();
}

/** All that the card's site has on the phone. */
export const leftOn = (phone) =>
  phone.evaluate(async () => [
    ...Object.keys(localStorage),
    ...(await caches.keys()),
    ...(await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
  ]);

/** Cuts a phone off, and empties its ordinary cache, so that only the service worker can open the page. */
export async function loseSignal(phone) {
  await phone.evaluate(() => navigator.serviceWorker.ready);
  await (await phone.context().newCDPSession(phone)).send('Network.clearBrowserCache');
  await phone.context().setOffline(true);
}

import { existsSync, readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import jsQR from 'jsqr';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeEach, expect } from 'vitest';

export const DESKTOP = { viewport: { width: 1366, height: 768 } };
export const PROJECTOR = { viewport: { width: 1920, height: 1080 } };
export const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };

/** It leads to this machine, and unlike 127.0.0.1 it makes a page on plain HTTP insecure, as a venue's wi-fi does. */
export const VENUE = 'venue.test';

/** The browser that CHROMIUM names, or Debian's, or else an installed Google Chrome. */
function launchBrowser() {
  const executablePath = process.env.CHROMIUM ?? ['/usr/bin/chromium'].find((path) => existsSync(path));
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: 'chrome' }),
    args: [`--host-resolver-rules=MAP ${VENUE} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`],
  });
}

/** A browser for one test file. A test fails if a page throws, breaks its policy or calls another host. */
export async function testBrowser(stack) {
  const browser = await launchBrowser();
  const mishaps = [];

  // The local S3 has no CORS rules of its own, so the wiretap applies the template's.
  const withCors = async ({ method }, forward) => {
    const [cors] = stack.template.only('AWS::S3::Bucket').properties.CorsConfiguration.CorsRules;
    const answer = method === 'OPTIONS' ? { status: 200 } : await forward();
    const allowed = {
      'access-control-allow-origin': stack.apiUrl,
      'access-control-allow-methods': cors.AllowedMethods.join(),
      'access-control-allow-headers': cors.AllowedHeaders.join(),
    };
    return { ...answer, headers: { ...answer.headers, ...allowed } };
  };

  beforeEach(() => {
    if (stack.wiretap) stack.wiretap.intercept = withCors;
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(mishaps.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  /** A tab on a device of its own. */
  async function open(address, device = DESKTOP) {
    const context = await browser.newContext({
      locale: 'en-GB',
      reducedMotion: 'reduce',
      ...device,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    page.on('pageerror', ({ message }) => mishaps.push(message));
    page.on('dialog', (dialog) => mishaps.push(dialog.message()) && dialog.dismiss());
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && mishaps.push(message.text()));
    page.on(
      'request',
      (request) =>
        /^(data|blob|https?:\/\/(127\.0\.0\.1|venue\.test)):/.test(request.url()) || mishaps.push(request.url()),
    );
    await page.goto(new URL(address, stack.apiUrl).href);
    return page;
  }

  async function signedIn(address = '/', device = DESKTOP) {
    const page = await open(address, device);
    await page.getByLabel('Access token').fill(stack.token);
    await page.keyboard.press('Enter');
    await page.getByText('Sign out').waitFor({ state: 'attached' });
    return page;
  }

  return { open, signedIn, withCors, mishaps };
}

export const button = (within, name) => within.getByRole('button', { name, exact: true });

export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

/** Presses a button that asks first, and confirms. */
export async function confirm(page, action, subject) {
  await button(page, subject ? `${action}: ${subject}` : action).click();
  await button(page.getByRole('dialog', { name: action }), action).click();
}

export async function downloadFrom(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export const textsOf = async (locator) =>
  (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());

/** Presses a button that prints, and lets `look` see the page as the printer does. */
export async function printedBy(page, name, look) {
  await button(page, name).click();
  await page.locator('#printout > *').waitFor({ state: 'attached' });
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('#app').isVisible()).toBe(false);
  const seen = await look(page.locator('#printout'));
  await page.emulateMedia({ media: null });
  return seen;
}

/** Reads a QR code from its pixels, as a camera would. */
export async function scan(page, code) {
  const { width, height, data } = await page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      canvas.drawImage(picture, 0, 0);
      return {
        width: picture.width,
        height: picture.height,
        data: [...canvas.getImageData(0, 0, picture.width, picture.height).data],
      };
    },
    [...(await code.screenshot())],
  );
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

/** Axe finds nothing in either colour scheme, and nothing overflows. With SCREENSHOTS, a folder, it saves a picture. */
export async function expectSound(page, name) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).options({ preload: false }).analyze();
    expect(violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`)).toEqual([]);
    const path = `${process.env.SCREENSHOTS}/${name}-${page.viewportSize().width}-${colorScheme}.png`;
    if (process.env.SCREENSHOTS) await page.screenshot({ path, fullPage: true });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}

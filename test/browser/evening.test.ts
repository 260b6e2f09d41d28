import { gzipSync } from 'node:zlib';
import jsQR from 'jsqr';
import { expect, test } from 'vitest';
import {
  button,
  confirm,
  downloadFrom,
  expectSound,
  PHONE,
  printedBy,
  testBrowser,
  textsOf,
} from '../support/browser.ts';
import { lines } from '../support/files.ts';
import { latch } from '../support/latch.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';

const stack = await testStack();
const { open, signedIn } = await testBrowser(stack);

const GUEST_LIST = lines(
  'Name, Email, Group',
  ...['Ann', 'Bea', 'Cat'].map((name) => `${name}, ${name.toLowerCase()}@example.com, women`),
  ...['Dan', 'Eli', 'Fox'].map((name) => `${name}, ${name.toLowerCase()}@example.com, men`),
);

const tab = (page, name) => page.getByRole('link', { name, exact: true }).click();
const saved = (phone) => phone.getByText('Everything is saved').waitFor();
const row = (phone, name) => phone.locator('.date', { has: phone.getByRole('button', { name }) });

async function answer(phone, name, decision, rating) {
  const heading = phone.getByRole('button', { name });
  if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.tap();
  await phone.getByLabel(decision, { exact: true }).tap();
  if (rating) await phone.getByLabel(String(rating), { exact: true }).tap();
}

/** Reads a QR code from its pixels, as a camera would. */
async function scan(page, code) {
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

async function couple() {
  const guests = [{ name: 'Ann' }, { name: '<b>Dan</b>' }];
  const { body: evening } = await stack.send('POST', '/evenings', { name: 'Small', guests });
  const phone = await open(evening.guests[0].link, PHONE);
  await saved(phone);
  const stored = async () =>
    (await stack.send('GET', '/scorecard', undefined, evening.guests[0].link.split('#')[1])).body.dates[0];
  return { evening, phone, stored };
}

test('a whole evening, from the guest list to deleting it', async () => {
  const host = await signedIn();
  await tab(host, 'Plan an evening');
  await host.getByLabel('Paste or type your guests').fill(GUEST_LIST);
  await button(host, 'Read the list').click();
  await host.getByText('Found 6 guests, 6 with a contact.').waitFor();
  await host.getByLabel('Keep', { exact: true }).selectOption('Cat');
  await host.getByLabel('Away from').selectOption('Dan');
  await button(host, 'Keep apart').click();
  await host.getByLabel("Event's name").fill('Spring Social');
  await host.getByLabel("Event's date").fill('2026-03-06');
  await expectSound(host, 'new-evening');
  await button(host, 'Plan the rounds').click();

  const badges = await printedBy(host, 'Print badges', (paper) => textsOf(paper.locator('.slip')));
  expect(badges[0]).toMatch(/^Spring Social, 6 March 2026 1 Ann( Round \d Table 1){3}$/);
  const links = await printedBy(host, 'Print private slips', async (paper) => {
    const scanned = [];
    for (const code of await paper.locator('svg').all()) scanned.push(await scan(host, code));
    return scanned;
  });
  const merge = await downloadFrom(host, button(host, 'Links for a mail merge'));
  expect(
    merge.text
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.split(',')[3]),
  ).toEqual(links);
  await expectSound(host, 'guests');

  const [ann, bea, , dan, eli] = await Promise.all(links.map((link) => open(link, PHONE)));
  await saved(ann);
  expect(await textsOf(ann.locator('.next'))).toEqual([expect.stringMatching(/^Next, in round 1 Table 1 with \w+$/)]);
  expect(await ann.locator('footer').innerText()).toContain('The organiser can see your answers');

  await tab(host, 'The night');
  await button(host, 'Start').click();
  await expect.poll(() => host.getByRole('timer').innerText(), EVENTUALLY).toMatch(/^4:5\d$/);
  const firstRound = await textsOf(host.locator('.tables li'));
  await host.getByText('Add a walk-in').click();
  await host.getByLabel('Name', { exact: true }).fill('Gus');
  await host.getByLabel('Group', { exact: true }).selectOption('men');
  await button(host, 'Add').click();
  await host.getByText('Gus is in.').waitFor();
  await host.getByText('Mark a no-show').click();
  await host.getByLabel("Who isn't here").selectOption('Fox');
  await button(host, 'Take out').click();
  await host.getByText('Fox is out of the rounds. From round 2').waitFor();
  expect(await textsOf(host.locator('.tables li'))).toEqual(firstRound);
  await expectSound(host, 'night');
  await button(host, 'Next round').click();
  expect(await host.locator('.stage').innerText()).toContain('Round 2 of');
  expect(await host.locator('.stage').innerText()).not.toContain('Fox');

  await dan.context().setOffline(true);
  await answer(dan, 'Ann', 'Yes', 8);
  await answer(dan, 'Bea', 'No', 9);
  await dan.getByText('No signal. 2 answers kept on this phone.').waitFor();
  expect(await row(dan, 'Ann').innerText()).toContain('Not saved yet');
  await expectSound(dan, 'card-offline');
  await answer(ann, 'Dan', 'Yes', 9);
  await answer(bea, 'Dan', 'Yes', 10);
  await answer(bea, 'Eli', 'Friend');
  await answer(eli, 'Bea', 'Yes', 7);
  await dan.context().setOffline(false);
  await Promise.all([ann, bea, dan, eli].map(saved));
  expect(await row(dan, 'Ann').innerText()).toContain('✓ Saved');
  await expectSound(ann, 'card');

  await tab(host, 'Matches');
  await expect.poll(() => textsOf(host.locator('.waiting li', { hasText: 'Dan' })), EVENTUALLY).toEqual([]);
  expect(await host.locator('.waiting').innerText()).toContain('Gus');
  await button(host, 'Close the evening').click();
  await host.getByLabel('Every mutual yes').check();
  await host.locator('fieldset:enabled[aria-label=Review]').waitFor();
  expect(await textsOf(host.locator('.couples tbody tr'))).toEqual(['Ann 9 Dan 8 8']);
  await expectSound(host, 'review');
  await ann.reload();
  await ann.getByText('Answers are closed').waitFor();
  expect(await ann.content()).not.toContain('dan@');

  await confirm(host, 'Publish the matches');
  await host.getByText('The matches are published').waitFor();
  const told = async (phone) => {
    await phone.reload();
    await phone.locator('.matches').waitFor();
    return textsOf(phone.locator('.people li'));
  };
  expect([await told(ann), await told(dan), await told(bea)]).toEqual([
    ['Dan dan@example.com'],
    ['Ann ann@example.com'],
    ['Eli eli@example.com'],
  ]);
  await expectSound(ann, 'card-published');

  await confirm(host, 'Delete', 'Spring Social');
  await host.getByRole('heading', { name: 'Who matched?' }).waitFor();
  expect(await stack.contents()).not.toMatch(/Ann|Spring Social/);
  await ann.reload();
  await ann.getByText("This link doesn't open a card").waitFor();
  expect(await ann.evaluate(() => JSON.stringify(localStorage))).not.toContain('Dan');
});

test('an unsent answer outlasts a reload, and is tried until it is saved', async () => {
  const { phone, stored } = await couple();
  let refusals = 0;
  await phone.route('**/scorecard/*', (route) => route.fulfill({ status: 429 }).then(() => refusals++));
  await answer(phone, '<b>Dan</b>', 'Yes', 7);
  await phone.reload();
  await expect.poll(() => refusals, EVENTUALLY).toBeGreaterThan(3);
  expect(await stored()).not.toHaveProperty('decision');
  await phone.unrouteAll();
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'yes', rating: 7 });
});

test('a change of mind while an answer is on its way is the one that stays', async () => {
  const { phone, stored } = await couple();
  const release = latch();
  await phone.route('**/scorecard/*', (route) => release.promise.then(() => route.continue()));
  await answer(phone, 'Dan', 'Yes');
  await answer(phone, 'Dan', 'No');
  release.resolve();
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'no' });
});

test('an answer that closing overtook is shown as not saved, and is sent if the evening reopens', async () => {
  const { evening, phone, stored } = await couple();
  await answer(phone, 'Dan', 'Yes');
  await saved(phone);
  await stack.send('POST', `/evenings/${evening.id}/close`);
  await phone.getByLabel('No', { exact: true }).click();
  expect(await phone.getByRole('alert').innerText()).toContain('the evening closed first');
  expect(await textsOf(phone.locator('.said'))).toEqual(['Yes Change not saved']);
  await stack.send('PATCH', `/evenings/${evening.id}`, { reopen: true });
  await phone.reload();
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'no' });
});

test("the organiser's screens fit a phone, and a lost link can be replaced", async () => {
  const { evening, phone } = await couple();
  const host = await signedIn(`/#/evenings/${evening.id}`, PHONE);
  await Promise.all([
    host.waitForResponse((response) => response.request().method() === 'PATCH'),
    confirm(host, 'Replace link', 'Ann'),
  ]);
  await expectSound(host, 'guests');
  await tab(host, 'The night');
  await expectSound(host, 'night');
  await phone.reload();
  await phone.getByText("This link doesn't open a card").waitFor();
});

test('the card is under 30 KB compressed', async () => {
  expect(gzipSync(await (await fetch(`${stack.apiUrl}/card`)).text()).length).toBeLessThan(30_000);
});

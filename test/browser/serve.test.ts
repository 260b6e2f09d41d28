import { afterAll, expect, test } from 'vitest';
import { button, confirm, DESKTOP, expectSound, follow, PHONE, scan, testBrowser, VENUE } from '../support/browser.ts';
import { startCaddy } from '../support/caddy.ts';
import { manyEvents } from '../support/files.ts';
import { answer, saved } from '../support/phone.ts';
import { freePort, machine } from '../support/server.ts';

const { startServer } = machine(afterAll);
const { open } = await testBrowser(await startServer());
const NO_TOKEN = { MATCHMAKER_TOKEN: '' };
const signInPath = (server) => /\/#\/sign-in\/\S+/.exec(server.running.printed)[0];

test('the sign-in link leads to a sample evening, which warns that no phone can reach it', async () => {
  const server = await startServer({ environment: NO_TOKEN });
  const page = await open(server.apiUrl + signInPath(server));
  await button(page, 'Play a sample evening').waitFor();
  expect(page.url()).toBe(`${server.apiUrl}/#/`);
  await expectSound(page, 'empty-home');
  await button(page, 'Play a sample evening').click();
  await page.getByText('6. Chidi').waitFor();
  await page.getByText('only on this computer').waitFor();
  await follow(page, 'Invitations');
  await page.getByText('set MATCHMAKER_SMTP').waitFor();
});

test.each(['http', 'https'])('over %s, a night goes from sign-up to matches, through a kill', async (protocol) => {
  const port = await freePort();
  const url = `${protocol}://${VENUE}:${protocol === 'http' ? port : await freePort()}`;
  const server = await startServer({ port, flags: ['--url', url], environment: NO_TOKEN });
  if (protocol === 'https') await startCaddy(url, port);
  const openOn = (device, link) => open(link, { ...device, ignoreHTTPSErrors: true });

  const host = await openOn(DESKTOP, url + signInPath(server));
  expect(await host.evaluate(() => isSecureContext)).toBe(protocol === 'https');
  await follow(host, 'Let guests sign up');
  await host.getByLabel("Event's name").fill('Open Night');
  await button(host, 'Open sign-up').click();
  const link = await scan(host, host.getByRole('img', { name: 'QR code' }));
  await button(host, 'Copy').click();
  await button(host, 'Copied').waitFor();
  await host
    .getByLabel('Group 1', { exact: true })
    .evaluate((field) =>
      field.addEventListener('paste', (event) => (window.pasted = event.clipboardData.getData('text'))),
    );
  await host.getByLabel('Group 1', { exact: true }).press('Control+V');
  expect(await host.evaluate(() => window.pasted)).toBe(link);

  const phones = [];
  for (const [name, group] of [
    ['Ann', 'Women'],
    ['Cy', 'Men'],
  ]) {
    const phone = await openOn(PHONE, link);
    await phone.getByLabel('Your name').fill(name);
    await phone.getByLabel('Email, phone or handle').fill(`@${name}`);
    await phone.getByRole('radio', { name: new RegExp(`^${group}`) }).check();
    await button(phone, 'Sign up').click();
    await follow(phone, 'Open your scorecard');
    phones.push(phone);
  }
  await host.getByText('1 of 12 Men').waitFor();
  await follow(host, 'Clock');
  await button(host, 'Seat the guests').click();
  await button(host, 'Start round 1').click();
  await answer(phones[0], 'Cy', 'Yes', 8);
  await saved(phones[0]);
  await phones[1].getByText('Ann').first().waitFor();
  await server.stop('SIGKILL');
  await answer(phones[1], 'Ann', 'Yes', 7);
  await server.start();
  await saved(phones[1]);
  await follow(host, 'Matches');
  await button(host, 'Close the evening').click();
  await confirm(host, 'Publish the matches');
  await phones[0].getByText('@Cy').waitFor();

  await follow(host, 'Matchmaker');
  await host.locator('input[type=file]').setInputFiles({
    name: 'large.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(manyEvents(2) + ' '.repeat(1_500_000)),
  });
  await host.waitForURL(/results\/u/);
  await host.getByRole('heading', { name: 'Your report' }).waitFor();
});

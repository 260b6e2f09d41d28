import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { button, confirm, expectSound, follow, PHONE, scan, testBrowser, textsOf } from '../support/browser.ts';
import { host as hostEvening, inGroups } from '../support/evening.ts';
import { lines } from '../support/files.ts';
import { answer, saved, wake } from '../support/phone.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';
import { mailOf } from '../support/stack-mail.ts';

const stack = await testStack({ withMail: true });
const { open, signedIn } = await testBrowser(stack);
const { inbox } = mailOf(stack);

async function signUp(link, name, group, seeks) {
  const phone = await open(link, PHONE);
  await phone.getByLabel('Your name').fill(name);
  await phone.getByLabel('Email, phone or handle').fill(`${name.split(' ')[0].toLowerCase()}@example.com`);
  await phone.getByRole('radio', { name: new RegExp(`^${group}`) }).check();
  await phone.getByRole('checkbox', { name: seeks, exact: true }).check();
  if (name === 'Ann Lee') await expectSound(phone, 'join');
  await button(phone, 'Sign up').click();
  await phone.getByRole('link', { name: 'Open your scorecard' }).waitFor();
  return phone;
}

test('an organiser with a key goes from an empty evening to mailed matches, through the join link alone', async () => {
  const deployer = await signedIn('/#/keys');
  await deployer.getByLabel("Organiser's name").fill('Olga');
  await button(deployer, 'Make a key').click();
  await button(deployer, 'Revoke: Olga').waitFor();
  await expectSound(deployer, 'keys');
  const key = await deployer.getByLabel('Key for Olga').inputValue();
  const host = await open('/');
  await host.getByLabel('Access token').fill(key);
  await host.keyboard.press('Enter');

  await follow(host, 'Let guests sign up');
  await host.getByLabel("Event's name").fill('Open Night');
  await host.getByLabel('Places in group 1').fill('1');
  await host.getByLabel(/choose which groups/).check();
  await host.getByLabel(/by email/).uncheck();
  await expectSound(host, 'new-sign-up');
  await button(host, 'Open sign-up').click();
  const link = await scan(host, host.getByRole('img', { name: 'QR code' }));
  const ann = await signUp(link, 'Ann Lee', 'Women', 'Men');
  const bea = await signUp(link, 'Bea Ott', 'Women', 'Men');
  const [cy] = await Promise.all([signUp(link, 'Cy Ho', 'Men', 'Women'), signUp(link, 'Dan Wu', 'Men', 'Women')]);
  await bea.getByText('You are on the waiting list').waitFor();
  await expect
    .poll(() => textsOf(host.locator('.balance li')), EVENTUALLY)
    .toEqual(['1 of 1 Women, 1 waiting', '2 of 12 Men']);
  await expectSound(host, 'sign-up');
  await button(host, 'Admit: Bea Ott').click();
  await expect.poll(async () => (await inbox('bea@example.com')).length, EVENTUALLY).toBe(1);

  await follow(host, 'Door');
  await host.getByText('Show the door link').click();
  const door = await open(await host.getByLabel('Door link').inputValue(), PHONE);
  await door.getByLabel('Find a name or badge').fill('lee');
  expect(await door.locator('.list li').count()).toBe(1);
  for (const name of ['Ann Lee', 'Bea Ott', 'Cy Ho']) {
    await button(door, `Check in: ${name}`).click();
    await button(door, `Has left: ${name}`).waitFor();
  }
  await expectSound(door, 'door');
  expect(await door.content()).not.toContain('cy@example.com');
  await button(door, 'Seat the guests').click();
  await door.getByText('Dan. A latecomer').waitFor();
  await button(door, 'Seat those who came').click();
  await button(door, 'Start round 1').click();
  await button(door, 'Pause').waitFor();
  await door.getByText('Round 1 of 2').waitFor();
  await button(door, 'Skip to round 2').click();
  await door.getByText('Round 2 of 2').waitFor();
  await button(door, 'Add a walk-in').click();
  await door.getByLabel('Name', { exact: true }).fill('Eli Ng');
  await door.getByLabel('Group', { exact: true }).selectOption('Men');
  await button(door, 'Add').click();
  expect(await scan(door, door.getByRole('img', { name: 'QR code' }))).toMatch(/\/card#\w+\.5\./);

  for (const [phone, other] of [
    [ann, 'Cy'],
    [cy, 'Ann'],
  ]) {
    await phone.reload();
    await follow(phone, 'Open your scorecard');
    await answer(phone, other, 'Yes', 8);
    await saved(phone);
  }
  await follow(host, 'Matches');
  await button(host, 'Close the evening').click();
  await confirm(host, 'Publish the matches');
  await host.getByText('The matches are published').waitFor();
  await wake(ann);
  await ann.getByRole('link', { name: 'cy@example.com' }).waitFor();

  await follow(host, 'Follow-up');
  await confirm(host, 'Send the results');
  await host.getByRole('region', { name: 'Results' }).getByText('3 sent, 1 with no email address').waitFor();
  await expectSound(host, 'mail');
  expect((await inbox('ann@example.com')).map(({ subject }) => subject)).toEqual([
    'Your scorecard for Open Night',
    'Your results from Open Night',
  ]);
});

test("a sign-up whose reply is lost is made once, in the phone's language, on a page as light as the card", async () => {
  const { body: evening } = await stack.send('POST', '/evenings', {
    name: 'Abend',
    signUp: { places: { Alle: 5 }, askAge: true },
  });
  const phone = await open(evening.joinLink, { ...PHONE, locale: 'de-AT' });
  let posts = 0;
  await phone.route('**/sign-ups', (route) =>
    route.request().method() === 'POST' && posts++ === 0 ? route.fetch().then(() => route.abort()) : route.continue(),
  );
  await phone.getByLabel('Dein Name').fill('Jö');
  await phone.getByLabel('E-Mail, Telefon').fill('@joe');
  await phone.getByLabel('Dein Alter').fill('41');
  await phone.getByLabel('Treffen ab Alter').fill('35');
  await button(phone, 'Anmelden').click();
  await phone.getByText('Du hast einen Platz').waitFor();
  expect((await stack.send('GET', `/evenings/${evening.id}`)).body.guests).toMatchObject([
    { name: 'Jö', age: 41, ages: [35, 120] },
  ]);
  expect(gzipSync(await (await fetch(`${stack.apiUrl}/join`)).text()).length).toBeLessThan(40_000);
});

test('the organiser sees what a change would do, takes the advice on length, and sets a deadline that cards show', async () => {
  const evening = await hostEvening(stack, inGroups({ women: ['Ann', 'Bea', 'Cat'], men: ['Dan', 'Eli', 'Fox'] }));
  await evening.send('PATCH', '', { add: [{ name: 'Gus', group: 'other' }] });
  const page = await signedIn(`/#/evenings/${evening.id}/rounds`);
  await page.getByText(/rounds give \d+% of the dates/).waitFor();
  await expectSound(page, 'rounds');
  await page.getByRole('button', { name: /^Stop after round/ }).click();
  await page.getByRole('dialog').getByText('No date moves.').first().waitFor();
  await expectSound(page, 'proposal');
  await button(page, 'Repair the plan').click();
  await expect.poll(async () => (await evening.send('GET')).body.mostRounds, EVENTUALLY).toBeLessThan(7);

  await follow(page, 'Follow-up');
  await page.getByLabel('Answers close at').fill('2999-03-07T12:00');
  await button(page, 'Save the deadline').click();
  await page.getByText('The evening closes itself on').waitFor();
  await (await open(evening.guests[0].link, PHONE)).getByText(/Answers close on \w+,? 7 March at 12:00/).waitFor();
});

test("a spreadsheet's guests are emailed from its page", async () => {
  const file = lines('rater,rated,decision,email', 'Al,Bea,yes,al@example.org', 'Bea,Al,yes,bea@example.org');
  const id = (await stack.send('POST', '/matchings', file)).headers.get('location').split('/')[2];
  const page = await signedIn(`/#/results/${id}`);
  await confirm(page, 'Email each guest');
  await page.getByText('2 sent').waitFor();
  expect((await inbox('al@example.org'))[0].body.text).toContain('bea@example.org');
});

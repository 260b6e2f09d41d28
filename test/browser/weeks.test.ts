import { afterAll, expect, test } from 'vitest';
import { button, confirm, downloadFrom, expectSound, follow, PHONE, testBrowser } from '../support/browser.ts';
import { keyIn } from '../support/client.ts';
import { host as hostEvening } from '../support/evening.ts';
import { shows, wake } from '../support/phone.ts';
import { machine } from '../support/server.ts';
import { mailingThrough, startSmtp } from '../support/smtp.ts';
import { EVENTUALLY } from '../support/stack.ts';

const smtp = await startSmtp();
afterAll(smtp.stop);
const server = await machine(afterAll).startServer(mailingThrough(smtp));
const { open, signedIn } = await testBrowser(server);

const ABOUT = 'Eight dates of five minutes, with a break for a drink.\nDoors open at seven. Come as you are.';

async function letterTo(address, subject) {
  const find = () => smtp.letters.find((letter) => letter.to === address && letter.subject.startsWith(subject));
  await expect.poll(find, EVENTUALLY).toBeDefined();
  return find();
}
const cardIn = ({ text }) => open(/http\S+card#\S+/.exec(text)[0], PHONE);

async function signUp(link, name) {
  const phone = await open(link, PHONE);
  await phone.getByLabel('Your name').fill(name);
  await phone.getByLabel('Your email address').fill(`${name.toLowerCase()}@example.com`);
  await phone.getByRole('radio', { name: /^Women/ }).check();
  await button(phone, 'Sign up').click();
  await phone.getByText('Check your email').waitFor();
  return phone;
}

async function keepApart(page, first, second) {
  await page.getByLabel('Keep', { exact: true }).selectOption(first);
  await page.getByLabel('Away from').selectOption(second);
  await button(page, 'Keep apart').click();
  return page.getByRole('dialog');
}

test('an evening is announced, fills, loses a guest, is moved, is cancelled, and is held again', async () => {
  const host = await signedIn();
  await follow(host, 'Let guests sign up');
  await host.getByLabel("Event's name").fill('Spring Social');
  await host.getByLabel("Event's date").fill('2099-03-06');
  await host.getByLabel('Starts at').fill('19:30');
  await host.getByLabel('Time zone').selectOption('Europe/London');
  await host.getByLabel('Venue and address').fill('The Corn Hall, 12 Market Street');
  await host.getByLabel('What guests should know').fill(ABOUT);
  await host.getByLabel('Places in group 1').fill('1');
  await button(host, 'Open sign-up').click();
  await shows(host.locator('.next-step'), 'Next: Share the join link 0 of 13 places are taken.');
  const link = await host.getByLabel('Join link').inputValue();

  // The link has been through a chat app.
  const visitor = await open(`${link}).`, PHONE);
  await visitor.getByText('The Corn Hall').waitFor();
  expect([await visitor.title(), await visitor.getByText('would like to meet').count()]).toEqual(['Spring Social', 0]);
  await expectSound(visitor, 'join-announced');
  await visitor.getByLabel('Your email address').fill('jo..x@example.com');
  await visitor.getByText("doesn't look like an email address").waitFor();

  await expectSound(await signUp(link, 'Ann'), 'join-check-mail');
  const ann = await cardIn(await letterTo('ann@example.com', 'Your scorecard'));
  expect((await downloadFrom(ann, button(ann, 'Add to my calendar'))).text).toContain('DTSTART:20990306T193000Z');
  await expectSound(ann, 'card-invited');
  await signUp(link, 'Bea');
  const bea = await cardIn(await letterTo('bea@example.com', 'You are on the waiting list'));
  await bea.getByText("You're on the waiting list").waitFor();
  await expectSound(bea, 'card-waiting');

  await confirm(ann, "I can't come");
  await button(ann, 'I can come after all').waitFor();
  await expectSound(ann, 'card-not-coming');
  await letterTo('bea@example.com', 'Your scorecard');

  await visitor.getByText('lost your link?').click();
  await visitor.getByLabel('The address that you signed up with').fill('bea@example.com');
  await button(visitor, 'Email me my link').click();
  await letterTo('bea@example.com', 'Your link');
  await expectSound(visitor, 'join-lost-link');

  await follow(host, 'Details');
  await host.getByLabel('Starts at').fill('20:00');
  await button(host, 'Save the details').click();
  expect((await letterTo('bea@example.com', 'A change')).text).toContain('20:00');
  await expectSound(host, 'details');
  await confirm(host, 'Cancel the evening');
  await letterTo('bea@example.com', 'Cancelled');
  await wake(bea);
  await bea.getByText('This evening is cancelled').waitFor();
  await expectSound(bea, 'card-cancelled');
  await visitor.reload();
  await visitor.getByText('This evening is cancelled').waitFor();
  await expectSound(visitor, 'join-cancelled');

  await follow(host, 'Hold this again');
  await host.getByLabel("Event's date").fill('2099-04-03');
  await button(host, 'Open sign-up').click();
  await host.getByText('Friday, 3 April 2099, 20:00').waitFor();
});

test('a pair who are kept apart by a standing rule stay so at the next evening, and others can be allowed again', async () => {
  const guests = ['Ann', 'Bo', 'Cy', 'Di'];
  const page = await signedIn(`/#/evenings/${(await hostEvening(server, guests)).id}/guests`);
  await button(await keepApart(page, 'Ann', 'Bo'), 'Keep apart').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const dialog = await keepApart(page, 'Cy', 'Di');
  await dialog.getByLabel('At all my evenings').uncheck();
  await expectSound(page, 'keep-apart');
  await button(dialog, 'Keep apart').click();
  await button(page, 'Allow again: Cy and Di').click();
  await button(page, 'Allow again: Cy and Di').waitFor({ state: 'detached' });
  expect((await hostEvening(server, guests)).apart.map((pair) => pair.sort())).toEqual([['Ann', 'Bo']]);

  await follow(page, 'Standing rules');
  await page.getByText('Two kept apart').waitFor();
  await expectSound(page, 'standing-rules');
});

test('two who are kept apart as they find their table are sent to others, and the round stays', async () => {
  const evening = await hostEvening(server, ['Gus', 'Hal', 'Ida', 'Jo']);
  const { first, second } = (await evening.send('PATCH', '', { round: 2 })).body.rounds[1][0];
  const page = await signedIn(`/#/evenings/${evening.id}/guests`);
  await button(await keepApart(page, first, second), 'Keep apart').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const { round, dates } = await evening.card(first);
  expect([round, dates.map(({ name }) => name)]).toEqual([2, expect.not.arrayContaining([second])]);
});

test('with no mail, one who signed up twice is merged in one click', async () => {
  const evening = await hostEvening(server, [], { signUp: { places: { All: 9 } } });
  for (const name of ['Sam Lee', 'Sam Lee']) await server.send('POST', '/sign-ups', { name }, keyIn(evening.joinLink));
  const page = await signedIn(`/#/evenings/${evening.id}/signup`, PHONE);
  await page.getByText('May have signed up twice').waitFor();
  await expectSound(page, 'duplicates');
  await button(page, 'Merge into this one: Sam Lee (2)').click();
  await shows(page.locator('.balance li'), '1 of 9 All');
});

test.each([
  ['a slash', (link) => link.replace('#', '/#')],
  ['an escaped #', (link) => link.replace('#', '%23')],
  ['a full stop', (link) => `${link}.`],
  ['a tracking code', (link) => `${link}?utm_source=x`],
])('a card opens from a link with %s', async (_, mangle) => {
  const evening = await hostEvening(server, ['Eve', 'Fay']);
  await shows((await open(mangle(evening.guests[0].link), PHONE)).locator('.who b'), 'Fay');
});

test('any other wrong link says what to do', async () => {
  const phone = await open('/cards', PHONE);
  expect(await phone.locator('main').innerText()).toMatch(/organiser/);
  await expectSound(phone, 'wrong-link');
});

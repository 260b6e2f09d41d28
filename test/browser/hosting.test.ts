import { expect, test } from 'vitest';
import {
  button,
  confirm,
  expectSound,
  follow,
  PHONE,
  PROJECTOR,
  printedBy,
  testBrowser,
  textsOf,
} from '../support/browser.ts';
import { host, inGroups, yes } from '../support/evening.ts';
import { example } from '../support/files.ts';
import { shows } from '../support/phone.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';

const stack = await testStack();
const { signedIn } = await testBrowser(stack);

const both = (evening, a, b, rating) =>
  Promise.all([evening.answer(a, b, yes(rating)), evening.answer(b, a, yes(rating))]);

test('a change whose reply is lost, and which is then throttled, is made once', async () => {
  const evening = await host(stack, ['Ann', 'Bo']);
  const page = await signedIn(`/#/evenings/${evening.id}/night`);
  const keys = [];
  await page.route(`**/evenings/${evening.id}`, async (route) => {
    if (route.request().method() !== 'PATCH') return route.continue();
    const tries = keys.push(route.request().headers()['idempotency-key']);
    if (tries === 1) return route.fetch().then(() => route.abort());
    return tries === 2 ? route.fulfill({ status: 503 }) : route.continue();
  });
  await page.getByText('Add a walk-in').click();
  await page.getByLabel('Name', { exact: true }).fill('Cy');
  await button(page, 'Add').click();
  await button(page, 'Repair the plan').click();
  await page.getByText('Cy is in.').waitFor();
  expect(keys).toEqual(Array(3).fill(expect.stringMatching(/^[\da-f]{32}$/)));
  expect(new Set(keys).size).toBe(1);
  expect((await evening.send('GET')).body.guests).toHaveLength(3);
});

test('answers and rounds arrive by the small poll, and the whole evening is read only when it has changed', async () => {
  const evening = await host(stack, ['Ann', 'Bo']);
  const page = await signedIn(`/#/evenings/${evening.id}/matches`);
  await page.getByText('Guests who have answered: 0 of 2.').waitFor();
  let wholeReads = 0;
  page.on('request', (request) => request.url().endsWith(evening.id) && wholeReads++);
  await evening.send('PATCH', '', { round: 1 });
  await evening.answer('Ann', 'Bo', yes(5));
  await shows(page.locator('.waiting li'), '2. Bo round 1');
  expect(wholeReads).toBe(0);
  await evening.send('PATCH', '', { absent: ['Bo'] });
  await page.getByText('2 guests (1 away)').waitFor();
  expect(wholeReads).toBe(1);
});

test('publishing counts the withheld yeses, and is refused if another device has closed again', async () => {
  const evening = await host(stack, ['Ann', 'Bo', 'Cy']);
  await both(evening, 'Ann', 'Bo', 9);
  await both(evening, 'Bo', 'Cy', 5);
  await evening.close();
  const page = await signedIn(`/#/evenings/${evening.id}`);
  await page.route('**/progress*', (route) => route.abort());
  await button(page, 'Publish the matches').click();
  expect(await page.getByRole('dialog').innerText()).toContain('1 mutual yes will be withheld.');
  await expectSound(page, 'publish');
  await evening.close('?matches=all');
  await button(page.getByRole('dialog'), 'Publish the matches').click();
  await page.getByText('closed with other choices').waitFor();
  expect((await evening.send('GET')).body.state).toBe('closed');
  await page.unrouteAll();
  await page.getByText('2 couples, 0 guests with nobody.').waitFor();
  await button(page, 'Publish the matches').click();
  expect(await page.getByRole('dialog').innerText()).toContain('No mutual yes is withheld');
});

test('after publishing, and from a phone, a guest can be mended, kept apart, given a new link and erased', async () => {
  const evening = await host(stack, ['Ann', 'Bo', 'Cy', 'Di'], { matches: 'all' });
  for (const name of ['Bo', 'Cy', 'Di']) await both(evening, 'Ann', name, 7);
  await evening.close();
  await evening.send('POST', '/publish');
  const annIsTold = (...contacts) =>
    expect
      .poll(async () => (await evening.card('Ann')).matches.map(({ contact }) => contact).sort(), EVENTUALLY)
      .toEqual(contacts);
  const page = await signedIn(`/#/evenings/${evening.id}/guests`, PHONE);

  await button(page, 'Edit or print: Bo').click();
  await page.getByLabel('Email or phone').fill('mended@example.com');
  await expectSound(page, 'guest');
  await button(page, 'Save').click();
  await annIsTold('Cy@example.com', 'Di@example.com', 'mended@example.com');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByLabel('Keep', { exact: true }).selectOption('Ann');
  await page.getByLabel('Away from').selectOption('Cy');
  await button(page, 'Keep apart').click();
  await page.getByLabel('At all my evenings').uncheck();
  await button(page.getByRole('dialog'), 'Keep apart').click();
  await annIsTold('Di@example.com', 'mended@example.com');
  await button(page, 'Edit or print: Di').click();
  await Promise.all([page.waitForResponse((own) => own.request().method() === 'PATCH'), confirm(page, 'Erase guest')]);
  await annIsTold('mended@example.com');
  await button(page, 'Edit or print: Ann').click();
  await confirm(page, 'Replace link');
  await expect.poll(async () => (await evening.as('Ann', 'GET')).status, EVENTUALLY).toBe(401);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await expectSound(page, 'guests');
});

test("a draft goes to the organiser's address for a guest, and holds only what their card does now", async () => {
  const people = ['Ann Lee', 'Bo Ek', 'Cy Ho'].map((name) => ({ name, contact: `${name.split(' ')[0]}@example.com` }));
  const evening = await host(stack, people, { matches: 'all', firstNames: true, language: 'de', kind: 'friends' });
  await both(evening, 'Ann Lee', 'Bo Ek', 5);
  await both(evening, 'Ann Lee', 'Cy Ho', 9);
  await evening.as('Ann Lee', 'PATCH', { contact: 'shared@example.com' });
  await evening.as('Bo Ek', 'PATCH', { contact: '@bo' });
  await evening.close();
  await evening.send('POST', '/publish');
  const page = await signedIn(`/#/evenings/${evening.id}`);
  const slips = await printedBy(page, 'Print a slip for each guest', (paper) =>
    textsOf(paper.locator('[lang=de] .slip')),
  );
  expect(slips[0]).toBe(
    'Spring Social Hallo Ann Lee, Danke, dass du da warst. Du hast 2 neue Freundschaften: Unser erster Vorschlag für dich Cy Cy@example.com Bo @bo',
  );
  expect(await page.locator('.report .event').innerText()).toContain('Further friendships');
  expect(await page.locator('.report .event').innerText()).not.toMatch(/couple/i);

  await page.getByText('Send a message to each of 3 guests').click();
  await button(page, 'Write to Ann Lee').click();
  const draft = async () =>
    decodeURIComponent(await page.getByRole('link', { name: 'Email Ann Lee' }).getAttribute('href'));
  expect(await draft()).toMatch(
    /^mailto:Ann@example.com\?subject=Dein Ergebnis: Spring Social&body=Hallo Ann,.*\nCy \(Cy@example.com\).*\nBo \(@bo\)$/s,
  );
  await expectSound(page, 'draft');
  await evening.send('PATCH', '', { apart: [['Ann Lee', 'Cy Ho']] });
  await expect.poll(draft, EVENTUALLY).not.toContain('Cy');
});

test('the page proposes every mutual yes for its own file, once, and leaves one from a program alone', async () => {
  const form = example('yes-or-no.csv');
  const page = await signedIn();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'form.csv', mimeType: 'text/csv', buffer: Buffer.from(form) });
  await page.getByRole('radio', { name: 'Every mutual yes', checked: true }).waitFor();
  await Promise.all([
    page.waitForResponse((own) => own.request().method() === 'PATCH'),
    page.getByLabel('One best match').check(),
  ]);
  await page.reload();
  await page.getByRole('radio', { name: 'One best match', checked: true }).waitFor();

  const id = (await stack.send('POST', '/matchings', form)).headers.get('location').split('/').at(-1);
  await page.goto('about:blank');
  await page.goto(`${stack.apiUrl}/#/results/${id}`);
  await page.getByRole('radio', { name: 'One best match', checked: true }).waitFor();
  expect((await stack.send('GET', `/matchings/${id}/status`)).body.options).not.toHaveProperty('matches');
});

test('a paper scorecard is printed, and typed in from the keyboard', async () => {
  const evening = await host(stack, inGroups({ women: ['Ann Lee'], men: ['Bo Ek', 'Cy Ho', 'Di Wu', 'Ed Ng'] }), {
    firstNames: true,
  });
  const { dates } = await evening.card('Ann Lee');
  await evening.answer('Ann Lee', evening.guests[dates[2].badge - 1].name, yes(4));
  await evening.send('PATCH', '', { round: 3 });
  const page = await signedIn(`/#/evenings/${evening.id}/paper`);
  await page.getByLabel('Whose scorecard').selectOption('1');
  const rows = await printedBy(page, 'Print their scorecard', (paper) => textsOf(paper.locator('tbody tr')));
  expect(rows.filter(Boolean)).toEqual(
    dates.map(({ round, table, badge, name }) => `${round} ${table} ${badge}. ${name}`),
  );

  await page.getByRole('group', { name: dates[0].name, exact: true }).getByLabel('Blank').focus();
  await page.keyboard.type('y10\nn\nb');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('\n\n');
  await page.getByText('Saved 3 answers for Ann Lee.').waitFor();
  expect((await evening.card('Ann Lee')).dates).toEqual([
    { ...dates[0], ...yes(10) },
    { ...dates[1], decision: 'no' },
    dates[2],
    dates[3],
  ]);
  await expectSound(page, 'paper');
});

test.each([24, 60, 130])('the projector fits %i guests on its screen, in turns if it must', async (count) => {
  const names = ['Alexandra', 'Bo', 'Chidi', 'Dolores', 'Emre', 'Fatima', 'Gus', 'Hiroshi', 'Ingrid', 'Jean-Pierre'];
  const guests = Array.from(
    { length: count },
    (_, index) => `${names[index % 10]} ${String.fromCharCode(65 + index / 10)}x`,
  );
  const evening = await host(stack, guests, { firstNames: true, rounds: 8, accent: '#0b7285' });
  await evening.send('PATCH', '', { round: 2, timer: 'start' });
  const page = await signedIn(`/#/evenings/${evening.id}/night`, PROJECTOR);
  await follow(page, 'Open the projector');
  await page.locator('.projector').waitFor();
  await expectSound(page, `projector-${count}`);
  const cutShort = await page
    .locator('.pair bdi')
    .evaluateAll((all) => all.filter((own) => own.scrollWidth > own.clientWidth).length);
  expect([cutShort, await page.evaluate(() => document.documentElement.scrollHeight)]).toEqual([0, 1080]);
  await shows(page.locator('.tables .number').last(), String(count / 2));
});

test("the night's screens fit an organiser's phone", async () => {
  const evening = await host(stack, ['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  const page = await signedIn(`/#/evenings/${evening.id}/night`, PHONE);
  await button(page, 'Seat the guests').click();
  await button(page, 'Start round 1').click();
  await button(page, 'Pause').waitFor();
  await button(page, 'Skip to round 2').click();
  await page.getByText('Round 2 of 5').waitFor();
  await expectSound(page, 'night');
  await button(page, 'Back to round 1').click();
  await page.getByText('Round 1 of 5').waitFor();
  await follow(page, 'Paper');
  await page.getByLabel('Whose scorecard').selectOption('2');
  await button(page, 'Save the answers').waitFor();
  await expectSound(page, 'paper');
});

import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { button, expectSound, PHONE, testBrowser, textsOf } from '../support/browser.ts';
import { host, yes } from '../support/evening.ts';
import { latch } from '../support/latch.ts';
import { answer, formAbout, leftOn, loseSignal, row, saved, shows, wake } from '../support/phone.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';

const stack = await testStack();
const { open } = await testBrowser(stack);

const DAN = '<b>Dan</b>';

/** An evening, and the phone of its first guest, who is Ann. */
async function annAt(others = [DAN], settings = {}, device = PHONE) {
  const evening = await host(stack, ['Ann', ...others], settings);
  const phone = await open(evening.guests[0].link, device);
  await phone.locator('.saved').waitFor();
  return { evening, phone, stored: async () => (await evening.card('Ann')).dates[0] };
}

async function publish(evening, phone) {
  await evening.close();
  await evening.send('POST', '/publish');
  await wake(phone);
}

test('an unsent answer outlasts a reload, and is tried until it is saved', async () => {
  const { phone, stored } = await annAt();
  let refusals = 0;
  await phone.context().route('**/scorecard/*', (route) => route.fulfill({ status: 429 }).then(() => refusals++));
  await answer(phone, DAN, 'Yes', 7);
  await phone.reload();
  await expect.poll(() => refusals, EVENTUALLY).toBeGreaterThan(3);
  expect(await stored()).not.toHaveProperty('decision');
  await phone.context().unrouteAll();
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'yes', rating: 7 });
});

test('a change of mind while an answer is on its way is the one that stays, and an answer can be cleared', async () => {
  const { phone, stored } = await annAt();
  const release = latch();
  await phone.context().route('**/scorecard/*', (route) => release.promise.then(() => route.continue()));
  await answer(phone, DAN, 'Yes');
  await answer(phone, DAN, 'No');
  release.resolve();
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'no' });
  await button(phone, 'Clear my answer').tap();
  await saved(phone);
  expect(await stored()).not.toHaveProperty('decision');
  expect(await phone.locator(':checked').count()).toBe(0);
});

test('a yes that closing overtook is shown as not saved, and is sent if the evening reopens', async () => {
  const { evening, phone, stored } = await annAt();
  await loseSignal(phone);
  await answer(phone, DAN, 'Yes');
  await evening.send('POST', '/close');
  await phone.context().setOffline(false);
  expect(await phone.getByRole('alert').innerText()).toContain("1 answer couldn't be saved");
  expect(await textsOf(phone.locator('.said'))).toEqual(['Too late, so not a yes']);
  await evening.send('PATCH', '', { reopen: true });
  await phone.reload();
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'yes' });
});

test('a no that comes too late still takes back the yes that it replaced', async () => {
  const { evening, phone } = await annAt();
  await evening.answer(DAN, 'Ann', yes(9));
  await answer(phone, DAN, 'Yes', 9);
  await saved(phone);
  await loseSignal(phone);
  await answer(phone, DAN, 'No');
  await publish(evening, phone);
  expect((await evening.card(DAN)).matches).toHaveLength(1);
  await phone.context().setOffline(false);
  await expect.poll(async () => (await evening.card(DAN)).matches, EVENTUALLY).toEqual([]);
});

test('with no signal all night, later dates can be answered, and each is sent once its round has begun', async () => {
  const { evening, phone } = await annAt(['Bo', 'Cy', 'Di']);
  const decisions = async () => (await evening.card('Ann')).dates.map(({ decision }) => decision);
  await evening.send('PATCH', '', { round: 1 });
  await phone.getByText('Round 1 of 3').waitFor();
  await loseSignal(phone);
  await phone.getByText('No signal.').waitFor();
  for (const { name } of (await evening.card('Ann')).dates) await answer(phone, name, 'Friend');
  await evening.send('PATCH', '', { round: 2 });
  await phone.context().setOffline(false);
  await expect.poll(decisions, EVENTUALLY).toEqual(['friend', 'friend', undefined]);
  await evening.send('PATCH', '', { round: 3 });
  await expect.poll(decisions, EVENTUALLY).toEqual(['friend', 'friend', 'friend']);
});

test('an answer that is left open is folded away while the next date sits opposite', async () => {
  const { evening, phone } = await annAt(['Bo', 'Cy', 'Di']);
  await phone.clock.install();
  await evening.send('PATCH', '', { round: 2 });
  await phone.locator('.asked').getByLabel('Yes').tap();
  await saved(phone);
  await expect
    .poll(() => phone.clock.fastForward(21_000).then(() => phone.locator('.asked').count()), EVENTUALLY)
    .toBe(0);
  expect(await phone.locator('main').innerText()).toContain('Answered');
});

test('a guest who rests is told when they are back, and a phone with a wrong clock counts down with the room', async () => {
  const evening = await host(stack, ['Ann', 'Bo', 'Cy']);
  const resting = evening.guests.find(({ name }) => !Object.values(evening.rounds[0][0]).includes(name));
  await evening.send('PATCH', '', { round: 1, minutes: 60, timer: 'start' });
  const phone = await open('/card', PHONE);
  await phone.clock.setSystemTime('2001-01-01');
  await phone.goto(stack.apiUrl + resting.link);
  await shows(
    phone.locator('.now'),
    expect.stringMatching(/^5\d:\d\d Round 1 of 3 A rest for you You're back in round 2, at table 1\.$/),
  );
  await expectSound(phone, 'card-rest');
});

test('what the last release left on a phone opens with no signal, and its unsent answer is sent', async () => {
  const { evening, phone, stored } = await annAt();
  const card = {
    name: 'Ann',
    evening: 'Old',
    badge: 1,
    state: 'open',
    dates: [{ round: 1, table: 1, badge: 2, name: 'Dan' }],
  };
  const old = JSON.stringify({ card, unsent: { 2: { decision: 'friend' } } });
  await loseSignal(phone);
  await phone.evaluate(([key, value]) => localStorage.setItem(key, value), [`matchmaker-card-${evening.id}.1`, old]);
  await phone.reload();
  await shows(row(phone, 'Dan'), '2 Dan Round 1 · Table 1 Friend Not saved yet');
  await phone.context().setOffline(false);
  await saved(phone);
  expect(await stored()).toMatchObject({ decision: 'friend' });
});

test("a replaced link doesn't take the new one's notes with it, and an erased guest's phone is emptied", async () => {
  const { evening, phone } = await annAt(['Bo', 'Cy']);
  await (await formAbout(phone, 'Bo')).getByLabel('Private note').fill('Green scarf');
  await loseSignal(phone);
  const { link } = (await evening.send('PATCH', '', { newLink: 'Ann' })).body.guests[0];
  const visit = async (address) => {
    await phone.goto('about:blank');
    await phone.context().setOffline(false);
    await phone.goto(stack.apiUrl + address);
  };
  await visit(link);
  await saved(phone);
  await visit(evening.guests[0].link);
  await phone.getByText("This link doesn't open a card").waitFor();
  await visit(link);
  await phone.getByText('Green scarf').waitFor();
  await evening.send('PATCH', '', { remove: ['Ann'] });
  await phone.getByText("This link doesn't open a card").waitFor();
  expect(await leftOn(phone)).toEqual([]);
});

test('one match each is stated up front, and a guest with a withheld yes is not told that nobody said yes', async () => {
  const { evening, phone } = await annAt(['Bo', 'Cy']);
  expect(await phone.locator('.rule').innerText()).toContain('Each guest gets one match at most');
  for (const [a, b, rating] of [
    ['Ann', 'Bo', 5],
    ['Bo', 'Cy', 9],
  ])
    await Promise.all([evening.answer(a, b, yes(rating)), evening.answer(b, a, yes(rating))]);
  await publish(evening, phone);
  await phone.getByText("That doesn't mean that nobody said yes to you.").waitFor();
});

test('a no-show is not thanked for coming', async () => {
  const { evening, phone } = await annAt(['Bo', 'Cy']);
  await evening.send('PATCH', '', { absent: ['Ann'] });
  await phone.getByText("You're marked as not here").waitFor();
  await publish(evening, phone);
  await shows(phone.locator('.news h2'), 'We missed you');
  expect(await phone.locator('main').innerText()).not.toContain('Thank you');
});

test('a friend-making night has its own question and news, in any accent, and a guest may share only a name', async () => {
  const { evening, phone } = await annAt(['Bo'], { kind: 'friends', matches: 'all', accent: '#ffee00' });
  await answer(phone, 'Bo', 'Yes');
  expect(await textsOf(phone.locator('fieldset').first())).toEqual(['Would you like to stay in touch with Bo? Yes No']);
  await button(phone, 'Choose what to share').tap();
  await phone.getByLabel('Only my name').check();
  await button(phone, 'Save').tap();
  await phone.getByRole('dialog').waitFor({ state: 'detached' });
  await expectSound(phone, 'card-friends');
  await evening.answer('Bo', 'Ann', yes());
  await publish(evening, phone);
  await shows(phone.locator('.news h2'), 'You have a new friend');
  expect(await phone.locator('body').innerText()).not.toMatch(/match|date/i);
  expect((await evening.card('Bo')).matches).toEqual([{ badge: 1, name: 'Ann' }]);
  await expectSound(phone, 'card-friends-published');
});

test.each([
  ['de-AT', 'de', 'Möchtest du Bo wiedersehen?'],
  ['es-MX', 'es', '¿Te gustaría volver a ver a Bo?'],
  ['nl', 'fr', 'Aimeriez-vous revoir Bo ?'],
])('at a French evening, a phone in %s gets its card in %s', async (locale, language, question) => {
  const { evening, phone } = await annAt(['Bo'], { language: 'fr', keepDays: 90 }, { ...PHONE, locale });
  await evening.send('PATCH', '', { round: 1, breakMinutes: 5 });
  await shows(phone.locator('.asked legend').first(), question);
  expect(await phone.locator('html').getAttribute('lang')).toBe(language);
  await phone.getByRole('radio').first().tap();
  await phone.locator('.sending.saved').waitFor();
  await expectSound(phone, `card-${language}`);
});

test('the card is under 40 KB compressed', async () => {
  const parts = await Promise.all(
    ['/card', '/card?worker'].map(async (path) => (await fetch(stack.apiUrl + path)).text()),
  );
  expect(gzipSync(parts.join('')).length).toBeLessThan(40_000);
});

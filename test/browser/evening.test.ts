import { expect, test } from 'vitest';
import {
  button,
  confirm,
  downloadFrom,
  expectSound,
  follow,
  PHONE,
  PROJECTOR,
  printedBy,
  scan,
  testBrowser,
  textsOf,
} from '../support/browser.ts';
import { lines } from '../support/files.ts';
import { answer, formAbout, leftOn, loseSignal, row, saved, shows, wake } from '../support/phone.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';

const stack = await testStack();
const { open, signedIn } = await testBrowser(stack);

const guestLine = (group) => (name) => `${name}, ${name.split(' ')[0].toLowerCase()}@example.com, ${group}`;
const GUEST_LIST = lines(
  'Name, Email, Group',
  ...['Ann Lee', 'Bea Novak', 'Cat Ruiz'].map(guestLine('women')),
  ...['Dan Okafor', 'Eli Stone', 'Fox Weber'].map(guestLine('men')),
);
const SURNAMES = /Lee|Novak|Ruiz|Okafor|Stone|Weber|Park/;

/** A round lasts a minute at the least, so this moves its end to now, in the two objects that hold it. */
async function runOutOfTime(id) {
  for (const key of [`evenings/${id}/plan.json`, `evenings/${id}/board.json`]) {
    const stored = JSON.parse(await stack.services.get(key));
    await stack.put(key, JSON.stringify({ ...stored, timer: { ...stored.timer, endsAt: Date.now() } }));
  }
}

test('a whole night, with a laptop, a projector and three phones', async () => {
  const host = await signedIn();
  await follow(host, 'Plan an evening');
  await host.getByLabel('Paste or type your guests').fill(GUEST_LIST);
  await button(host, 'Read the list').click();
  await host.getByText('Found 6 guests, 6 with a contact.').waitFor();
  await host.getByLabel("Event's name").fill('Spring Social');
  await host.getByLabel("Event's date").fill('2099-03-06');
  await expectSound(host, 'new-evening');
  await button(host, 'Plan the rounds').click();

  // The page proposes every mutual yes, first names and 90 days.
  const badges = await printedBy(host, 'Print badges', (paper) => textsOf(paper.locator('.slip')));
  const id = host.url().split('/').at(-1);
  const stored = async () => (await stack.send('GET', `/evenings/${id}`)).body;
  expect(await stored()).toMatchObject({ matches: 'all', firstNames: true, keepDays: 90 });
  expect(badges[0]).toMatch(/^Spring Social, 6 March 2099 1 Ann( Round \d Table 1){3}$/);
  const links = await printedBy(host, 'Print private slips', async (paper) => {
    const scanned = [];
    for (const code of await paper.locator('svg').all()) scanned.push(await scan(host, code));
    return scanned;
  });
  const merge = await downloadFrom(host, button(host, 'Links for a mail merge'));
  expect(merge.text.match(/http\S+/g)).toEqual(links);
  await expectSound(host, 'guests');

  // Ann meets `first` and then `second`, and each of them has a phone.
  const { guests, rounds } = await stored();
  const [first, second, third] = rounds.map((meetings) => {
    const { name, badge, contact, link } = guests.find((guest) => guest.name === meetings[0].second);
    return { name: name.split(' ')[0], badge, contact, link };
  });
  const [ann, his, other] = await Promise.all([links[0], first.link, second.link].map((link) => open(link, PHONE)));
  const projector = await signedIn(`/#/evenings/${id}/projector`, PROJECTOR);
  await shows(ann.locator('.now'), `Welcome · Next: round 1 Table 1 with ${first.name} ${first.badge}`);
  expect(await ann.locator('.rule').innerText()).toContain('Whenever you both say yes');
  expect(await ann.locator('footer').innerText()).toContain('erased on or soon after 4 June 2099');
  expect(await ann.locator('body').innerText()).not.toMatch(SURNAMES);
  await expectSound(ann, 'card-before');

  // Round 1 is started on the laptop, and reaches the other screens by itself.
  await follow(host, 'Clock');
  await button(host, 'Seat the guests').click();
  await projector.getByText('Find your table').waitFor();
  await ann.getByText('Find your table').waitFor();
  await expectSound(ann, 'card-find-table');
  await button(host, 'Start round 1').click();
  await shows(projector.locator('.round-heading h2'), 'Round 1 of 3');
  await shows(ann.locator('.round-line'), 'Round 1 of 3');
  await expectSound(projector, 'projector');
  await button(projector, 'Pause').click();
  await shows(ann.locator('.round-line'), 'Round 1 of 3 · Paused');
  await button(host, 'Resume').waitFor();
  const paused = await projector.getByRole('timer').innerText();
  expect(paused).toMatch(/^[1-4]:\d\d$/);
  for (const screen of [ann, host]) await shows(screen.getByRole('timer'), paused);
  await button(host, 'Resume').click();
  await shows(his.locator('.round-line'), 'Round 1 of 3');
  await (await formAbout(ann, second.name)).getByText('You can answer once this round has begun').waitFor();
  await button(ann, 'Done').tap();

  // When time is up, the room sees the next tables, and each card asks about the date that has ended.
  const firstTables = await textsOf(projector.locator('.tables li'));
  await runOutOfTime(id);
  await shows(projector.locator('.round-heading h2'), "Time's up");
  expect(await textsOf(projector.locator('.tables li'))).toContain(`1 Ann ${second.name}`);
  await shows(ann.locator('.now'), `Time's up · Next: round 2 Table 1 with ${second.name} ${second.badge}`);
  await ann.locator('.asked').getByText(`Would you like to see ${first.name} again?`).waitFor();
  await answer(ann, first.name, 'Yes', 6);
  await ann.getByLabel('Private note').fill('Green scarf');
  await saved(ann);
  await expectSound(ann, 'card-asking');
  await button(ann, 'Done').tap();

  // One phone has no signal, even through a reload.
  await his.locator('.asked').waitFor();
  await loseSignal(his);
  await answer(his, 'Ann', 'Yes', 8);
  await his.reload();
  await his.getByText('No signal. 1 change kept on this phone.').waitFor();
  expect(await row(his, 'Ann').innerText()).toContain('Not saved yet');
  await expectSound(his, 'card-offline');
  await his.context().setOffline(false);
  await saved(his);

  // A break, and then round 2 from the projector. A walk-in changes neither round that has begun.
  await button(host, 'Start a break').click();
  await shows(projector.locator('.round-heading h2'), 'Break');
  await shows(ann.locator('.round-line'), 'Break · Next: round 2');
  await expectSound(projector, 'projector-break');
  await button(projector, 'Start round 2').click();
  await button(projector, 'Pause').waitFor();
  const secondTables = await textsOf(projector.locator('.tables li'));
  expect(secondTables).not.toEqual(firstTables);
  await host.getByText('Add a walk-in').click();
  await host.getByLabel('Name', { exact: true }).fill('Gus Park');
  await host.getByLabel('Group', { exact: true }).fill('men');
  await button(host, 'Add').click();
  await button(host, 'Repair the plan').click();
  await button(host, 'Show QR code: Gus Park').click();
  expect(await scan(host, host.getByRole('img', { name: 'QR code' }))).toBe(
    stack.apiUrl + (await stored()).guests[6].link,
  );
  await expectSound(host, 'walk-in');
  await button(host, 'Close').click();
  await projector.getByText('No table this round?').waitFor();
  for (const screen of [host, projector]) expect(await textsOf(screen.locator('.tables li'))).toEqual(secondTables);
  expect(await projector.locator('body').innerText()).not.toMatch(new RegExp(`Gus|${SURNAMES.source}`));
  await expectSound(host, 'night');

  // While Ann sits with her next date, her phone doesn't show what she said about the last.
  await shows(ann.locator('.round-line'), expect.stringMatching(/^Round 2 of/));
  expect(await ann.locator('main').innerText()).not.toMatch(/Yes|Green scarf/);
  await expectSound(ann, 'card-round');
  await runOutOfTime(id);
  for (const phone of [ann, other]) await phone.getByText("Time's up").waitFor();
  await answer(ann, second.name, 'Yes', 9);
  await answer(other, 'Ann', 'Yes', 9);
  await button(other, 'Choose what to share').tap();
  await other.getByLabel('Something else').check();
  await other.getByLabel('Email, phone or handle').fill('+44 7700 900123');
  await expectSound(other, 'card-sharing');
  await button(other, 'Save').tap();
  await other.getByRole('dialog').waitFor({ state: 'detached' });
  await Promise.all([ann, other].map(saved));

  // The evening stops early, and the rounds that were never played are held against nobody.
  await follow(host, 'Matches');
  await shows(host.locator('.waiting li', { hasText: 'Ann' }));
  expect(await host.locator('.waiting').innerText()).not.toMatch(/Gus|round.*3/);
  await button(host, 'Close the evening').click();
  await host.locator('fieldset:enabled[aria-label=Review]').waitFor();
  await expectSound(host, 'review');
  await ann.getByText('Answers are closed').waitFor();
  expect(await ann.content()).not.toContain('@example.com');
  await confirm(host, 'Publish the matches');
  await projector.getByText('Your results are on your scorecard.').waitFor();
  await expectSound(projector, 'projector-published');

  // The best matching's partner comes first, and each contact can be tapped.
  await Promise.all([ann, his, other].map(wake));
  await shows(
    ann.locator('.people li'),
    `Your first introduction ${second.name} Take back +44 7700 900123`,
    `${first.name} Take back Green scarf ${first.contact}`,
  );
  expect(await ann.locator('.contact a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'tel:+447700900123',
    `mailto:${first.contact}`,
  ]);
  expect(await ann.locator('.results').innerText()).not.toContain(third.name);
  await expectSound(ann, 'card-published');
  expect(await stack.contents()).not.toContain('Green scarf');

  // Ann takes one match back, and the other erases himself.
  await shows(his.locator('.contact'), 'ann@example.com');
  await button(ann, `Take back: ${first.name}`).tap();
  await ann.getByText('may already have seen or saved your contact').waitFor();
  await button(ann.getByRole('dialog'), 'Take back').tap();
  await expect.poll(() => wake(his).then(() => his.content()), EVENTUALLY).not.toContain('ann@example.com');
  await expectSound(his, 'card-no-match');
  await confirm(other, 'Erase me');
  await other.getByText('You have been erased').waitFor();
  await expect.poll(() => leftOn(other), EVENTUALLY).toEqual([]);
  await expect.poll(() => host.locator('.lead').innerText(), EVENTUALLY).toContain('6 guests');

  await follow(host, 'Details');
  await confirm(host, 'Delete', 'Spring Social');
  await host.getByRole('heading', { name: 'Who matched?' }).waitFor();
  expect(await stack.contents()).not.toMatch(/Ann|Spring Social/);
  await ann.reload();
  await ann.getByText("This link doesn't open a card").waitFor();
  expect(await leftOn(ann)).toEqual([]);
});

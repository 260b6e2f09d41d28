import { beforeEach, describe, expect, test } from 'vitest';
import { OUTPUTS } from '../../lambda/output/formats.ts';
import { read, solve, write } from '../../lib/index.ts';
import {
  button,
  confirm,
  DESKTOP,
  downloadFrom,
  expectSound,
  PHONE,
  printedBy,
  testBrowser,
  textsOf,
} from '../support/browser.ts';
import { couplesOf, example, lines, manyEvents, oneCouple, SAMPLE, workbook } from '../support/files.ts';
import { latch } from '../support/latch.ts';
import { EVENTUALLY, testStack } from '../support/stack.ts';
import { s3Error } from '../support/wiretap.ts';

const stack = await testStack();
const { open, signedIn, withCors, mishaps } = await testBrowser(stack);
beforeEach(() => stack.empty());

const EXAMPLE_COUPLE = 'Arjun 9 Inés 9 9';
const TWO_FORMS = {
  'Blue cards.csv': lines(
    'Moi,Vis-à-vis,Étincelle,Courriel',
    'Tom Baker,Ann,9,tom@example.com',
    'Tom Baker,Bea,4,tom@example.com',
    'Raj,Ann,6,raj@example.com',
    'Raj,Bea,7,raj@example.com',
    'Sam,Ann,2,sam@example.com',
    'Sam,Bea,3,sam@example.com',
  ),
  'Red cards.csv': lines(
    'Ich,Gegenüber,Funke,Post',
    'Ann,tommy,10,ann@example.com',
    'Ann,Raj,5,ann@example.com',
    'Ann,Sam,2,ann@example.com',
    'Bea,Tom Baker,6,bea@example.com',
    'Bea,Raj,8,bea@example.com',
    'Bea,Sam,3,bea@example.com',
  ),
};

async function choose(page, files) {
  const named = files.constructor === Object ? files : { 'night.csv': files };
  const chosen = Object.entries(named).map(([name, file]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(file),
  }));
  await page.locator('input[type=file]').setInputFiles(chosen);
}
const settled = (page) => page.locator('.steps[aria-busy=false]').waitFor();
const standing = (page) => page.locator('.standing [role=status]').innerText();
const home = (page) => page.getByRole('link', { name: 'Matchmaker' }).click();

async function couples(page) {
  await settled(page);
  return textsOf(page.locator('.report .couples tbody tr'));
}

async function opened(files, device = DESKTOP) {
  const page = await signedIn('/', device);
  await choose(page, files);
  await settled(page);
  return page;
}

test.each([
  ['a desktop', DESKTOP],
  ['a phone', PHONE],
])('on %s, two odd forms and a nickname become couples and slips', async (_, device) => {
  const page = await opened(TWO_FORMS, device);
  expect(await standing(page)).toBe('Answer 1 question before you send anything.');
  expect(await button(page, 'Print a slip for each guest').count()).toBe(0);
  expect(await page.locator('.preview').count()).toBe(2);
  await expectSound(page, 'doubt');

  await button(page, 'Tom Baker').click();
  const right = ['Raj 7 Bea 8 7', 'Tom Baker 9 Ann 10 9'];
  expect((await couples(page)).sort()).toEqual(right);
  expect(await standing(page)).toContain('Ready to send');

  await page.getByLabel("Event's name").fill('Spring Social');
  await page.getByLabel("Event's date").fill('2026-03-06');
  await settled(page);
  const slips = await printedBy(page, 'Print a slip for each guest', (paper) => textsOf(paper.locator('.slip')));
  expect(await page.title()).toBe('Spring Social 2026-03-06 slips');
  expect(slips).toHaveLength(5);
  expect(slips[0]).toBe(
    'Spring Social, 6 March 2026 Dear Ann, Thank you for coming. You have a match: Tom Baker tom@example.com',
  );
  expect(slips[3]).toMatch(/Dear Sam, .* love to see you again\.$/);

  await page.reload();
  expect((await couples(page)).sort()).toEqual(right);
  await page.getByText('Send a message to each').click();
  await expectSound(page, 'ready');
  expect(await stack.keys('requests/')).toHaveLength(1);

  await page.goBack();
  await page.getByRole('link', { name: 'Spring Social' }).waitFor();
  await expectSound(page, 'home');
  await confirm(page, 'Delete', 'Spring Social');
  await page.getByRole('heading', { name: 'Earlier results' }).waitFor({ state: 'detached' });
  expect(await stack.keys('re')).toEqual([]);
  await page.goForward();
  await page.getByRole('heading', { name: 'No result here' }).waitFor();
});

describe('the token', () => {
  test('is caught at once if it is wrong, is kept if it is right, and can be forgotten', async () => {
    const page = await open('/');
    await page.getByLabel('Access token').fill('wrong');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').innerText()).toContain("wasn't accepted");
    await expectSound(page, 'sign-in');
    await page.getByLabel('Access token').fill(` ${stack.token}\u200b`);
    await page.keyboard.press('Enter');
    await button(page, 'Try an example').click();
    await settled(page);
    await page.reload();
    expect((await couples(page))[0]).toBe(EXAMPLE_COUPLE);
    await button(page, 'Sign out').click();
    await page.getByLabel('Access token').waitFor();
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });
});

describe('a file', () => {
  test('can be dropped with another, and both are read', async () => {
    const page = await signedIn();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      for (const row of ['Al,Bea,6', 'Bea,Al,10'])
        transfer.items.add(new File([`rater,rated,rating\n${row}`], 'a.csv'));
      return transfer;
    });
    await page.dispatchEvent('.drop', 'drop', { dataTransfer });
    expect(await couples(page)).toEqual(['Al 6 Bea 10 6']);
  });

  test('can be pasted into the box, or anywhere', async () => {
    const page = await signedIn();
    await page.getByText('Paste cells instead').click();
    await page.getByLabel('Cells copied').fill(oneCouple(7).replaceAll(',', '\t'));
    await button(page, 'Find the couples').click();
    expect(await couples(page)).toEqual(['Al 7 Bea 10 7']);
    await home(page);
    await page.evaluate((text) => navigator.clipboard.writeText(text), oneCouple(8));
    await page.keyboard.press('ControlOrMeta+v');
    expect(await couples(page)).toEqual(['Al 8 Bea 10 8']);
  });

  test('that is large goes straight to the bucket, with progress, and its settings can change', async () => {
    const release = latch();
    stack.wiretap.intercept = async (call, forward) => {
      if (call.method === 'POST' && !call.target) await release.promise;
      return withCors(call, forward);
    };
    const page = await signedIn();
    await choose(page, oneCouple(5) + ',,\n'.repeat(500_000));
    await expect.poll(() => page.getByRole('progressbar').getAttribute('value'), EVENTUALLY).toBe('1');
    release.resolve();
    expect(await couples(page)).toEqual(['Al 5 Bea 10 5']);
    await page.getByLabel('Least score').selectOption('6');
    expect(await couples(page)).toEqual([]);
    expect(await stack.keys('incoming/uploads/')).toHaveLength(1);
  });

  test('with a large report gets it by its link, and its downloads work', async () => {
    const page = await opened(manyEvents(10_000));
    expect((await downloadFrom(page, page.locator('[data-format=text]'))).text).toContain('Matching #10000');
  });

  test("that can't be sent is explained", async () => {
    const page = await signedIn();
    await page.context().setOffline(true);
    await choose(page, oneCouple(5));
    expect(await page.locator('.panel').getByRole('alert').innerText()).toContain("couldn't be reached");
  });
});

describe('checking', () => {
  test('a refused file shows its problem cells', async () => {
    const page = await opened(`${example('rating-rows.csv')}Ben,Zoe,77,men,ben@example.com`);
    expect(await standing(page)).toContain("couldn't be read");
    expect(await textsOf(page.locator('.fault'))).toEqual(['77 ⚠ problem']);
    expect(await page.locator('.report').count()).toBe(0);
    await expectSound(page, 'refused');
  });

  test("a column is chosen from the file's headers, and the choice stays with that file", async () => {
    const page = await opened(
      lines('Name,Date,"Fünke, & Co",Humour', 'Al,Bea,5,9', 'Bea,Al,10,2', 'Al,Cat,3,4', 'Cat,Al,4,6'),
    );
    expect(await standing(page)).toContain('Answer 1 question');
    expect(await page.locator('main').innerText()).not.toMatch(/option|JSON|classic/i);
    await page.getByLabel('Rating', { exact: true }).selectOption('Fünke, & Co');
    expect(await couples(page)).toEqual(['Al 5 Bea 10 5']);
    await page.getByLabel('Rating', { exact: true }).selectOption('Humour');
    expect(await couples(page)).toEqual(['Al 4 Cat 6 4']);
    await home(page);
    await button(page, 'Try an example').click();
    expect((await couples(page))[0]).toBe(EXAMPLE_COUPLE);
  });

  test('the scale, the worksheets and the groups can be changed', async () => {
    const sheet = (...rows) => ['rater,rated,rating', ...rows];
    const page = await opened(
      await workbook({ 'May, late': sheet('Al,Bea,2', 'Bea,Al,3'), June: sheet('Cy,Di,4', 'Di,Cy,5') }),
    );
    await page.getByLabel('June', { exact: true }).uncheck();
    expect(await couples(page)).toEqual(['Al 2 Bea 3 2 low']);
    await page.getByLabel('The numbers are').selectOption('rank');
    await page.getByLabel('Who can match').selectOption('one');
    expect(await couples(page)).toEqual(['Al 9 Bea 8 8']);
    expect(await page.getByText('Found 2 guests in one pool').first().isVisible()).toBe(true);
  });

  test('names stay text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const page = await opened(oneCouple(5, name, '</main><script>alert(2)</script>'));
    expect((await couples(page))[0]).toContain(name);
    expect(await page.locator('main :is(img, script)').count()).toBe(0);
  });
});

test('a change that a fault cuts short is finished, and the fault is shown', async () => {
  const page = await opened(oneCouple(5));
  let faults = 1;
  stack.wiretap.intercept = (call, forward) =>
    call.key.endsWith('matching.json') && call.method === 'PUT' && faults-- > 0
      ? s3Error(403, 'AccessDenied')
      : forward();
  await page.getByLabel('Least score').selectOption('6');
  expect(await couples(page)).toEqual([]);
  expect(await page.getByRole('alert').innerText()).toContain('Something went wrong');
});

test('questions come first, hold back sending, and their answers are offered for the next file', async () => {
  const night = (names) =>
    lines(
      'Name,Date,Chemistry',
      ...['A,C,Spark', 'A,D,Flat', 'B,C,Spark', 'B,D,Spark', 'C,A,Spark', 'C,B,Flat', 'D,A,Spark', 'D,B,Spark'].map(
        (row) => row.replace(/\b[A-D]\b/g, (letter) => names['ABCD'.indexOf(letter)]),
      ),
    );
  const page = await opened(night(['Al', 'Bo', 'Cy', 'Di']), PHONE);
  const answer = (word, name) =>
    page.getByRole('group', { name: word }).getByRole('button', { name, exact: true }).click();
  expect(await standing(page)).toBe('Answer 2 questions before you send anything.');
  expect(await page.locator('.panel h2').first().innerText()).toBe('Say what it means');
  expect(await textsOf(page.getByRole('group', { name: '"Flat"' }).locator('tbody tr'))).toEqual([
    '3 Al Di Flat',
    '7 Cy Bo Flat',
  ]);
  expect(await button(page, 'Print a slip for each guest').count()).toBe(0);
  await expectSound(page, 'questions');
  await answer('"Spark"', 'Yes');
  await answer('"Flat"', 'No');
  expect(await couples(page)).toEqual(['Al 10 Cy 10 10', 'Bo 10 Di 10 10']);
  expect(await standing(page)).toContain('Ready to send');

  await home(page);
  await choose(page, night(['Ed', 'Fin', 'Gia', 'Hana']));
  await button(page, 'Use the same answers').click();
  expect(await couples(page)).toEqual(['Ed 10 Gia 10 10', 'Fin 10 Hana 10 10']);

  await home(page);
  await choose(page, night(['Ed', 'Fin', 'Gia', 'Hana']).replace('Name,Date', 'Guest,Partner'));
  await page.getByText('Answer 2 questions').waitFor();
  expect(await button(page, 'Use the same answers').count()).toBe(0);
});

describe('names', () => {
  const NIGHT = lines(
    'Name,Vibes',
    'Rebecca Stone,"Robert Vane, Tom"',
    'Gwen Price,"Bob, Tom"',
    'Sarah Kemp,Tom Hill',
    'Sarah Molloy,Robert Vane',
    'Robert Vane,"Becky, Dizzy"',
    'Tom Hill,"Becky, Sarah"',
  );
  const rowOf = (page, name) =>
    page.locator('.names tbody tr', { has: page.getByRole('rowheader', { name, exact: true }) });

  test.each([
    ['a desktop', DESKTOP],
    ['a phone', PHONE],
  ])('on %s, are one table, with the likely guests first, and never offered for the next file', async (_, device) => {
    const page = await opened(NIGHT, device);
    expect(await textsOf(page.locator('.names tbody th'))).toEqual(['Bob', 'Becky', 'Dizzy', 'Sarah']);
    expect(await textsOf(rowOf(page, 'Becky').locator('li'))).toEqual([
      'Row 6: Robert Vane · Becky, Dizzy',
      'Row 7: Tom Hill · Becky, Sarah',
    ]);
    expect(await textsOf(rowOf(page, 'Sarah').getByRole('button'))).toEqual([
      'Sarah Kemp',
      'Sarah Molloy',
      'Someone else',
    ]);
    await expectSound(page, 'names');
    await button(page, 'They want a match').click();
    await button(rowOf(page, 'Bob'), 'Robert Vane').click();
    await button(rowOf(page, 'Becky'), 'Rebecca Stone').click();
    await page.getByLabel('Which guest is Dizzy?').selectOption('Gwen Price');
    await button(rowOf(page, 'Sarah'), 'Sarah Kemp').click();
    await page.getByText('Ready to send').waitFor();
    expect(await couples(page)).toHaveLength(4);

    await home(page);
    await choose(page, NIGHT);
    await button(page, 'Use the same answers').click();
    await page.getByText('Answer 4 questions').waitFor();
    expect(await page.evaluate(() => localStorage.getItem('matchmaker-answers'))).not.toMatch(/Becky|Sarah|Robert/);
  });

  test('that are short are listed, and can be asked about after all', async () => {
    const page = await opened(lines('Name,Liked', 'Ann Lee,Tom', 'Tom Hill,Ann Lee'));
    await page.getByText('See the 1 short name').click();
    await page.getByText('“Tom” is Tom Hill.').waitFor();
    await expectSound(page, 'short-names');
    await button(page, 'Ask me about each one').click();
    await button(rowOf(page, 'Tom'), 'Someone else').click();
    await page.getByText('There are no couples. Check how').waitFor();
  });
});

describe('a guest list', () => {
  async function pastedList(text) {
    const page = await signedIn();
    await page.getByRole('link', { name: 'Plan an evening' }).click();
    await page.getByLabel('Paste or type your guests').fill(text);
    return page;
  }

  test('is read again when its text is edited', async () => {
    const page = await pastedList(lines('Ann', 'Bo'));
    await page.getByText('Found 2 guests').waitFor();
    await page.getByLabel('Paste or type your guests').fill(lines('Ann', 'Bo', 'Cy'));
    expect(await button(page, 'Plan the rounds').count()).toBe(0);
    await page.getByText('Found 3 guests').waitFor();
  });

  test('is asked about, has its columns picked and its rows mended, and is then planned', async () => {
    const page = await pastedList(
      lines(
        'Name,Badge name,Email,Status',
        'Ann Lee,Ann,ann@example.com,Attending',
        'Ann Kim,Ann,kim@example.com,Attending',
        'Cy Roy,Cy,cy@example.com,Lapsed',
      ),
    );
    await button(page, 'Not coming').waitFor();
    expect(await button(page, 'Plan the rounds').count()).toBe(0);
    await button(page, 'Not coming').click();
    await page.getByText('Found 2 guests').waitFor();
    await page.getByText('Choose the columns').click();
    await page.getByLabel('Names, or first names').selectOption('B');
    await page.getByText('2 guests are called "Ann"').waitFor();
    await expectSound(page, 'guest-list');
    await page.getByLabel('Name of guest 2').fill('Annie');
    expect(await page.getByText('2 guests are called').count()).toBe(0);
    await page.getByLabel("Event's name").fill('Spring');
    const [request] = await Promise.all([page.waitForRequest('**/evenings'), button(page, 'Plan the rounds').click()]);
    expect(request.postDataJSON().guests).toEqual([
      { name: 'Ann', contact: 'ann@example.com' },
      { name: 'Annie', contact: 'kim@example.com' },
    ]);
    await page.waitForURL(/evenings\/\w{20}/);
  });
});

describe('mending', () => {
  test('an answer about a name can be taken back', async () => {
    const page = await opened(TWO_FORMS);
    await button(page, 'Tom Baker').click();
    await settled(page);
    await page.getByRole('button', { name: 'Change: Who is "tommy"?' }).click();
    await settled(page);
    expect(await standing(page)).toContain('Answer 1 question');
  });

  test('a doubt that is dismissed stays so', async () => {
    const page = await opened(TWO_FORMS);
    await button(page, 'Someone else').click();
    await settled(page);
    await page.reload();
    await settled(page);
    expect(await standing(page)).toContain('Ready to send');
  });

  test('any two names can be joined', async () => {
    const page = await opened(TWO_FORMS);
    await page.getByText('Join two spellings of a name').click();
    await page.getByLabel('This spelling').selectOption('tommy');
    await page.getByLabel('Is this guest').selectOption('Tom Baker');
    await button(page, 'Join').click();
    expect(await couples(page)).toContain('Tom Baker 9 Ann 10 9');
  });
});

test('each choice shows its couples and guests with nobody, and trying them keeps one copy', async () => {
  const page = await opened(example('rating-rows.csv'));
  expect((await textsOf(page.locator('.options label'))).slice(0, 2)).toEqual([
    'One best match 4 couples, 1 guest with nobody',
    'Up to two each 8 couples, 0 guests with nobody',
  ]);
  for (const name of ['Up to three each', 'Every possible pair', 'Up to two each']) await page.getByLabel(name).check();
  expect(await couples(page)).toHaveLength(8);
  await page.getByLabel('Least score').selectOption({ label: '10 or more: 0 couples, 9 guests with nobody' });
  await settled(page);
  expect(await standing(page)).toContain('There are no couples');
  expect(await stack.keys('requests/')).toHaveLength(1);
  expect(await stack.keys('results/')).toHaveLength(Object.keys(OUTPUTS).length + 1);
});

describe('sending', () => {
  test("a message holds only that guest's match, and opens in the mail program or is copied", async () => {
    const page = await opened(example('rating-rows.csv'));
    await page.getByText('Send a message to each').click();
    const message = 'Dear Arjun,\n\nThank you for coming. You have a match:\nInés (ines@example.com)';
    const link = new URL(await page.getByRole('link', { name: 'Email Arjun' }).getAttribute('href'));
    expect([link.pathname, link.searchParams.get('body')]).toEqual([
      'arjun@example.com',
      message.replaceAll('\n', '\r\n'),
    ]);
    await button(page, 'Copy: Arjun').click();
    await button(page, 'Copied: Arjun').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(message);
  });

  test("every download carries the event's name and date", async () => {
    const file = example('two-charts.xlsx');
    const options = { name: 'Jazz/Wine', date: '2026-03-06' };
    const page = await opened(file);
    await page.getByLabel("Event's name").fill(options.name);
    await page.getByLabel("Event's date").fill(options.date);
    await settled(page);
    const input = await read(file);
    for (const [format, { file: name }] of Object.entries(OUTPUTS)) {
      const download = await downloadFrom(page, page.locator(`[data-format=${format}]`));
      expect(download).toEqual({
        name: `Jazz Wine 2026-03-06 ${name}`,
        text: write(solve(input, options), format, input),
      });
    }
    const heading = await printedBy(page, 'Print the report', (paper) => paper.locator('h1').innerText());
    expect(heading).toBe('Jazz/Wine, 6 March 2026');
  });
});

test('a file of many events opens with a table, whose links keep the address', async () => {
  const page = await opened(SAMPLE);
  const address = page.url();
  await page.getByRole('link', { name: 'Event 2' }).click();
  expect([page.url(), await page.evaluate(() => document.activeElement.id)]).toEqual([address, 'event-2']);
  expect(await page.locator('main').innerText()).not.toMatch(/option|JSON|classic/i);
  await expectSound(page, 'events');
});

test('on a phone, long names overflow nothing, and a heat map slides under its names', async () => {
  const long = 'Wolfeschlegel'.repeat(2);
  const page = await opened(`${example('rating-rows.csv')}${long},Elif,10\nElif,${long},10`, PHONE);
  await expectSound(page, 'long-name');
  const name = page.locator('.heat tbody th').first();
  await name.scrollIntoViewIfNeeded();
  const before = await name.screenshot();
  const slid = await page.locator('.map .scroll').evaluate((map) => {
    map.scrollLeft = 999;
    return map.scrollLeft;
  });
  expect(slid).toBeGreaterThan(50);
  expect((await name.screenshot()).equals(before)).toBe(true);
});

test('the whole job can be done by keyboard', async () => {
  const page = await signedIn();
  const press = async (name) => {
    while ((await page.evaluate(() => document.activeElement.textContent)) !== name) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
  };
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Choose files')]);
  await chooser.setFiles('events/inputs/two-charts.csv');
  await settled(page);
  const [download] = await Promise.all([page.waitForEvent('download'), press('List for a mail merge')]);
  expect(download.suggestedFilename()).toMatch(/^two-charts \d{4}-\d\d-\d\d guests\.csv$/);
});

test('the templates hold no address, and solve once they are filled in', async () => {
  const page = await signedIn();
  await page.getByText('Get a blank template').click();
  const template = async (name) => (await downloadFrom(page, button(page, name))).text;
  const [rows, two, one] = [
    await template('A row for each date'),
    await template('Two charts'),
    await template('One chart'),
  ];
  expect(rows + two + one).not.toContain('@');
  expect(await couplesOf(`${rows}Al,Bea,7,yes\nBea,Al,8,yes`)).toEqual(['Al 7 Bea 8']);
  expect(await couplesOf(two.replace(/^Guest \w\d/gm, '$&,7,6,5'))).toHaveLength(3);
  expect(
    await couplesOf(
      one
        .replace(/^Guest 1/m, '$&,,7,2')
        .replace(/^Guest 2/m, '$&,8,,3')
        .replace(/^Guest 3/m, '$&,4,5,'),
    ),
  ).toEqual(['Guest 1 7 Guest 2 8']);
});

test('the policy stops any other script', async () => {
  const page = await open('/');
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow('Content Security Policy');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  mishaps.length = 0;
});

test.each(['html', 'slips'])('the %s file stands on its own, under its own policy', async (format) => {
  const input = await read(example('two-charts.csv'));
  const page = await open(
    `data:text/html;base64,${Buffer.from(write(solve(input), format, input)).toString('base64')}`,
  );
  await expectSound(page, format);
  await page.emulateMedia({ media: 'print' });
  expect(
    await page
      .locator('.map, .slip')
      .first()
      .evaluate((part) => getComputedStyle(part).breakInside),
  ).toBe('avoid');
});

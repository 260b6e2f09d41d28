import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { RefusalError, read } from '../../lib/index.ts';
import { couplesOf, lines, refusalOf, resultOf, warningsOf, workbook } from '../support/files.ts';

const COUPLES = ['Al 8 Cy 9', 'Bo 7 Di 6'];
const ROWS = ['Al,Cy,8', 'Al,Di,3', 'Bo,Cy,4', 'Bo,Di,7', 'Cy,Al,9', 'Cy,Bo,2', 'Di,Al,5', 'Di,Bo,6'];
const MEN = [',Cy,Di', 'Al,8,3', 'Bo,4,7'];
const WOMEN = [',Al,Bo', 'Cy,9,2', 'Di,5,6'];
const ANSWERS = ['Al,,,8,3', 'Bo,,,4,7', 'Cy,9,2,,', 'Di,5,6,,'];
const NAMES = ['Al', 'Bo', 'Cy', 'Di'];
const asBadges = (row) => row.replace(/Al|Bo|Cy|Di/g, (name) => NAMES.indexOf(name) + 1);
const form = (heading, answers = ANSWERS) => [`Your name,${NAMES.map(heading)}`, ...answers];
const ROUNDS = [
  [0, 3, 4, 7],
  [1, 2, 5, 6],
].map((round) => round.map((row) => ROWS[row]));
const contactsOf = async (file) =>
  (await resultOf(file)).events[0].pairs.flatMap((pair) => [pair.firstContact, pair.secondContact]);
const EMAILS = NAMES.map((name) => `${name}@example.com`);
const PAIRED_EMAILS = [0, 2, 1, 3].map((guest) => EMAILS[guest]);

test.each([
  ['a name in a sentence', form((name) => `Your date with ${name} (1-10)`)],
  ["a name's possessive", form((name) => `${name}'s score`)],
  ['a numbered question', form((name, index) => `Q${index + 3}. Rate ${name}`)],
  ['a badge and a name', form((name, index) => `Rating [${name} (${index + 1})]`)],
  ['a badge and a name, with no brackets', form((name, index) => `Rating - ${index + 1} - ${name}`)],
  ['a name after a full stop', form((name) => `Rating.${name}`)],
  [
    'a quiz',
    [
      `Total points,Name,${NAMES.map((name) => `${name},Points - ${name},Feedback - ${name}`)}`,
      ...ANSWERS.map((row) => `0,${row.replace(/,(\d?)/g, ',$1,0,')}`),
    ],
  ],
  ['two header rows', [',Rate your date,,,', ...form((name) => name)]],
  ['no header', ROWS],
  ['charts side by side with no gap', MEN.map((row, index) => `${row},${WOMEN[index]}`)],
  ['charts side by side under titles', ['Men,,,,Women,,', ...MEN.map((row, index) => `${row},,${WOMEN[index]}`)]],
  ['a square chart with a crossed diagonal', [',Al,Bo,Cy,Di', 'Al,x,0,8,3', 'Bo,0,x,4,7', 'Cy,9,2,x,0', 'Di,5,6,0,x']],
  ['totals in another language', [',Cy,Di,Yhteensä', 'Al,8,3,11', 'Bo,4,7,11', 'Yhteensä,12,10,22', '', ...WOMEN]],
  [
    'both ratings on a row',
    ['Table,Him,Her,His score,Her score', '1,Al,Cy,8,9', '2,Al,Di,3,5', '1,Bo,Cy,4,2', '2,Bo,Di,7,6'],
  ],
  ['both ratings, each beside its name', ['Mann,Note,Frau,Note', 'Al,8,Cy,9', 'Al,3,Di,5', 'Bo,4,Cy,2', 'Bo,7,Di,6']],
  [
    'both ratings, as given and received',
    ['Name,Partner,Rating,Partner rating', 'Al,Cy,8,9', 'Al,Di,3,5', 'Bo,Cy,4,2', 'Bo,Di,7,6'],
  ],
  [
    'both ratings, in another language',
    ['Homme,Femme,Note de lui,Note d’elle', 'Al,Cy,8,9', 'Al,Di,3,5', 'Bo,Cy,4,2', 'Bo,Di,7,6'],
  ],
  [
    'dates under headers in another language',
    ['Nimi,Treffi 1,Arvosana 1,Treffi 2,Arvosana 2', 'Al,Cy,8,Di,3', 'Bo,Di,7,Cy,4', 'Cy,Al,9,Bo,2', 'Di,Bo,6,Al,5'],
  ],
  [
    'dates under one header',
    ['Name,Partner,Score,Partner,Score', 'Al,Cy,8,Di,3', 'Bo,Di,7,Cy,4', 'Cy,Al,9,Bo,2', 'Di,Bo,6,Al,5'],
  ],
  [
    'dates by badge',
    [
      'Badge,Name,Date 1 badge,Date 1 rating,Date 2 badge,Date 2 rating',
      '1,Al,3,8,4,3',
      '2,Bo,4,7,3,4',
      '3,Cy,1,9,2,2',
      '4,Di,2,6,1,5',
    ],
  ],
  [
    'rounds in a column',
    ['Round,Table,Name,Partner,Score', ...ROUNDS.flatMap((rows, round) => rows.map((row) => `${round + 1},1,${row}`))],
  ],
  [
    'rounds called events',
    ['Event,Name,Partner,Score', ...ROUNDS.flatMap((rows, round) => rows.map((row) => `${round + 1},${row}`))],
  ],
  [
    'whom each guest seeks',
    [
      'Olen,Etsin,Kuka,Kenet,Pisteet',
      ...ROWS.map((row, index) => `${index < 4 ? 'mies,nainen' : 'nainen,mies'},${row}`),
    ],
  ],
  ['a summary row', ['Name,Partner,Rating', ...ROWS, 'Average,,5.5']],
])('%s', async (_, rows) => {
  const file = lines(...rows);
  expect(await couplesOf(file)).toEqual(COUPLES);
  expect((await resultOf(file)).events).toMatchObject([{ unmatched: [] }]);
});

test('badge numbers under unknown headers', async () => {
  expect(await couplesOf(lines('Kuka,Kenet,Pisteet', ...ROWS.map(asBadges)))).toEqual(COUPLES.map(asBadges));
});

test.each([
  [
    'a form',
    [
      `Etunimi,Sukunimi,${NAMES.map((name) => `Rate [${name} Lee]`)}`,
      ...ANSWERS.map((row) => row.replace(',', ',Lee,')),
    ],
  ],
  ['rows', ['First name,Surname,Partner,Rating', ...ROWS.map((row) => row.replace(/,(\w+)/, ',Lee,$1 Lee'))]],
  [
    'rows, for both',
    [
      'First name,Last name,Partner first name,Partner last name,Rating',
      ...ROWS.map((row) => row.replace(/,(\w+)/, ',Lee,$1,Lee')),
    ],
  ],
])('first and last names in %s', async (_, rows) => {
  expect(await couplesOf(lines(...rows))).toEqual(['Al Lee 8 Cy Lee 9', 'Bo Lee 7 Di Lee 6']);
});

test.each(['Mark', 'Grace', 'Date', 'Sum Yi'])('a guest called %s who never answered stays a guest', async (name) => {
  for (const heading of [(own) => own, (own) => `Rate [${own}]`, (own) => `How was ${own}?`]) {
    const file = lines(...form((own) => heading(own.replace('Al', name)), ANSWERS.slice(1)));
    expect((await resultOf(file)).events[0].unmatched.map((guest) => guest.name)).toContain(name);
  }
});

describe('contacts', () => {
  const emailOf = (name) => `${name}@example.com`;
  test.each([
    ['the rater', 0],
    ['the person rated', 1],
  ])('of %s are told by the cells, under any header', async (_, whose) => {
    const rows = ROWS.map((row) => `${row},${emailOf(row.split(',')[whose])}`);
    expect(await contactsOf(lines('Name,Partner,Rating,Reach', ...rows))).toEqual(PAIRED_EMAILS);
    expect(await contactsOf(lines('Name,Partner,Rating,Email', ...rows))).toEqual(PAIRED_EMAILS);
  });

  test('come from a roster, which also names the badges', async () => {
    const Guests = [
      'No,Guest,Mail,Table',
      ...NAMES.map((name, index) => `${index + 1},${name},${emailOf(name)},${4 - index}`),
    ];
    for (const answers of [
      { Men: MEN.map(asBadges), Women: WOMEN.map(asBadges) },
      { Scores: ['From,To,Score', ...ROWS.map(asBadges)] },
      { Men: MEN, Women: WOMEN },
    ]) {
      const file = await workbook({ Guests, ...answers });
      expect([await couplesOf(file), await contactsOf(file), await warningsOf(file)]).toEqual([
        COUPLES,
        PAIRED_EMAILS,
        [],
      ]);
    }
  });

  test('are withheld where a roster has two people of one name', async () => {
    const file = await workbook({
      Men: MEN,
      Women: WOMEN,
      Guests: ['Name,Email', ...NAMES.map((name) => `${name},${emailOf(name)}`), 'Al,other@example.com'],
    });
    expect(await contactsOf(file)).toEqual(PAIRED_EMAILS.with(0, undefined));
  });
});

describe('worksheets and files', () => {
  const RATINGS = ['rater,rated,rating', ...ROWS];
  const OLD = RATINGS.map((row) => row.replace(/\d/, (rating) => 11 - rating));

  test('rounds on worksheets are one event', async () => {
    const file = await workbook({ First: [RATINGS[0], ...ROUNDS[0]], Second: [RATINGS[0], ...ROUNDS[1]] });
    expect(await couplesOf(file)).toEqual(COUPLES);
  });

  test.each([
    ['Last week', ['Man,Woman,Score', 'Al,Di,9', 'Bo,Cy,9']],
    ['Matches', ['rater,rated,rating', 'Al,Di,9', 'Bo,Cy,9']],
    ['Out', ['event,first,second,first_rating,second_rating,score', '1,Al,Di,9,9,9', '1,Bo,Cy,8,7,7']],
    ['Budget', ['Item,Cost,Count', 'Wine,9,3', 'Candles,2,8']],
    ['Seating', ['Name,Round 1,Round 2', 'Al,1,2', 'Bo,2,1', 'Cy,1,1', 'Di,2,2']],
  ])('a tab called %s is left out, and listed', async (name, rows) => {
    for (const answers of [{ Ratings: RATINGS }, { Men: MEN, Women: WOMEN }]) {
      const file = await workbook({ [name]: rows, ...answers });
      expect(await couplesOf(file)).toEqual(COUPLES);
      expect((await read(file)).reading.leftOut).toEqual([expect.stringContaining(`"${name}"`)]);
    }
  });

  test('a hidden worksheet is read only when it is asked for', async () => {
    const parts = unzipSync(await workbook({ Old: OLD, Tonight: RATINGS }));
    parts['xl/workbook.xml'] = strToU8(
      Buffer.from(parts['xl/workbook.xml']).toString().replace('name="Old"', 'name="Old" state="hidden"'),
    );
    const file = zipSync(parts);
    expect([await couplesOf(file), await warningsOf(file)]).toEqual([COUPLES, [expect.stringContaining('hidden')]]);
    expect(await couplesOf(file, { sheets: ['old'] })).toEqual(['Al 8 Di 6', 'Bo 7 Cy 9']);
    expect(await refusalOf(file, { sheets: ['New'] })).toContain(
      'No worksheet is called "New". The file has "Old" and "Tonight".',
    );
  });

  test('a number after a dot is part of a name, and no extension', async () => {
    const file = await workbook({ 'Night 1': ['Rater,Rated,Rating', 'Ed,Flo,5', 'Flo,Ed,5'], 'Night 1.2': RATINGS });
    expect(await couplesOf(file, { sheets: ['Night 1.2'] })).toEqual(COUPLES);
  });

  test('a name with a comma can be chosen', async () => {
    const file = await workbook({ Friday: ['Rater,Rated,Rating', 'Ed,Flo,5', 'Flo,Ed,5'], 'Friday, late': RATINGS });
    expect(await couplesOf(file, { sheets: ['Friday', 'late'] })).toEqual(COUPLES);
  });

  test('a merged cell counts for each cell that it covers', async () => {
    const parts = unzipSync(await workbook({ Ratings: RATINGS.with(2, ',Di,3') }));
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(
      Buffer.from(parts[sheet])
        .toString()
        .replace('</sheetData>', '</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells>'),
    );
    expect((await read(zipSync(parts))).reading.answers).toBe(8);
  });

  test('one changed bit is damage', async () => {
    const file = Buffer.from(zipSync(unzipSync(await workbook({ Ratings: RATINGS })), { level: 0 }));
    file[file.indexOf('<v>8</v>') + 3] ^= 1;
    expect(await refusalOf(file)).toContain('damaged');
  });

  test('several files, or a ZIP of them, are one workbook', async () => {
    const files = [
      { name: 'men.csv', content: lines(...MEN) },
      { name: 'women.xlsx', content: await workbook({ Sheet1: WOMEN }) },
    ];
    expect(await couplesOf(files)).toEqual(COUPLES);
    const zipped = zipSync({
      'men.csv': strToU8(files[0].content),
      'women.xlsx': files[1].content,
      '__MACOSX/._men.csv': strToU8('x'),
    });
    expect(await couplesOf(zipped)).toEqual(COUPLES);
  });
});

test('a nickname is pointed at, with the option that mends it', async () => {
  const file = lines(...form((name) => `Rate [${name.replace('Al', 'Alan Baker')}]`, ANSWERS.with(0, 'al,,,8,3')));
  const { warnings, reading } = await read(file);
  expect(warnings).toEqual([{ line: 2, message: expect.stringMatching(/^Row 2, column A.*same: al=Alan Baker/) }]);
  expect(reading.doubts).toEqual([{ name: 'al', likely: 'Alan Baker' }]);
  expect(await couplesOf(file, { same: [['al', 'Alan Baker']] })).toEqual(['Alan Baker 8 Cy 9', 'Bo 7 Di 6']);
});

test('the reading says who rated whom and what was left out, and a refusal has it too', async () => {
  const rows = ['Wer,Wen,Punkte,Notiz', ...ROWS.map((row) => `${row},nett`)];
  const { reading } = await read(lines(...rows));
  expect(reading.summary.join(' ')).toMatch(/"Wer".*"Wen".*"Punkte".*1 to 10.*4 guests.*8 answers.*no contacts/);
  expect(reading.leftOut).toEqual(['The column "Notiz".']);
  const refusal = await read(lines(...rows.with(8, 'Di,Bo,toll,nett'))).catch((error) => error);
  expect(refusal.reading.tables[0].columns.map(({ role }) => role)).toEqual(['rater', 'rated', 'rating', undefined]);
  expect(refusal.reading.tables[0].rows.at(-1)).toMatchObject({ line: 9, faults: ['C'] });
});

test('badge 1.0 is badge 1', async () => {
  expect(await couplesOf(lines('Rater,Rated,Rating', '1,2.0,8', '2,1.0,9'))).toEqual(['1 8 2 9']);
});

test('a column of numbers beside other numbers is not taken for the badges that guests liked', async () => {
  const file = lines('Year,Quarter', '1,2', '2,1', '3,4', '4,3');
  await expect(read(file)).rejects.toThrow(RefusalError);
});

test('an empty column of raters is named', async () => {
  expect(await refusalOf(lines('Rater,Rated,Rating', ',Cy,8', ',Di,3'))).toContain('The column "Rater" is empty.');
});

test.each([
  ['Timestamp', '3/6/2026'],
  ['Round', '1'],
  ['Notes', 'late'],
])('a row whose first cell, under %s, is blank is still a row of answers', async (header, value) => {
  for (const blank of ROWS.keys()) {
    const file = lines(`${header},Rater,Rated,Rating`, ...ROWS.map((row, at) => `${at === blank ? '' : value},${row}`));
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect((await read(file)).reading.answers).toBe(8);
  }
});

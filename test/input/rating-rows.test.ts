import { describe, expect, test } from 'vitest';
import { write } from '../../lib/index.ts';
import {
  couplesOf,
  EXAMPLE_TEXT,
  example,
  lines,
  oneCouple,
  problemsOf,
  refusalOf,
  resultOf,
  warningsOf,
  workbook,
} from '../support/files.ts';

const HEADER = 'rater,rated,rating';
const ROWS = ['Al,Cy,8', 'Al,Di,3', 'Bo,Cy,4', 'Bo,Di,7', 'Cy,Al,9', 'Cy,Bo,2', 'Di,Al,5', 'Di,Bo,6'];
const COUPLES = ['Al 8 Cy 9', 'Bo 7 Di 6'];

describe('headers', () => {
  test.each(['RATER, Rated ,Rating', 'From,To,Score', 'Your name,Partner name,Rating (1-10)', 'name,date,like'])(
    'recognises %s',
    async (header) => {
      expect(await couplesOf(lines(header, ...ROWS))).toEqual(COUPLES);
    },
  );

  test('ignores other columns, and tells a calendar date from a person', async () => {
    const rows = ROWS.map((row) => `2026-03-06,${row},nice`);
    expect(await couplesOf(lines('Date,Name,Partner,Score,Notes', ...rows))).toEqual(COUPLES);
  });

  test('takes columns by header or by letter, with or without a header row', async () => {
    const file = lines('Wer,Wen,Note', ...ROWS);
    const letters = { rater: 'A', rated: 'B', rating: 'C' };
    expect(await couplesOf(file, { columns: { rater: 'wer', rated: 'Wen', rating: 'NOTE' } })).toEqual(COUPLES);
    expect(await couplesOf(file, { columns: letters })).toEqual(COUPLES);
    expect(await couplesOf(lines(...ROWS), { columns: letters })).toEqual(COUPLES);
    expect(await refusalOf(file, { columns: { ...letters, rating: 'Punkte' } })).toContain('"Punkte" for rating');
  });

  test("doesn't choose silently between two columns that fit", async () => {
    const rows = ROWS.map((row, index) => `${row},${2 + (index % 5)}`);
    expect(await refusalOf(lines(`${HEADER},rating`, ...rows))).toContain('the choices are C and D');
    expect(await refusalOf(lines('rater,rated,score,stars', ...rows))).toContain('"score" and "stars"');
    expect(await warningsOf(lines('rater,rated,score,looks', ...rows))).toEqual([
      expect.stringContaining('read from "score", and not from "looks"'),
    ]);
  });

  test('says which layouts are understood', async () => {
    expect(await refusalOf('item,price\nmilk,dear\n')).toMatch(/Line 1: Found "item,price".*two charts.*Forms/);
  });
});

describe('as people save it', () => {
  const text = example('rating-rows.csv').toString();
  test.each([
    ['semicolons and decimal commas', text.replaceAll(',', ';').replace('8.5', '8,5')],
    ['a quoted decimal comma', text.replace('8.5', '"8,5"')],
    ["Excel's Unicode text", Buffer.from(`\ufeff${text.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a sep= line', `sep=|\n${text.replaceAll(',', '|')}`],
    ['titles and empty rows', `2026\nSpring night, the Crown,,,\n,,,,\n${text.replaceAll('\nBen', '\n\n,,,,\nBen')}`],
    ['spaces before quotes', text.replace(/[^,\n]+/g, ' "$&"')],
    ['a repeated header', text.replace('\nElif', '\nrater,rated,rating,group,email\nElif')],
  ])('%s', async (_, file) => {
    expect(write(await resultOf(file), 'text')).toBe(EXAMPLE_TEXT);
  });
});

describe('ratings', () => {
  test.each([
    ['7.25', 7.25],
    ['8/10', 8],
    ['６', 6],
    ['7.0', 7],
    ['7.126', 7.13],
    ['4 - Good', 4],
    ['★★★★☆', 4],
    ['6.199999999999999', 6.2],
  ])('reads %s as %d', async (cell, rating) => {
    expect(await couplesOf(oneCouple(cell))).toEqual([`Al ${rating} Bea 10`]);
  });

  test.each(['11', '-1', '0.5', '7 or 8', 'NaN', '0x7', '2026-07-10'])('refuses %s', async (cell) => {
    expect(await problemsOf(oneCouple(cell))).toEqual([
      { line: 2, message: expect.stringContaining(`Row 2, column C: Found "${cell}", which isn't a rating`) },
    ]);
  });

  test("doesn't read an unquoted 7,5 as 7", async () => {
    expect(await refusalOf(oneCouple('7,5'))).toContain('Row 2, column C: The row has more values than the header');
  });

  test('counts a repeat once, and refuses a conflict with both places', async () => {
    expect(await warningsOf(lines(HEADER, ...ROWS, 'Al,Cy,8'))).toEqual([expect.stringContaining('It counts once')]);
    expect(await refusalOf(lines(HEADER, ...ROWS, 'al,Cy,2'))).toBe(
      'Row 10, column C: "Al" rates "Cy" 2 here, and 8 at row 2, column C. Keep one of the two.',
    );
  });

  test('skips a row with nobody rated, and refuses one with no rater', async () => {
    expect((await resultOf(lines(HEADER, 'Al,,5', ...ROWS))).warnings).toEqual([
      { line: 2, message: 'Row 2: Nobody is rated on this row, so it was skipped.' },
    ]);
    expect(await refusalOf(lines(HEADER, ',Cy,5', ...ROWS))).toContain('Row 2, column A: Found no name');
  });
});

describe('names', () => {
  test('match in any case, spacing or Unicode form, and print as first written', async () => {
    const file = lines(HEADER, "Tom O'Neil,Zoë Strauß,8", ' ZOE\u0308  STRAUSS ,tom\u00a0o’neil,9');
    expect(await couplesOf(file)).toEqual(["Tom O'Neil 8 Zoë Strauß 9"]);
  });

  test('may be words that JavaScript gives a meaning', async () => {
    expect(await couplesOf(oneCouple(5, '__proto__', 'constructor'))).toEqual(['__proto__ 5 constructor 10']);
  });

  test('one that is rated and never rates gets the closest known name', async () => {
    const file = lines(HEADER, 'Al,Katherine,8', 'Al,Joan,2', 'Katharine,Al,9', 'Joan,Al,3');
    expect(await warningsOf(file)).toEqual([expect.stringMatching(/^Row 2.*"Katherine".*closest.*"Katharine"/)]);
  });

  test('so does one that rates and is never rated', async () => {
    const file = lines(HEADER, 'Al,Katherine,8', 'Bo,Katherine,2', 'Katherine,Al,9', 'Katharine,Bo,3');
    expect(await warningsOf(file)).toEqual([expect.stringMatching(/^Row 5.*"Katharine".*closest.*"Katherine"/)]);
  });

  test('may be shared across the groups', async () => {
    const rows = ['Sam,Sam,9,m', 'Sam,Di,2,m', 'Bo,Sam,3,m', 'Bo,Di,7,m', 'Sam,Sam,8,f', 'Sam,Bo,4,f', 'Di,Bo,6,f'];
    expect(await couplesOf(lines(`${HEADER},gender`, ...rows))).toEqual(['Sam 9 Sam 8', 'Bo 7 Di 6']);
  });
});

describe('groups and events', () => {
  test('warns of a rating within a group, and takes one pool once it comes back', async () => {
    const rows = [...ROWS, 'Al,Bo,5'];
    expect(await warningsOf(lines(HEADER, ...rows))).toEqual([expect.stringContaining('"Al" rates "Bo", who is in')]);
    const pool = lines(HEADER, ...rows, 'Bo,Al,5');
    expect((await resultOf(pool)).events[0]).toMatchObject({ pool: true, solver: 'blossom' });
    expect(await refusalOf(pool, { groups: 'two' })).toContain("there aren't two groups");
    expect(await refusalOf(pool, { solver: 'assignment' })).toContain('is one pool');
  });

  test('warns when the ratings form separate circles', async () => {
    const file = lines(HEADER, 'Al,Cy,8', 'Cy,Al,9', 'Bo,Di,7', 'Di,Bo,6');
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect(await warningsOf(file)).toEqual([expect.stringContaining('2 separate circles')]);
  });

  test('a group column that means something else is set aside, with a warning', async () => {
    const file = lines(`${HEADER},group`, ...ROWS.map((row) => `${row},over 30s`));
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect(await warningsOf(file)).toEqual([expect.stringContaining('worked out from who rated whom')]);
  });

  test('keeps events apart, in order of first appearance', async () => {
    const file = lines(`event,${HEADER}`, 'June,Al,Cy,8', 'May,Al,Cy,2', 'may,Cy,Al,3', 'June,Cy,Al,9');
    expect((await resultOf(file)).events).toMatchObject([
      { name: 'June', score: 8 },
      { name: 'May', score: 2 },
    ]);
    expect(await refusalOf(`${file},Bo,Di,4\n`)).toContain('Row 6: Found no event');
  });

  test('worksheets are events, or else the two halves of one', async () => {
    const whole = await resultOf(await workbook({ May: [HEADER, ...ROWS], June: [HEADER, ...ROWS] }));
    expect(whole.events.map(({ name }) => name)).toEqual(['May', 'June']);
    const halves = await workbook({ Men: [HEADER, ...ROWS.slice(0, 4)], Women: [HEADER, ...ROWS.slice(4)] });
    expect(await couplesOf(halves)).toEqual(COUPLES);
  });

  test('a side of two is still people, under headings that say nothing', async () => {
    const halves = await workbook({
      Blue: ['Moi,Vis-à-vis,Étincelle', 'Tom,Ann,9', 'Tom,Bea,4', 'Raj,Ann,6', 'Raj,Bea,7', 'Sam,Ann,2', 'Sam,Bea,3'],
      Red: ['Ich,Gegenüber,Funke', 'Ann,Tom,10', 'Ann,Raj,5', 'Ann,Sam,2', 'Bea,Tom,6', 'Bea,Raj,8', 'Bea,Sam,3'],
    });
    expect((await resultOf(halves)).events).toMatchObject([{ score: 16 }]);
  });
});

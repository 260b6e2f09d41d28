import { describe, expect, test } from 'vitest';
import { couplesOf, lines, problemsOf, refusalOf, resultOf, warningsOf, workbook } from '../support/files.ts';

const COUPLES = ['Al 8 Cy 9', 'Bo 7 Di 6'];
const MEN = [',Cy,Di', 'Al,8,3', 'Bo,4,7'];
const WOMEN = [',Al,Bo', 'Cy,9,2', 'Di,5,6'];

describe('two charts', () => {
  const each = (rows, change) => rows.map((row, index) => change(row, index));
  const numbered = (rows) => each(rows, (row, index) => (index ? `${index},${row}` : `No.,Name${row}`));

  test.each([
    ['one below the other', [...MEN, '', ...WOMEN]],
    ['with no gap', [...MEN, ...WOMEN]],
    [
      'with titles and labelled corners',
      ['Spring', 'Men', `Man${MEN[0]}`, ...MEN.slice(1), 'Women', `x${WOMEN.join('\n')}`],
    ],
    ['in another order', [...MEN, '', ',bo,AL', 'Di,6,5', 'Cy,2,9']],
    ['away from the corner', each(['', ...MEN, '', ...WOMEN], (row) => `,,${row}`)],
    [
      'with the names on the right',
      each([...MEN, '', ...WOMEN], (row) => row.replace(/^(\w*),(.*)/, 'Notes,$2,$1').replace(/Notes(?=,\d)/, 'ok')),
    ],
    ['with numbered rows', [...numbered(MEN), '', ...numbered(WOMEN)]],
    ['with totals', [',Cy,Di,Total', 'Al,8,3,11', 'Bo,4,7,11', 'Total,12,10,22', '', ...WOMEN, 'Average,7,4']],
    ['with a tick beside the second header', [...MEN, '', `${WOMEN[0]},,checked`, ...WOMEN.slice(1)]],
    ['with a date beside a title', [...MEN, '', 'The women,,2026-05-03', ...WOMEN]],
    ['with a line ruled under each header', [MEN[0], '---,---,---', ...MEN.slice(1), '-', ...WOMEN]],
    ['with a remark beside a title', [',Cy,Di,Notes', 'Al,8,3,ok', 'Bo,4,7,ok', 'The women,,,ok', ...WOMEN]],
  ])('%s', async (_, rows) => {
    expect(await couplesOf(lines(...rows))).toEqual(COUPLES);
    expect((await resultOf(lines(...rows))).events[0].unmatched).toEqual([]);
  });

  test('on two worksheets, beside one that is reported as unread', async () => {
    const file = await workbook({ Notes: ['Doors open at 7'], Men: MEN, Women: WOMEN });
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect(await warningsOf(file)).toEqual(['The worksheet "Notes" was not read as ratings.']);
  });

  test('with the same badge numbers in both groups', async () => {
    expect(await couplesOf(lines(',1,2', '1,3,8', '2,7,4', '', ',1,2', '1,2,6', '2,9,5'))).toEqual([
      '1 8 2 9',
      '2 7 1 6',
    ]);
  });

  test('with the first frame copied for the second, which is turned round with a warning', async () => {
    const file = lines(...MEN, '', ',Cy,Di', 'Al,9,5', 'Bo,2,6');
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect(await warningsOf(file)).toEqual([expect.stringContaining('across its top were taken as the raters')]);
  });

  test('refuses a bad cell by worksheet, row and column', async () => {
    expect(await problemsOf(await workbook({ Men: MEN, Women: WOMEN.with(2, 'Di,5,yes') }))).toEqual([
      { line: 3, message: expect.stringContaining('Worksheet "Women", row 3, column C: Found "yes"') },
    ]);
  });

  test('refuses a row of words, and not only a row with some numbers', async () => {
    expect(await refusalOf(lines(...MEN, '', ...WOMEN.with(2, 'Di,good,yes')))).toContain(
      'Row 7, column B: Found "good"',
    );
  });

  test.each([
    ['one chart alone', MEN, "Expected both groups' ratings"],
    [
      'a rating under no name',
      [...MEN.with(2, 'Bo,4,7,5'), '', ...WOMEN],
      'Row 3, column D: Found a rating with no name',
    ],
    ['ratings beside no name', [...MEN, ',1,1', '', ...WOMEN], 'Row 4, column A: Found no name'],
    ['a rater with two rows', [...MEN, 'Al,1,3', '', ...WOMEN], '"Al" rates "Cy" 1 here, and 8 at row 2'],
  ])('refuses %s', async (_, rows, message) => {
    expect(await refusalOf(lines(...rows))).toContain(message);
  });
});

describe('form exports', () => {
  const ANSWERS = ['Al,,,8,3', 'Bo,,,4,7', 'Cy,9,2,,', 'Di,5,6,,'];
  const asked = (question, names = ['Al', 'Bo', 'Cy', 'Di']) => names.map((name) => `${question} [${name}]`).join();
  const google = (...more) =>
    lines(`Timestamp,Your name,${asked('Rate')}`, ...ANSWERS.map((row) => `3/6/2026 21:00:00,${row}`), ...more);

  test('Google Forms', async () => {
    expect([await couplesOf(google()), await warningsOf(google())]).toEqual([COUPLES, []]);
  });

  test('Microsoft Forms, whose own Name and Email say nothing', async () => {
    const rows = ANSWERS.map((row, index) => `${index + 1},3/6/26 21:00:00,3/6/26 21:04:00,anonymous,,${row}`);
    const file = lines('ID,Start time,Completion time,Email,Name,Who are you?,Al,Bo,Cy,Di', ...rows);
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect((await resultOf(file)).events[0].pairs[0].firstContact).toBeUndefined();
  });

  test('in another language', async () => {
    const file = lines(
      `Zeitstempel,Wie heißt du?,${asked('Note')}`,
      ...ANSWERS.map((row) => `06.03.2026 21:00,${row}`),
    );
    expect(await couplesOf(file)).toEqual(COUPLES);
  });

  test('a form for each group, on two worksheets', async () => {
    const form = (names, rows) => [`Timestamp,Name,${asked('Rate', names)}`, ...rows.map((row) => `46087.9,${row}`)];
    const file = await workbook({ Men: form(['Cy', 'Di'], MEN.slice(1)), Women: form(['Al', 'Bo'], WOMEN.slice(1)) });
    expect(await couplesOf(file)).toEqual(COUPLES);
  });

  test.each([
    ['3/6/2026 21:30:00', 'Al 10 Cy 9'],
    ['3/6/2026 9:30:00 PM', 'Al 10 Cy 9'],
    ['3/6/2026 20:30:00', 'Al 8 Cy 9'],
    ['3/5/2026 23:00:00', 'Al 8 Cy 9'],
    ['', 'Al 10 Cy 9'],
  ])('the latest response counts, when the lower one is stamped "%s"', async (stamp, couple) => {
    const file = google(`${stamp},AL,,,10,1`);
    expect((await couplesOf(file))[0]).toBe(couple);
    expect(await warningsOf(file)).toEqual([expect.stringContaining('"Al" responded more than once')]);
  });

  test('other questions are not people', async () => {
    const header = `Timestamp,Your name,${asked('Rate')},How was the venue?,Table,Comments`;
    const file = lines(header, ...ANSWERS.map((row) => `3/6/2026 21:00:00,${row},9,2,fun`));
    expect((await resultOf(file)).events[0]).toMatchObject({ score: 14, unmatched: [] });
    expect(await warningsOf(file)).toEqual([expect.stringContaining('venue'), expect.stringContaining('"Table"')]);
  });

  test('two questions about each date are refused by name, until one is chosen', async () => {
    const rows = ANSWERS.map((row) => `3/6/2026,${row}${row.slice(2).replace(/\d/g, '2')}`);
    const file = lines(`Timestamp,Your name,${asked('Spark')},${asked('Looks')}`, ...rows);
    expect(await refusalOf(file)).toContain('could be the rating: "Spark" and "Looks"');
    expect(await couplesOf(file, { columns: { rating: 'Spark' } })).toEqual(COUPLES);
  });

  test('someone who never responded is left over, with a warning', async () => {
    const file = google().replace(/.*Di,5.*\n/, '');
    expect((await resultOf(file)).events[0].unmatched).toContainEqual({ name: 'Di', reason: 'rated nobody' });
    expect(await warningsOf(file)).toEqual([expect.stringContaining('"Di" is there to be rated, but never rates')]);
  });

  test('the first to respond is in the first group, even with no answers', async () => {
    const file = lines(
      `Timestamp,Your name,${asked('Rate')}`,
      '3/6/2026,Di,,,,',
      '3/6/2026,Al,,,8,3',
      '3/6/2026,Cy,9,,,',
    );
    expect(await couplesOf(file)).toEqual(['Cy 9 Al 8']);
  });

  test("one form for two events puts nobody in an event that they weren't at", async () => {
    const rows = ['May,Al,,,8,', 'May,Cy,9,,,', 'June,Bo,,,,7', 'June,Di,,6,,'];
    const file = lines(`Event,Your name,${asked('Rate')}`, ...rows);
    expect(await couplesOf(file)).toEqual(COUPLES);
    expect((await resultOf(file)).events.map(({ unmatched }) => unmatched)).toEqual([[], []]);
  });

  test('says what is missing from a form with no responses, or no names', async () => {
    expect(await refusalOf(google().split('\n')[0])).toBe('The form has a header, but no responses below it.');
    expect(await refusalOf(google().replace(/^([^,]*),[^,]*/gm, '$1'))).toContain("its rater's name");
  });
});

describe('a guest who never answered', () => {
  test.each(['', 'Name'])('stays a guest when everyone rated her, in a chart whose corner is "%s"', async (corner) => {
    const file = lines(
      `${corner},Eve,Cy,Di`,
      'Al,5,8,',
      'Bo,6,4,7',
      'Fin,2,,3',
      '',
      ',Al,Bo,Fin',
      'Cy,9,2,',
      'Di,,6,1',
    );
    expect((await resultOf(file)).events[0].unmatched).toContainEqual({ name: 'Eve', reason: 'rated nobody' });
  });

  test('is not taken for another who has a column of his own', async () => {
    const file = lines(',Cy,Di', 'Al,8,3', 'Finn,4,7', '', ',Al,Finn,Hugo', 'Cy,9,,2', 'Di,5,,6');
    expect(await warningsOf(file)).toEqual([
      expect.stringMatching(/"Finn" is rated by nobody\.$/),
      expect.stringMatching(/"Hugo" is there to be rated, but never rates anyone\.$/),
    ]);
  });
});

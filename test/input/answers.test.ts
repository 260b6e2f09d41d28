import { describe, expect, test } from 'vitest';
import { couplesOf, lines, refusalOf, resultOf, warningsOf } from '../support/files.ts';
import { csv, outcomeOf } from '../support/meaning.ts';

const PAIRS = ['Al,Cy', 'Al,Di', 'Bo,Cy', 'Bo,Di', 'Cy,Al', 'Cy,Bo', 'Di,Al', 'Di,Bo'];
const RATINGS = [8, 3, 4, 7, 9, 2, 5, 6];
const rows = (header, ...columns) =>
  lines(`Name,Partner,${header}`, ...PAIRS.map((pair, row) => [pair, ...columns.map((column) => column[row])].join()));
/** Cy turns Al down, and everyone else says yes. */
const decisions = (yes, no) => PAIRS.map((pair) => (pair === 'Cy,Al' ? no : yes));
const [BY_RATINGS, WITH_THE_NO] = [
  ['Al 8 Cy 9', 'Bo 7 Di 6'],
  ['Al 3 Di 5', 'Bo 4 Cy 2'],
];
const ALL_TENS = ['Al 10 Di 10', 'Bo 10 Cy 10'];
const WORDS = [
  ['Yes', 'No'],
  ['y', 'n'],
  ['TRUE', 'FALSE'],
  ['✓', ''],
  ['x', ''],
  ['✔️', '✘'],
  ['✓', 'x'],
  ['Ja', 'Nein'],
  ['Yes please!', 'No thanks'],
  ['yes', 'maybe'],
  ['👍', '👎'],
  ['Yes', 'Just friends'],
  ['"Yes, why not"', 'Definitely not'],
];

describe('decisions', () => {
  test.each(WORDS)('%s and "%s", beside a rating or alone, under any header', async (yes, no) => {
    expect(await couplesOf(rows('Rating,Verdict', RATINGS, decisions(yes, no)))).toEqual(WITH_THE_NO);
    expect(await couplesOf(rows('Verdict', decisions(yes, no)))).toEqual(ALL_TENS);
  });

  test.each(['Contact?', 'Email', 'Date', 'Number?', 'Response', 'Preference', 'Consent', 'Get to know better?'])(
    'a no under "%s" is a no, whatever else the header can mean',
    async (header) => {
      expect(await couplesOf(rows(`Rating,${header}`, RATINGS, decisions('Yes', 'No')))).toEqual(WITH_THE_NO);
    },
  );

  test('ticks under "Contact?" are yeses, and a blank is not', async () => {
    expect(await couplesOf(rows('Rating,Contact?', RATINGS, decisions('✓', '')))).toEqual(WITH_THE_NO);
  });

  test.each([
    ['Paid', PAIRS.map((pair) => (pair.startsWith('Al') ? 'No' : 'Yes'))],
    ['Status', decisions('checked', '')],
    ['Group', PAIRS.map((pair) => (/^(Al|Bo)/.test(pair) ? 'X' : 'Y'))],
    ['Notes', decisions('lovely laugh', 'tall')],
  ])('"%s" decides nothing, and needs no warning', async (header, cells) => {
    const file = rows(`Rating,${header}`, RATINGS, cells);
    expect([await couplesOf(file), await warningsOf(file)]).toEqual([BY_RATINGS, []]);
  });

  test.each(['Yes but no contact', "Yes - don't share my number", 'Yes, only if he asks', 'Ja, aber nicht jetzt'])(
    '"%s" is left for the organiser to judge',
    async (hedged) => {
      expect(await refusalOf(rows('Rating,Again?', RATINGS, decisions('Yes', `"${hedged}"`)))).toContain(
        `Row 6, column D: Found "${hedged}"`,
      );
    },
  );

  test("one decision beside both people's ratings counts for both", async () => {
    const file = lines(
      'Him,Her,His rating,Her rating,Match?',
      'Al,Cy,8,9,No',
      'Al,Di,3,5,Yes',
      'Bo,Cy,4,2,Yes',
      'Bo,Di,7,6,Yes',
    );
    expect(await couplesOf(file)).toEqual(WITH_THE_NO);
  });

  test('his decision and hers both count, however they are worded', async () => {
    const answers = ['Al,Cy,8,9,Yes,No', 'Al,Di,3,5,Yes,Yes', 'Bo,Cy,4,2,Yes,Yes', 'Bo,Di,7,6,Yes,Yes'];
    expect(await couplesOf(lines('Him,Her,His rating,Her rating,He is keen,She would like to', ...answers))).toEqual(
      WITH_THE_NO,
    );
  });

  test.each([
    ['No', ['', '', 'Al', '']],
    ['See again', ['Cy;Di', 'Cy;Di', 'Bo', 'Al;Bo']],
  ])('names under "%s" decide, beside a form of ratings', async (header, lists) => {
    const answers = ['Al,,,8,3', 'Bo,,,4,7', 'Cy,9,2,,', 'Di,5,6,,'].map((row, at) => `${row},${lists[at]}`);
    expect(await couplesOf(lines(`Name,Rate [Al],Rate [Bo],Rate [Cy],Rate [Di],${header}`, ...answers))).toEqual(
      WITH_THE_NO,
    );
  });

  test.each(['9 (no)', '9 - friends only', '9 - no contact please'])('"%s" makes no couple', async (labelled) => {
    expect(await couplesOf(rows('Rating', RATINGS.with(4, labelled)))).toEqual(WITH_THE_NO);
  });

  test('1 and 0 decide only if the header asks, or the organiser says so', async () => {
    expect(await couplesOf(rows('Rating,See again?', RATINGS, decisions(1, 0)))).toEqual(WITH_THE_NO);
    const file = rows('Rating,Flag', RATINGS, decisions(1, 0));
    expect(await couplesOf(file, { means: [['column Flag', 'decision']] })).toEqual(WITH_THE_NO);
    expect(await couplesOf(file, { columns: { decision: 'Flag' } })).toEqual(WITH_THE_NO);
  });

  test('can be switched off, and are told from other yes or no questions', async () => {
    const file = rows('Rating,Met before?,Again?', RATINGS, decisions('No', 'Yes'), decisions('Yes', 'No'));
    expect(await couplesOf(file)).toEqual(WITH_THE_NO);
    expect(await couplesOf(file, { columns: { decision: 'none' } })).toEqual(BY_RATINGS);
    expect(await couplesOf(rows('Rating,Never again?', RATINGS, decisions('', 'Yes')))).toEqual(WITH_THE_NO);
    expect(await refusalOf(rows('Rating,One,Two', RATINGS, decisions('Yes', 'No'), decisions('No', 'Yes')))).toMatch(
      /"One".*\n.*"Two"/,
    );
  });

  test('a missing one is not a yes, and a yes with no rating counts as 1', async () => {
    expect(await couplesOf(rows('Rating,Again?', RATINGS, decisions('Yes', '')))).toEqual(WITH_THE_NO);
    const file = rows('Rating,Again?', RATINGS.with(1, ''), decisions('Yes', 'No'));
    expect([(await couplesOf(file))[0], await warningsOf(file)]).toEqual([
      'Al 1 Di 5',
      [expect.stringContaining('counts as 1')],
    ]);
  });

  test('words that are not understood are refused where they stand', async () => {
    expect(await refusalOf(rows('Rating,Again?', RATINGS, decisions('Yes', 'dunno')))).toContain(
      'Row 6, column D: Found "dunno"',
    );
    expect(await refusalOf(rows('Rating,Again?', RATINGS, decisions('smitten', 'bored')))).toContain('Found "smitten"');
    expect(await refusalOf(rows('Verdict', decisions('smitten', 'bored')))).toContain('Found "smitten"');
  });

  test('friends need a friend or a yes in return', async () => {
    const { events } = await resultOf(
      rows('Again?', ['friend', 'friend', 'friend', 'yes', 'yes', 'friend', 'no', 'yes']),
    );
    expect(events[0].friends.map(({ first, second }) => first + second)).toEqual(['AlCy', 'BoCy']);
    const apart = await resultOf(rows('Date?,Friends?', decisions('Yes', 'No'), decisions('No', 'Yes')));
    expect(apart.events[0].friends).toMatchObject([{ first: 'Al', second: 'Cy' }]);
  });

  test('with no couples, the result says so first', async () => {
    const { warnings } = await resultOf(rows('Again?', decisions('No', 'Yes')));
    expect(warnings[0].message).toMatch(/^There are no couples/);
  });
});

describe('lists', () => {
  test('badges in scientific notation match those in a list', async () => {
    const cards = ['1E+00,Al,3;12', '2.0,Bo,3;12', '3.00E+00,Cy,2', '1.2E+01,Di,1;2'];
    expect(await couplesOf(lines('Badge,Name,Badges I liked', ...cards))).toEqual(ALL_TENS);
  });

  test.each([
    ['names', ['Name,Your matches', 'Al,Cy;Di;', 'Bo,Cy and Di', 'Cy,Bo', 'Di,"al, bo"']],
    [
      'names in another language',
      ['Wie heißt du?,Wer gefällt dir?', 'Al,"Cy, Di"', 'Bo,"Cy, Di"', 'Cy,Bo', 'Di,"Al, Bo"'],
    ],
    ['badges', ['Badge,Name,Liked', '1,Al,"3,4"', '2,Bo,3 4', '3,Cy,2', '4,Di,#1 & #2']],
    ['columns of yeses', ['Name,Yes 1,Yes 2', 'Al,Cy,Di', 'Bo,Cy,Di', 'Cy,Bo,', 'Di,Al,Bo']],
    ['a row for each yes', ['Name,Wants to see again', ...PAIRS.filter((pair) => pair !== 'Cy,Al')]],
  ])('of %s', async (_, table) => {
    expect(await couplesOf(lines(...table))).toEqual(ALL_TENS);
  });

  test('"Nobody" is not a guest', async () => {
    const { events } = await resultOf(lines('Name,See again', 'Al,Cy', 'Bo,Nobody', 'Cy,"Al, Bo"', 'Di,'));
    expect(events[0].unmatched).toMatchObject(['Bo', 'Di'].map((name) => ({ name, reason: 'said yes to nobody' })));
  });

  test('a plan of who meets whom is not a list of yeses', async () => {
    expect(await refusalOf(lines('Name,Round 1,Round 2', 'Al,Cy,Di', 'Bo,Di,Cy', 'Cy,Al,Bo', 'Di,Bo,Al'))).toBeTruthy();
    expect(await refusalOf(lines('Name,Partner', ...PAIRS))).toBeTruthy();
  });
});

describe('scales', () => {
  test('ranks are told by their heading, and choice columns by theirs', async () => {
    expect(await couplesOf(rows('Rank', [1, 2, 2, 1, 1, 2, 1, 2]))).toEqual(['Al 10 Cy 10', 'Bo 10 Di 9']);
    const choices = lines('Name,2nd choice,1st choice', 'Al,Di,Cy', 'Bo,Cy,Di', 'Cy,Bo,Al', 'Di,Bo,Al');
    expect(await couplesOf(choices)).toEqual(['Al 10 Cy 10', 'Bo 10 Di 9']);
    expect(await refusalOf(rows('Rank', RATINGS))).toContain('Which end is best?');
  });

  test('more than ten places take a smaller step', async () => {
    const ranks = Array.from({ length: 12 }, (_, place) => `Al,W${place},${place + 1}`);
    expect(await couplesOf(lines('Name,Partner,Rank (1 = best)', ...ranks, 'W11,Al,1'))).toEqual(['Al 1.09 W11 10']);
  });

  test('scores out of 100 count as a tenth', async () => {
    expect(await couplesOf(rows('Score', [85, 30, 4, 70, 90, 20, 50, 66]))).toEqual(['Al 8.5 Cy 9', 'Bo 7 Di 6.6']);
    expect(await refusalOf(rows('Score', RATINGS.with(0, 77)))).toContain('"77"');
    expect(await couplesOf(rows('Score', RATINGS), { scale: 'percent' })).toEqual(['Al 0.8 Cy 0.9', 'Bo 0.7 Di 0.6']);
  });

  test.each(['n/a', '-', 'Did not meet', 'no thanks', '9 - no'])('"%s" rules a pair out', async (cell) => {
    expect(await couplesOf(rows('Rating', RATINGS.with(4, cell)))).toEqual(WITH_THE_NO);
  });

  test('rounding gets one warning', async () => {
    expect(
      await warningsOf(
        rows(
          'Rating',
          RATINGS.map((rating) => rating + 1 / 3),
        ),
      ),
    ).toEqual([expect.stringContaining('rounded')]);
  });
});

describe('a column of remarks', () => {
  const remarks = (word) => rows('Rating,Remarks', RATINGS, ['', 'checked', '', '', word, '', '', '']);

  test('decides nothing with a "checked" here and there', async () => {
    expect(await couplesOf(remarks('checked'))).toEqual(['Al 8 Cy 9', 'Bo 7 Di 6']);
  });

  test('is asked about when it holds a no', async () => {
    expect(await refusalOf(remarks('no'))).toContain('Should they be kept apart?');
  });
});

test.each(['Yes - 8/10', 'Yes (8/10)', 'Yes, 8 out of 10', '8/10 Yes'])(
  '%s keeps its rating beside its decision',
  async (sample) => {
    const cell = (word, rating) => sample.replace('Yes', word).replace('8', rating);
    const rows = [
      ['Name', 'Date', 'Answer'],
      ['Al', 'Xia', cell('Yes', 8)],
      ['Xia', 'Al', cell('Yes', 6)],
      ['Bo', 'Xia', cell('Yes', 9)],
      ['Xia', 'Bo', cell('No', 7)],
    ];
    expect((await outcomeOf(csv(rows))).events[0].pairs).toMatchObject([{ first: 'Al', second: 'Xia', score: 6 }]);
  },
);

// Who is who: names that find nobody or several, namesakes, and answers that were stored when more was asked.
import { describe, expect, test } from 'vitest';
import { parseOptions } from '../../lambda/input/options.ts';
import { couplesOf, lines, refusalOf, warningsOf } from '../support/files.ts';
import { outcomeOf, pairOf } from '../support/meaning.ts';

const AGAIN = 'Who would you like to see again?';
const picks = (...rows) => lines(`Name,${AGAIN}`, ...rows);
const filesOf = (...contents) => contents.map((content, at) => ({ name: `file ${at}`, content }));
const abouts = ({ questions }) => questions.map(({ about }) => about);
const pairsWith = async (file, ...means) => {
  const { pairs, questions } = await outcomeOf(file, { means });
  expect(questions).toEqual([]);
  return pairs;
};

describe('a name that finds nobody', () => {
  const night = (name, written) =>
    picks(`${name},Tom Hill`, 'Ann Lee,Tom Hill', `Tom Hill,${written}`, `Raj Shah,${written};Ann Lee`);

  test.each([
    ['Rebecca Stone', 'Becky'],
    ['Margaret Stone', 'Peggy'],
    ['Elizabeth Marsh', 'Lizzie'],
    ['Siobhan Kerr', 'Siobahn'],
    ['Siobhan Kerr', 'Siobhan Carr'],
    ['Michael Trent', 'Big Mike'],
    ['Aleksandra Nowak', 'Ola Nowak'],
    ['Zoë Adler', 'Zoe'],
  ])('offers %s first for "%s", once, and matches nobody meanwhile', async (name, written) => {
    const { pairs, questions } = await outcomeOf(night(name, written));
    expect(pairs).toEqual([]);
    expect(questions).toMatchObject([
      { about: `name ${written}`, choices: [name, 'Ann Lee', 'someone else'], likely: 1 },
    ]);
    expect(await pairsWith(night(name, written), [`name ${written}`, name])).toEqual([pairOf(name, 'Tom Hill')]);
  });

  test('is asked about though it is like nobody, with every guest on offer', async () => {
    const { questions } = await outcomeOf(night('Gwen Price', 'Dizzy'));
    expect(questions).toMatchObject([{ choices: ['Gwen Price', 'Ann Lee', 'someone else'], likely: 0 }]);
  });

  test('shows the rows that it is on', async () => {
    const [{ excerpt }] = (await outcomeOf(night('Gwen Price', 'Dizzy'))).questions;
    expect(excerpt.rows).toEqual([
      { line: 4, cells: ['Tom Hill', 'Dizzy'], faults: ['B'] },
      { line: 5, cells: ['Raj Shah', 'Dizzy;Ann Lee'], faults: ['B'] },
    ]);
  });

  test.each([
    ['a whole name like nobody', night('Gwen Price', 'Zed Quinn'), 'Zed Quinn'],
    ['a badge that nobody wears', lines('Badge,Name,Liked', '1,Al,"3, 9"', '2,Bo,3', '3,Cy,"1, 2"', '4,Di,1'), '9'],
    ['a name that no answer could match', picks('Al,Cy;Zed', 'Cy,Al', 'Di,'), 'Zed'],
  ])('is a guest who never answered, if it is %s', async (_, file, name) => {
    expect(await outcomeOf(file)).toMatchObject({
      questions: [],
      warnings: [expect.stringContaining(`"${name}" is there to be rated`)],
    });
  });

  test("is asked about on its guest's own row, where that is the odd spelling", async () => {
    const file = picks('Bob,Ann Lee', 'Raj Shah,Bea Cox', 'Ann Lee,Robert Vane', 'Bea Cox,Robert Vane');
    expect(abouts(await outcomeOf(file))).toEqual(['name Bob']);
    expect(await pairsWith(file, ['name Bob', 'Robert Vane'])).toEqual(['Ann Lee + Robert Vane']);
  });

  test.each([
    ['badges that no column has', ['Name,Numbers ticked', 'Tom,"3, 4"', 'Raj,3', 'Ann,"1, 2"', 'Bea,1']],
    [
      "badges that only the form's own ids would fit",
      [
        'ID,Start time,Name,Numbers ticked',
        '1,1/1/26 20:01,Tom,"3, 4"',
        '2,1/1/26 20:02,Raj,3',
        '3,1/1/26 20:03,Ann,"1, 2"',
        '4,1/1/26 20:04,Bea,1',
      ],
    ],
    ["one group's file", ['Name,Numbers ticked', 'Tom Hill,"Ann Lee, Bea Cox"', 'Raj Shah,"Bea Cox, Di Fox"']],
  ])('is one question for the column, with %s', async (_, rows) => {
    const outcome = await outcomeOf(lines(...rows));
    expect([outcome.pairs, abouts(outcome)]).toEqual([undefined, ['names under Numbers ticked']]);
    const singly = await outcomeOf(lines(...rows), { means: [['names under Numbers ticked', 'one by one']] });
    expect(abouts(singly).length).toBeGreaterThan(2);
    expect(await pairsWith(lines(...rows), ['names under Numbers ticked', 'guests who never answered'])).toEqual([]);
  });
});

describe('a name that fits several', () => {
  const SARAHS = picks('Sarah Molloy,Tom;Raj', 'Sarah Kemp,Tom;Raj', 'Tom Hill,Sarah', 'Raj Shah,Sarah');

  test('is neither, and no warning advises a join', async () => {
    const { pairs, questions, warnings } = await outcomeOf(SARAHS);
    expect([pairs, questions[0].choices]).toEqual([[], ['Sarah Molloy', 'Sarah Kemp', 'one by one', 'someone else']]);
    expect(warnings).toEqual(['Row 4, column B: "Sarah" fits "Sarah Molloy" and "Sarah Kemp".']);
  });

  test('can be one guest for one writer, and another for the next', async () => {
    const singly = ['name Sarah', 'one by one'];
    const [tom, raj] = abouts(await outcomeOf(SARAHS, { means: [singly] }));
    expect([tom, raj]).toEqual(['name Sarah, as written by Tom Hill', 'name Sarah, as written by Raj Shah']);
    expect(await pairsWith(SARAHS, singly, [tom, 'Sarah Kemp'], [raj, 'Sarah Molloy'])).toEqual([
      'Raj Shah + Sarah Molloy',
      'Sarah Kemp + Tom Hill',
    ]);
  });

  test.each([
    ['another pick', picks('Sarah Molloy,Tom', 'Tom Hill,Sarah', 'Raj Shah,Sarah K')],
    ['a longer name', picks('Sarah Molloy,Tom', 'Sarahjane Kemp,Tom', 'Tom Hill,Sarah')],
    ['the guest herself', picks('Sarah Molloy,Tom;Sarah', 'Tom Hill,Sarah;Ann', 'Ann Lee,Raj', 'Raj Shah,')],
    [
      'the guest list',
      filesOf(
        picks('Sarah Molloy,Tom', 'Tom Hill,Sarah'),
        lines('Name,Email', 'Sarah Molloy,m@example.com', 'Sarah Kemp,k@example.com', 'Tom Hill,t@example.com'),
      ),
    ],
  ])('is asked about where the second Sarah is known only from %s', async (_, file) => {
    const outcome = await outcomeOf(file);
    expect([outcome.pairs, abouts(outcome)]).toEqual([[], ['name Sarah']]);
  });

  test('is the one in the other group, where the groups are stated', async () => {
    const file = lines('Name,Gender,Liked', 'Sam Kerr,M,Sam', 'Al Fox,M,Sam;Di', 'Sam Lee,F,Sam', 'Di Cox,F,Sam;Al');
    expect(await pairsWith(file)).toEqual(['Al Fox + Di Cox', 'Sam Kerr + Sam Lee']);
  });

  test('is never an initial run into a name, or two badges run together', async () => {
    expect((await outcomeOf(picks('Ann Adams,Tom', 'Tom Hill,Anna'))).pairs).toEqual([]);
    expect(await pairsWith(lines('Badge,Liked', '1,3', '2,3', '3,1 2', '12,3'))).toEqual(['1 + 3', '2 + 3']);
  });

  test('is not joined where one writer named both, or both answered', async () => {
    for (const file of [
      picks('Dana,Tom', 'Tom,Dan;Dana'),
      lines('Name,Rate [Jon],Rate [Cy]', 'Jon,,8', 'Jan,,7', 'Cy,5,'),
    ]) {
      expect((await warningsOf(file)).join()).not.toContain('same:');
    }
  });
});

describe('two rows are two people', () => {
  const form = (second) =>
    lines(
      `Timestamp,Name,Email,${AGAIN}`,
      '1/1/26 20:01,Sam,s1@example.com,Ann',
      `1/1/26 20:02,Sam,${second},Bea`,
      '1/1/26 20:03,Ann,a@example.com,Sam',
      '1/1/26 20:04,Bea,b@example.com,Al',
      '1/1/26 20:05,Al,al@example.com,Ann',
    );

  test('if their contacts differ, and each keeps their own', async () => {
    expect(abouts(await outcomeOf(form('s2@example.com')))).toEqual(['which Sam']);
    const { events } = await outcomeOf(form('s2@example.com'), { means: [['which Sam', 'Sam (s1@example.com)']] });
    expect(events[0].pairs).toMatchObject([
      { first: 'Sam (s1@example.com)', firstContact: 's1@example.com', second: 'Ann' },
    ]);
  });

  test.each(['S1@example.com', ''])('but not if the second has "%s"', async (second) => {
    expect(await outcomeOf(form(second))).toMatchObject({
      pairs: [],
      warnings: [expect.stringContaining('"Sam" responded more than once')],
    });
  });

  test('if their surnames or their badges differ', async () => {
    const byName = lines('First name,Surname,Liked', 'Sam,Kerr,Ann', 'Sam,Lee,Ann', 'Ann,Cox,Sam L');
    expect(await pairsWith(byName)).toEqual(['Ann Cox + Sam Lee']);
    const byBadge = lines(
      'Name,Badge,Again? [3 - Sam],Again? [4 - Sam],Again? [1 - Ann]',
      'Sam,3,,,Yes',
      'Sam,4,,,Yes',
      'Ann,1,No,Yes,',
    );
    expect(await pairsWith(byBadge)).toEqual(['Ann + Sam (4)']);
  });

  test('if two guests give one badge', async () => {
    const outcome = await outcomeOf(lines('Badge,Name,Liked', '1,Al,3', '2,Bo,3', '3,Cy,1', '3,Di,2'));
    expect([outcome.pairs, outcome.questions]).toMatchObject([
      [],
      [{ choices: ['Cy', 'Di', 'one by one', 'someone else'] }],
    ]);
  });
});

describe('a name once for each block', () => {
  test('is never taken from above for a few rows, or on a form', async () => {
    const rows = ['Al,Cy,Yes', ',Di,Yes', 'Bo,Cy,No', 'Bo,Di,No', 'Cy,Al,Yes', 'Cy,Bo,No', 'Di,Al,Yes', 'Di,Bo,Yes'];
    expect(await refusalOf(lines('Name,Date,Again?', ...rows))).toContain('Row 3, column A: Found no name');
    const responses = ['Al,Cy', ',Di', 'Cy,Al', ',Al', 'Di,Al'].map((row, at) => `1/1/26 20:0${at},${row}`);
    expect(await refusalOf(lines(`Timestamp,Name,${AGAIN}`, ...responses))).toContain('Found no name');
  });

  test('may have picks below it', async () => {
    expect(await pairsWith(picks('Al,Cy', ',Di', 'Bo,Cy', ',Di', 'Cy,Al', ',Bo', 'Di,Bo'))).toEqual([
      'Al + Cy',
      'Bo + Cy',
      'Bo + Di',
    ]);
  });
});

describe('two things in a cell', () => {
  test.each([
    ['7/9,0/5', '4/2,8/6'],
    ['7 Y / 9 Y,9 N / 5 Y', '4 Y / 2 N,8 Y / 6 Y'],
  ])("are both guests' in %s", async (al, bo) => {
    expect(await couplesOf(lines(',Cy,Di', `Al,${al}`, `Bo,${bo}`))).toEqual(['Al 7 Cy 9', 'Bo 8 Di 6']);
  });

  test('are a rating and a word, which is asked about once', async () => {
    const file = lines('Rater,Rated,Rating', 'Al,Cy,8 - Keen', 'Al,Di,8 - Flat', 'Cy,Al,6 - Keen', 'Di,Al,9 - Keen');
    expect(abouts(await outcomeOf(file))).toEqual(['Keen under Rating', 'Flat under Rating']);
    expect(await pairsWith(file, ['Keen under Rating', 'yes'], ['Flat under Rating', 'no'])).toEqual(['Al + Cy']);
  });
});

test('ones under a heading that is against are never yeses', async () => {
  const file = lines('Name,Block? [Al],Block? [Bo],Block? [Cy]', 'Al,,0,1', 'Bo,0,,0', 'Cy,1,0,');
  expect(await pairsWith(file, ['everyone else', 'yes'])).toEqual(['Al + Bo', 'Bo + Cy']);
});

describe('on a row for each date, one name beside two contacts', () => {
  const HERS = ['Ann,ann@example.com,Sam,Yes', 'Bea,bea@example.com,Sam,Yes', 'Cat,cat@example.com,Sam,Yes'];
  const night = (...contacts) =>
    lines(
      'Name,Email,Date,Again?',
      ...['Ann,Yes', 'Bea,No', 'Cat,Yes', 'Di,No'].map((answer, at) => `Sam,${contacts[at]},${answer}`),
      ...HERS,
      'Di,di@example.com,Sam,No',
    );

  test.each([
    [['kerr@example.com', 'kerr@example.com', 'tate@example.com', 'tate@example.com']],
    [['kerr@example.com', '', 'tate@example.com', '']],
    [['kerr@example.com', 'tate@example.com', 'tate@example.com', 'kerr@example.com']],
  ])('is two guests, and nobody is matched until it is known who was meant: %j', async (contacts) => {
    const outcome = await outcomeOf(night(...contacts));
    expect([outcome.pairs, abouts(outcome)]).toEqual([[], ['which Sam']]);
    expect((await warningsOf(night(...contacts))).join()).not.toContain('closest');
    const meant = { Ann: 'kerr', Bea: 'kerr', Cat: 'tate', Di: 'tate' };
    const means = Object.entries(meant).map(([writer, sam]) => [
      `which Sam, as written by ${writer}`,
      `Sam (${sam}@example.com)`,
    ]);
    expect(await pairsWith(night(...contacts), ['which Sam', 'one by one'], ...means)).toEqual([
      'Ann + Sam (kerr@example.com)',
      'Cat + Sam (tate@example.com)',
    ]);
  });

  test('is one guest if they differ only in case', async () => {
    const file = night('kerr@example.com', '', 'Kerr@example.com', 'kerr@example.com');
    expect(await pairsWith(file)).toEqual(['Ann + Sam', 'Cat + Sam']);
  });
});

test("a badge that finds nobody is asked about, if a guest's own is missing", async () => {
  const rows = [',Al,07700 900001,3', '2,Bo,07700 900002,4', '3,Cy,07700 900003,1', '4,Di,07700 900004,2'];
  const file = lines('Badge,Name,Phone,Badges I liked', ...rows);
  expect((await outcomeOf(file)).questions).toMatchObject([
    { about: 'name 1', choices: ['Al', 'Bo', 'Di', 'someone else'] },
  ]);
  expect(await pairsWith(file, ['name 1', 'Al'])).toEqual(['Al + Cy', 'Bo + Di']);
});

test('a form with addresses and no names is refused for that reason', async () => {
  const file = lines('Email,Again? [Al],Again? [Cy]', 'one@example.com,,Yes', 'two@example.com,Yes,');
  expect(await refusalOf(file)).toContain("No column holds its rater's name");
});

test('a form is known by its headings, whatever their order and whoever came', async () => {
  const formOf = async (...rows) => (await outcomeOf(lines(...rows))).reading.form;
  const may = await formOf('Name,Again? [Al],Again? [Cy]', 'Al,,Yes', 'Cy,Yes,');
  expect(await formOf('Again? [Bo],Again? [Di],Again? [Ed],Name', ',Yes,No,Bo', 'Yes,,,Di', 'No,,,Ed')).toBe(may);
  expect(await formOf('Name,Again? [Al],Again? [Cy],Notes', 'Al,,Yes,', 'Cy,Yes,,')).not.toBe(may);
});

describe('a stored answer still counts, though its question is no longer asked', () => {
  const SHORT = ['Tom Hill,Ann;Bea', 'Raj Shah,Bea', 'Ann Lee,Tom', 'Bea Cox,Tom;Raj'];
  const ALL = ['Ann Lee + Tom Hill', 'Bea Cox + Raj Shah', 'Bea Cox + Tom Hill'];
  const withColumn = (heading, ...cells) =>
    lines(`Name,Liked,${heading}`, ...SHORT.map((row, at) => `${row},${cells[at] ?? ''}`));
  const TWO_COLUMNS = lines('First name,Last name,Liked', ...SHORT.map((row) => row.replace(' ', ',')));
  const BY_BADGE = lines('Badge,Name,11,12,Notes', '11,Al,,Y,Please take 12 off', '12,Cy,Y,,');

  test.each([
    ['first names', picks(...SHORT), [['first names', 'yes']], ALL],
    ['a first name that is someone else', picks(...SHORT), [['name Ann', 'someone else']], ALL.slice(1)],
    [
      'a first name that is another guest',
      picks('Tom Hill,Ann', 'Ann Lee,Tom', 'Bea Cox,Tom'),
      [['name Ann', 'Bea Cox']],
      [ALL[2]],
    ],
    [
      'guests called by surname',
      TWO_COLUMNS,
      Object.entries({ Tom: 'Hill', Raj: 'Shah', Ann: 'Lee', Bea: 'Cox' }).map(([first, last]) => [
        `name ${first}`,
        last,
      ]),
      ALL,
    ],
    [
      'a veto of a first name',
      lines('Name,Liked,Never match me with', 'Tom Hill,Ann Lee,Ann', 'Ann Lee,Tom Hill,'),
      [
        ['veto Tom Hill, Ann', 'none of them'],
        ['remark 1mnapj4', 'ignore'],
      ],
      [ALL[0]],
    ],
    [
      'a list under a heading that is now plain',
      withColumn('Who did you click with?', 'Ann Lee'),
      [['list Who did you click with?', 'veto']],
      ALL.slice(1),
    ],
    [
      'a list with no heading',
      lines('Name,Liked,', 'Al,Cy,Di', 'Cy,Al,', 'Di,Al,'),
      [['list C1', 'veto']],
      ['Al + Cy'],
    ],
    [
      'a column that is now harmless',
      withColumn('Attend again?', 'Yes', 'No', 'Yes', 'Yes'),
      [['column Attend again?', 'consent']],
      [ALL[0], ALL[2]],
    ],
    [
      'ticks under a heading that is now plain',
      lines('Name,Date,Rating,Keen?', 'Al,Cy,8,Yes', 'Al,Di,8,No', 'Cy,Al,6,No', 'Di,Al,9,No'),
      [['column Keen?', 'veto']],
      ['Al + Di'],
    ],
    ['a remark about guests who were shown by badge', BY_BADGE, [['remark 1a2el6h', 'veto']], []],
  ])('%s', async (_, file, means, pairs) => {
    // An input's options are stored as text, with a line for each answer.
    const stored = parseOptions({ means: means.map((answer) => answer.join('=')).join('\n') });
    expect(await pairsWith(file, ...stored.means)).toEqual(pairs);
  });

  test('and so does a veto of one remark among many, once the others have changed', async () => {
    const night = (last) =>
      lines(
        'Name,Date,Again?,Notes',
        ...['Al,Cy,Y,lovely', 'Al,Di,Y,funny', 'Bo,Cy,Y,nice', `Bo,Di,Y,${last}`],
        ...['Cy,Al,Y,', 'Cy,Bo,Y,', 'Di,Al,Y,', 'Di,Bo,Y,'],
      );
    const singly = [abouts(await outcomeOf(night('sweet')))[0], 'one by one'];
    const [first] = abouts(await outcomeOf(night('sweet'), { means: [singly] }));
    const { pairs } = await outcomeOf(night('charming'), { means: [singly, [first, 'veto']] });
    expect(pairs).toEqual(['Al + Di', 'Bo + Cy', 'Bo + Di']);
  });

  test('and a column of names that was chosen is still the one shown', async () => {
    const file = lines('Full name,Nickname,Liked', 'Tom Hill,Tommo,Annie', 'Ann Lee,Annie,Tommo');
    expect((await outcomeOf(file)).pairs).toEqual(['Ann Lee + Tom Hill']);
    expect((await outcomeOf(file, { columns: { rater: 'Nickname' } })).pairs).toEqual(['Annie + Tommo']);
  });
});

test('a remark may name a guest by a badge of one digit', async () => {
  const file = lines('Badge,Name,Liked,Notes', '1,Al,2,Please take 2 off', '2,Cy,1,');
  expect(await refusalOf(file)).toContain('Should they be kept apart?');
});

test('two cards under one name are two people, though nothing else tells them apart', async () => {
  const file = picks('Sam,Ann;Bea', 'Sam,Cy', 'Ann,Sam', 'Bea,Al', 'Cy,Al', 'Al,Ann');
  expect(abouts(await outcomeOf(file))).toEqual(['which Sam']);
  expect(await pairsWith(file, ['which Sam', 'Sam (row 3)'])).toEqual([]);
  expect(await pairsWith(file, ['which Sam', 'Sam (row 2)'])).toEqual(['Ann + Sam (row 2)']);
});

import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { toMetadata } from '../../lambda/jobs/files/metadata.ts';
import { lines, resultOf } from '../support/files.ts';
import {
  csv,
  dateRows,
  datesOf,
  EVERY_PAIR,
  expectAsked,
  formRows,
  GUESTS,
  likes,
  MEN,
  MUTUAL,
  only,
  outcomeOf,
  picksOf,
  score,
  WOMEN,
  without,
  worded,
  xlsx,
  yesOrNo,
} from '../support/meaning.ts';

const [OWEN, RAFI, , , NADIA, ORLA] = GUESTS;
const NOT_RAFI = without(MUTUAL, RAFI);
const NOT_OWEN_AND_NADIA = without(MUTUAL, OWEN, NADIA);
const AGAIN = { 'See again?': yesOrNo };
const picks = (guest) => picksOf(guest).join(', ');
const choice = (place) => (guest) => picksOf(guest)[place] ?? '';
const emailOf = (guest) => `${guest.replace(' ', '.').toLowerCase()}@example.com`;
const styled = (cell, style) => (from, about) => ({ value: cell(from, about), ...style(from, about) });
const fill = (backgroundColor) => ({ backgroundColor });

test.each(['Drinks?', 'Next event together?', 'Want to know more?', 'Meet up before Christmas?', 'Send a photo?'])(
  'a no under "%s" is never passed over, though the heading has a harmless word',
  async (heading) => {
    for (const layOut of [dateRows, formRows]) {
      const file = layOut({ Rating: score, [heading]: yesOrNo });
      const { pairs = MUTUAL, questions } = await outcomeOf(file);
      expect(pairs).toEqual(MUTUAL);
      const means = questions.map(({ about }) => [about, 'decision']);
      expect(await outcomeOf(file, { means })).toMatchObject({ pairs: MUTUAL, questions: [] });
    }
  },
);

test.each(['Drink', 'Which drink?'])('unknown words under "%s" raise no question', async (heading) => {
  const file = dateRows({ Rating: score, [heading]: worded('Wine', 'Beer') });
  expect(await outcomeOf(file)).toMatchObject({ pairs: EVERY_PAIR, questions: [] });
});

test.each(['Share my number with (people I met)', 'People you met to share your details with'])(
  'only those listed under "%s" are matched',
  async (heading) => {
    const file = formRows({ Rate: score }, { [heading]: picks });
    expect(await outcomeOf(file)).toMatchObject({ pairs: MUTUAL, questions: [] });
  },
);

describe('is asked about', () => {
  test.each([
    ['unknown words', formRows({ 'Second date?': worded('Keen', 'Meh') }), ['yes', 'no'], MUTUAL],
    [
      'unknown words beside a rating',
      dateRows({ Rating: score, Kemi: worded('Gnistrar', 'Platt') }),
      ['yes', 'no'],
      MUTUAL,
    ],
    ['unknown words in a chart', formRows({ '': worded('◎', '×') }), ['yes', 'no'], MUTUAL],
    ['a yes that goes on', dateRows({ Tekrar: worded('Evet', 'Evet, dostça') }), ['no'], MUTUAL],
    [
      'unknown words about drinks',
      dateRows({ Rating: score, 'Drinks?': worded('Keen', 'Meh') }),
      ['yes', 'no'],
      MUTUAL,
    ],
    ['the same on a form', formRows({ Rating: score, 'Drinks?': worded('Keen', 'Meh') }), ['yes', 'no'], MUTUAL],
    ['a word among ratings', formRows({ Rate: (a, b) => (likes(a, b) ? score(a, b) : 'nix') }), ['no'], MUTUAL],
    ['1 and 2 beside a rating', dateRows({ Rating: score, Code: worded(1, 2) }), ['yes', 'no'], MUTUAL],
    ['1 and 0 under "Vote", beside a rating', dateRows({ Rating: score, Vote: worded(1, 0) }), ['decision'], MUTUAL],
    ['a list under a heading about drinks', formRows({ Rate: score }, { 'Drinks?': picks }), ['picks'], MUTUAL],
    [
      'a second yes or no',
      dateRows({ ...AGAIN, Safe: only([OWEN, NADIA], 'No', 'Yes') }),
      ['decision'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'rare ticks beside a rating',
      dateRows({ Rating: score, Flag: only([OWEN, NADIA], 'x') }),
      ['veto'],
      without(EVERY_PAIR, OWEN, NADIA),
    ],
    [
      'yeses that go with low ratings',
      dateRows({ Rating: worded(9, 2), Kerülöd: worded('Nem', 'Igen') }),
      ['veto'],
      MUTUAL,
    ],
    ['a list under an unknown heading', formRows({}, { Kedvencek: picks }), ['picks'], MUTUAL],
    [
      'a list beside ratings',
      formRows({ Rate: score }, { Conflicts: only([OWEN], NADIA) }),
      ['veto'],
      without(EVERY_PAIR, OWEN, NADIA),
    ],
    ['a list beside decisions', formRows(AGAIN, { Awkward: only([OWEN], NADIA) }), ['veto'], NOT_OWEN_AND_NADIA],
    [
      'a second list of yeses',
      formRows({}, { 'Who did you like?': (guest) => datesOf(guest).join(', '), 'Who can have your number?': picks }),
      ['only these'],
      MUTUAL,
    ],
    [
      'numbered options',
      formRows({}, { 'Option 1': choice(0), 'Option 2': choice(1), 'Option 3': choice(2) }, 'Employee'),
      ['ranked picks'],
      MUTUAL,
    ],
    [
      'only vetoes',
      formRows({}, { Gender: (guest) => (MEN.includes(guest) ? 'M' : 'F'), Block: only([OWEN], NADIA) }),
      ['yes'],
      without(EVERY_PAIR, OWEN, NADIA),
    ],
    [
      'only vetoes, on a row for each date',
      dateRows({ 'Avoid them?': only([OWEN, NADIA], 'Yes', 'No') }),
      ['yes'],
      without(EVERY_PAIR, OWEN, NADIA),
    ],
    [
      'a veto of a nickname',
      formRows(AGAIN, { 'Do not match me with': only([OWEN], 'Nads') }),
      [NADIA],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'consent on a form',
      formRows(AGAIN, { 'Saako tiedot antaa?': only([RAFI], 'Ei', 'Kyllä') }),
      ['consent'],
      NOT_RAFI,
    ],
    ['consent as a tick', formRows(AGAIN, { 'I agree': only([RAFI], '', 'TRUE') }), ['consent'], NOT_RAFI],
    [
      'consent turned round',
      formRows(AGAIN, { 'Keep my details private': only([RAFI], 'Yes', 'No') }),
      ['opt-out'],
      NOT_RAFI,
    ],
    [
      'consent in unknown words',
      formRows(AGAIN, { Adatok: only([RAFI], 'Tiltom', 'Engedem') }),
      ['withhold if Tiltom'],
      NOT_RAFI,
    ],
    ['consent on a row for each date', dateRows({ ...AGAIN, GDPR: only([RAFI], 'No', 'Yes') }), ['consent'], NOT_RAFI],
    ['a scale with a key', dateRows({ 'Score (1 = never, 5 = yes please)': worded(4, 1) }), ['1'], MUTUAL],
    ['a scale with unknown labels', formRows({ Arvio: worded('1 - mahtava', '5 - kamala') }), ['lowest', '5'], MUTUAL],
    [
      'a key under the chart',
      [...formRows({ '': worded(3, 1) }), [], ['Key: 1 = no, 2 = maybe, 3 = yes']],
      ['1'],
      MUTUAL,
    ],
    [
      'a remark that names a match',
      formRows(AGAIN, { Uwagi: only([OWEN], 'Rezygnuję z Nadii') }),
      ['veto'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'a worried remark beside a date',
      dateRows({ ...AGAIN, Notes: only([OWEN, NADIA], 'changed his mind') }),
      ['veto'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'a remark that takes consent back',
      formRows(AGAIN, { Comments: only([RAFI], "Please don't share my number") }),
      ['withhold'],
      NOT_RAFI,
    ],
    [
      'a wish that may be turned round',
      dateRows({ Rating: score, 'Would you mind hearing from them again?': worded('No', 'Yes') }),
      ['veto'],
      MUTUAL,
    ],
    [
      'a last choice',
      formRows({}, { Favourites: picks, 'Least favourite': only([OWEN], NADIA) }),
      ['veto'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'consent that mentions the event',
      formRows(AGAIN, { 'May matches from the event write?': only([RAFI], 'No', 'Yes') }),
      ['consent'],
      NOT_RAFI,
    ],
    ['a key with no signs', dateRows({ 'Arvosana (1 paras, 5 ei kiitos)': worded(1, 5) }), ['lowest', '5'], MUTUAL],
    [
      'a remark that is kind about something else',
      formRows(AGAIN, { Comments: only([OWEN], 'Great night. Nadia is my sister') }),
      ['veto'],
      NOT_OWEN_AND_NADIA,
    ],
    ['two ratings', formRows({ Looks: score, Chat: worded(7, 0) }), ['Chat'], MUTUAL],
  ])('%s', (_, rows, answers, pairs) => expectAsked(rows, answers, pairs));

  test.each([
    [
      'consent on a roster',
      {
        Cards: dateRows(AGAIN),
        Guests: [['Name', 'Släppa?'], ...GUESTS.map((guest) => [guest, guest === RAFI ? 'Nej' : 'Ja'])],
      },
      ['consent'],
      NOT_RAFI,
    ],
    [
      'a worksheet of pairs',
      {
        Cards: dateRows(AGAIN),
        Exes: [
          ['Person 1', 'Person 2'],
          [OWEN, NADIA],
        ],
      },
      ['veto'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'a worksheet of pairs with no header',
      {
        Cards: dateRows(AGAIN),
        Tiltás: [
          [OWEN, NADIA],
          [RAFI, ORLA],
        ],
      },
      ['veto'],
      without(NOT_OWEN_AND_NADIA, RAFI, ORLA),
    ],
    [
      'a worksheet of notes',
      { Cards: dateRows(AGAIN), Misc: [['Bring pens'], ['Nadia rang about Owen']] },
      ['veto'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'a struck-out answer',
      {
        Cards: dateRows({
          'See again?': styled(yesOrNo, only([OWEN, NADIA], { textDecoration: { strikethrough: true } }, {})),
        }),
      },
      ['no'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'one red answer',
      { Cards: formRows({ '': styled(yesOrNo, only([OWEN, NADIA], { textColor: '#FF0000' }, {})) }) },
      ['no'],
      NOT_OWEN_AND_NADIA,
    ],
    [
      'a key on its own worksheet',
      {
        Scores: formRows({ '': worded(3, 1) }),
        Key: [
          [1, 'No thanks'],
          [3, 'Date'],
        ],
      },
      ['1'],
      MUTUAL,
    ],
    ['a worksheet of those who withdrew', { Cards: dateRows(AGAIN), Withdrawn: [[RAFI]] }, ['withhold'], NOT_RAFI],
    ['colours alone', { Cards: formRows({ '': worded(fill('#00FF00'), fill('#FF0000')) }) }, ['yes', 'no'], MUTUAL],
    ['green ratings', { Cards: formRows({ '': styled(score, worded(fill('#00FF00'), {})) }) }, ['yes'], MUTUAL],
  ])('%s', (_, sheets, answers, pairs) => expectAsked(xlsx(sheets), answers, pairs));

  test('crosses under a title that is against, and then whether the rest are yeses', async () => {
    const file = [['Cross out anyone you do not want'], ...formRows({ '': only([OWEN, NADIA], 'x') })];
    const means = [[(await outcomeOf(file)).questions[0].about, 'veto']];
    expect((await outcomeOf(file, { means })).questions).toMatchObject([{ about: 'everyone else' }]);
  });

  test('one struck-out name in a list, which leaves the others standing', async () => {
    const parts = unzipSync(await xlsx({ Cards: formRows({}, { Liked: picks }) }));
    const runs = `<r><t>${ORLA}, </t></r><r><rPr><strike/></rPr><t>Pippa Dale, Rhea Voss</t></r>`;
    const strings = Buffer.from(parts['xl/sharedStrings.xml'])
      .toString()
      .replace(`<t>${picks(RAFI)}</t>`, runs);
    const file = zipSync({ ...parts, 'xl/sharedStrings.xml': strToU8(strings) });
    await expectAsked(file, ['no'], without(MUTUAL, RAFI, 'Rhea Voss'));
  });

  test('any word can dismiss its column, and an answer that is no choice leaves the question open', async () => {
    const file = dateRows({ Rating: score, Drink: worded('Wine', 'Beer'), Mood: worded('Sunny', 'Grey') });
    expect(await outcomeOf(file, { means: [['Grey under Mood', 'ignore']] })).toMatchObject({ pairs: EVERY_PAIR });
    expect((await outcomeOf(file, { means: [['Grey under Mood', 'perhaps']] })).questions).toHaveLength(2);
  });

  test('a long heading in any script leaves room to store a dozen answers', async () => {
    const heading = 'この方ともう一度お話ししてみたいと思いますか = '.repeat(5);
    const { questions } = await outcomeOf(dateRows({ [heading]: worded('ぜひお願いします', '遠慮しておきます') }));
    expect(toMetadata({ means: Array(12).fill(`${questions[0].about}=yes`).join('\n') }).means).toContain('yes');
  });
});

describe('needs no answer', () => {
  const perGuest =
    (...values) =>
    (guest) =>
      values[GUESTS.indexOf(guest) % values.length];
  test.each([
    ['a label that says no', formRows({ Rate: worded('4 - very', '1 - not interested') }), MUTUAL],
    ['a label that only grades', formRows({ Rate: worded('5 - Great', '1 - Poor') }), EVERY_PAIR],
    ['a range in a heading', dateRows({ 'Rating 1-10 (higher is better)': score }), EVERY_PAIR],
    ['a key whose no is 0', dateRows({ 'Score (0 = no, 10 = wow)': worded(7, 0) }), MUTUAL],
    [
      'questions down the side',
      [
        ['Question', ...GUESTS],
        ...GUESTS.map((about) => [
          `See ${about} again?`,
          ...GUESTS.map((from) => (datesOf(from).includes(about) ? yesOrNo(from, about) : '')),
        ]),
      ],
      MUTUAL,
    ],
    ['a newsletter box', formRows(AGAIN, { 'Join our newsletter?': perGuest('Yes', 'No') }), MUTUAL],
    ['consent from everyone', formRows(AGAIN, { 'May we share your email?': () => 'Yes' }), MUTUAL],
    [
      'a gender under an unknown heading',
      formRows(AGAIN, { Sukupuoli: (guest) => (MEN.includes(guest) ? 'mies' : 'nainen') }),
      MUTUAL,
    ],
    [
      'a remark about someone who is no match',
      formRows(AGAIN, { Comments: only([OWEN], 'Never seat me with Orla again') }),
      MUTUAL,
    ],
    [
      'a yes to sharing beside the decision',
      dateRows({ 'See again?': () => 'Yes', 'Give them my number?': yesOrNo }),
      MUTUAL,
    ],
    [
      'a row for each question',
      [
        ['Guest', 'Item', 'Reply'],
        ...dateRows(AGAIN)
          .slice(1)
          .flatMap(([from, about, said]) => [
            [from, `Rate ${about}`, 7],
            [from, `See ${about} again?`, said],
          ]),
      ],
      MUTUAL,
    ],
    [
      'a row for each question about each date',
      [
        ['Guest', 'Date', 'Question', 'Answer'],
        ...dateRows(AGAIN)
          .slice(1)
          .flatMap(([from, about, said]) => [
            [from, about, 'Rating', 7],
            [from, about, 'Again?', said],
          ]),
      ],
      MUTUAL,
    ],
    [
      'a card under each name',
      GUESTS.flatMap((guest) => [
        [`Card of ${guest}`],
        ['Date', 'Again?'],
        ...datesOf(guest).map((about) => [about, yesOrNo(guest, about)]),
        [],
      ]),
      MUTUAL,
    ],
  ])('%s', async (_, rows, pairs) => {
    expect(await outcomeOf(rows)).toMatchObject({ pairs, questions: [] });
  });

  test.each([
    [
      'a worksheet for each guest',
      Object.fromEntries(
        GUESTS.map((guest) => [
          guest,
          [
            ['Kivel', 'Pont', 'Újra?'],
            ...datesOf(guest).map((about) => [about, score(guest, about), yesOrNo(guest, about)]),
          ],
        ]),
      ),
    ],
    [
      'banded rows',
      { Cards: dateRows(AGAIN).map((row, at) => row.map((value) => ({ value, ...(at % 2 && fill('#EEEEEE')) }))) },
    ],
    [
      'a green yes and a red no',
      { Cards: formRows({ '': styled(yesOrNo, worded(fill('#00FF00'), fill('#FF0000'))) }) },
    ],
    [
      'a seating plan',
      { Cards: dateRows(AGAIN), Plan: [['Name', 'Round 1'], ...MEN.map((man, at) => [man, WOMEN[at]])] },
    ],
  ])('%s', async (_, sheets) => {
    expect(await outcomeOf(await xlsx(sheets))).toMatchObject({ pairs: MUTUAL, questions: [] });
  });

  test('a late choice that mostly names people who never responded', async () => {
    const file = [
      ['Name', 'Choice 1', 'Choice 2'],
      ['Al', 'Cy', 'Zed'],
      ['Bo', 'Cy', 'Yan'],
      ['Cy', 'Al', 'Bo'],
      ['Di', 'Al', 'Xi'],
    ];
    expect((await outcomeOf(file)).pairs).toEqual(['Al + Cy', 'Bo + Cy']);
  });

  test.each([
    ['rows', 'Name,Partner,Rating', 'A,X,8', 'A,Y,0', 'B,X,0', 'B,Y,7', 'X,A,9', 'X,B,2', 'Y,A,5', 'Y,B,6'],
    [
      'rows under unknown headers',
      'Kuka,Kenet,Pisteet',
      'A,X,8',
      'A,Y,0',
      'B,X,0',
      'B,Y,7',
      'X,A,9',
      'X,B,2',
      'Y,A,5',
      'Y,B,6',
    ],
    ['two charts', ',X,Y', 'A,8,0', 'B,0,7', '', ',A,B', 'X,9,2', 'Y,5,6'],
    ['two charts of ticks', 'Name,X,Y', 'A,x,', 'B,,x', '', 'Name,A,B', 'X,x,x', 'Y,x,x'],
    ['one chart', 'Name,A,B,X,Y', 'A,,,8,0', 'B,,,0,7', 'X,9,2,,', 'Y,5,6,,'],
    ['choices', 'Name,Choice 1,Choice 2', 'A,X,', 'B,Y,', 'X,A,B', 'Y,A,B'],
    ['lists', 'Name,Liked', 'A,X', 'B,Y', 'X,A;B', 'Y,A;B'],
  ])('guests called X and Y, in %s', async (_, ...rows) => {
    expect(await outcomeOf(lines(...rows))).toMatchObject({ pairs: ['A + X', 'B + Y'], questions: [] });
  });

  test.each([
    ['Discord', 'owl_'],
    ['Best contact', 'owl.'],
    ['Käyttäjä', '@'],
  ])('a handle under "%s" is a contact', async (heading, start) => {
    const { events } = await outcomeOf(formRows(AGAIN, { [heading]: (guest) => start + guest.split(' ')[0] }));
    expect(events[0].pairs[0].firstContact).toBe(`${start}Owen`);
  });

  test('a boolean written as a word', async () => {
    const parts = unzipSync(await xlsx({ Cards: dateRows({ 'See again?': likes }) }));
    const xml = Buffer.from(parts['xl/worksheets/sheet1.xml']).toString();
    const spelt = xml.replace(/(t="b"[^>]*><v>)(\d)/g, (_, start, digit) => start + (digit === '1'));
    expect(spelt).toContain('<v>false</v>');
    expect((await outcomeOf(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(spelt) }))).pairs).toEqual(MUTUAL);
  });

  test.each([
    [['X', 'Y', 'Yes', 'No']],
    [['1 = no', 'N/A', '7', 'Who?']],
    [['Ann', 'Anna', 'Ann and Anna', 'rater']],
    [['Why?', 'How?', 'Total', '-']],
  ])('the stored input of an evening of version 1, with guests called %j', async (names) => {
    const ratings = names
      .slice(0, 3)
      .flatMap((rater) =>
        names
          .filter((rated) => rated !== rater)
          .map((rated) => ({ rater, rated, rating: null, decision: 'yes', contact: 'no', group: null })),
      );
    const columns = { rater: 'rater', rated: 'rated', rating: 'rating', decision: 'decision', contact: 'contact' };
    const { pairs, questions } = await outcomeOf(JSON.stringify({ version: 1, ratings }), {
      columns,
      scale: 'rating',
      groups: 'one',
    });
    expect([pairs.length, questions]).toEqual([3, []]);
  });
});

describe('is solved, with a question to confirm', () => {
  test.each([
    ['a kind remark', formRows(AGAIN, { Comments: only([OWEN], 'Nadia was lovely') }), 'veto', NOT_OWEN_AND_NADIA],
    ['yes and no under an unknown heading', dateRows({ Vélemény: yesOrNo }), 'decision', MUTUAL],
  ])('%s', async (_, rows, answer, pairs) => {
    const first = await outcomeOf(rows);
    expect([first.pairs, first.questions.length]).toEqual([MUTUAL, 1]);
    expect(await outcomeOf(rows, { means: [[first.questions[0].about, answer]] })).toMatchObject({
      pairs,
      questions: [],
    });
  });

  test('nicknames, with the name in the email address first', async () => {
    const nicknames = { [OWEN]: 'Big O', [RAFI]: 'Rocky' };
    const rows = formRows(AGAIN, { Email: emailOf }).map(([name, ...rest]) => [nicknames[name] ?? name, ...rest]);
    const { questions } = await outcomeOf(rows);
    expect(questions.map(({ about, choices }) => [about, choices[0]])).toEqual([
      ['name Big O', OWEN],
      ['name Rocky', RAFI],
    ]);
    const means = questions.map(({ about, choices }) => [about, choices[0]]);
    expect(await outcomeOf(rows, { means })).toMatchObject({ pairs: MUTUAL, questions: [] });
  });
});

describe('the organiser is told', () => {
  test('who withheld consent, and they have no friends either', async () => {
    const file = formRows({ 'See again?': worded('Friend', 'No') }, { 'Share?': only([RAFI], 'No', 'Yes') });
    const { pairs, events } = await outcomeOf(file, { means: [['column Share?', 'consent']] });
    expect(pairs).toEqual(NOT_RAFI);
    expect(events[0].unmatched).toContainEqual({ name: RAFI, reason: 'withheld consent' });
  });

  test('who never answered', async () => {
    const { events } = await outcomeOf(formRows(AGAIN).filter(([name]) => name !== RAFI));
    expect(events[0].unmatched).toContainEqual({ name: RAFI, reason: 'gave no answers' });
  });

  test('a least score that fits the scale', async () => {
    const { warnings } = await resultOf(csv(dateRows({ Rating: worded(5, 2) })), { matches: 'all' });
    expect(warnings[0].message).toContain('least: 4,');
  });
});

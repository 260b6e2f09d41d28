// What forms and organisers do to an ordinary file: keys, colours, short names, and columns that get in the way.
import { describe, expect, test } from 'vitest';
import { parseOptions } from '../../lambda/input/options.ts';
import { resultOf } from '../support/files.ts';
import {
  csv,
  dateRows,
  datesOf,
  expectAsked,
  formRows,
  GUESTS,
  likes,
  MEN,
  MUTUAL,
  only,
  outcomeOf,
  pairOf,
  picksOf,
  without,
  worded,
  xlsx,
} from '../support/meaning.ts';

const [OWEN, RAFI, , , NADIA] = GUESTS;
const NOT_RAFI = without(MUTUAL, RAFI);
const RED = { backgroundColor: '#FF9999' };
const firstName = (guest) => guest.split(' ')[0];
const picks = (guest) => picksOf(guest).join(', ');
const shortPicks = (guest) => picksOf(guest).map(firstName).join(' & ');
const forEachGuest = (heading, cell) =>
  Object.fromEntries(
    GUESTS.map((about) => [heading(about), (from) => (datesOf(from).includes(about) ? cell(from, about) : '')]),
  );
const painted = (rows, guest, columns = Infinity) =>
  rows.map((row) => row.map((value, at) => (row[0] === guest && at < columns ? { value, ...RED } : value)));

describe('a key', () => {
  test.each([
    ['in each heading', '(1 = ni hablar, 5 = claro)', ['highest', '1']],
    ['with its labels first', '(never = 1, love to = 5)', ['1']],
  ])('%s', (_, key, answers) =>
    expectAsked(
      formRows(
        {},
        forEachGuest((about) => `¿Y con ${about}? ${key}`, worded(5, 1)),
      ),
      answers,
      MUTUAL,
    ),
  );

  test.each([
    ['Key: 1 = date, 2 = friends, 3 = no thanks', [1, 2, 3], [['numbers that are a no', '3']]],
    ['1 - yes, 2 - no, 3 - friend', [1, 3, 2], [['numbers that are a no', '2']]],
    [
      '1 = treffit, 2 = kaveri, 3 = ohi',
      [1, 2, 3],
      [
        ['best number', 'lowest'],
        ['numbers that are a no', '3'],
        ['number for friends', '2'],
      ],
    ],
  ])('with a number for friends: %s', async (key, [yes, friend, no], means) => {
    const file = [...formRows({ '': (a, b) => only([OWEN, NADIA], friend, likes(a, b) ? yes : no)(a, b) }), [], [key]];
    expect((await outcomeOf(file)).questions.map(({ about }) => about)).toEqual(means.map(([about]) => about));
    const { pairs, events } = await outcomeOf(file, { means });
    expect(pairs).toEqual(MUTUAL);
    expect(events[0].friends.map(({ first, second }) => pairOf(first, second))).toEqual([pairOf(OWEN, NADIA)]);
  });

  test.each([
    ['in cells along a row', [['Key', '1 = date', '2 = no thanks']], ['2']],
    [
      'as rows in unknown words',
      [
        [1, 'treffit'],
        [2, 'ohi'],
      ],
      ['lowest', '2', 'none'],
    ],
  ])('under the chart, %s', (_, key, answers) =>
    expectAsked([...formRows({ '': worded(1, 2) }), [], ...key], answers, MUTUAL),
  );

  test.each([
    ['a script without spaces', (about) => `${about}さんの印象（1＝なし、5＝ぜひ）`, ['highest', '1']],
    ['headings with first names', (about) => `Rate ${firstName(about)} (1 = never again, 5 = great)`, ['1']],
  ])('in %s', (_, heading, answers) => expectAsked(formRows({}, forEachGuest(heading, worded(5, 1))), answers, MUTUAL));

  test('is missing from school marks, so the cut-off is asked', () =>
    expectAsked(formRows({ Schulnote: worded(2, 5) }), ['lowest', '5'], MUTUAL));
});

describe('a colour', () => {
  const form = formRows({}, { Liked: picks });
  test.each([
    ['along a row', { Cards: [...painted(form, RAFI), [], ['Röd rad = vill inte dela']] }, ['withhold'], NOT_RAFI],
    ['on a name', { Cards: painted(form, RAFI, 1) }, ['withhold'], NOT_RAFI],
    [
      'on a roster',
      {
        Cards: form,
        Guests: painted(
          [['Name', 'Email'], ...GUESTS.map((guest) => [guest, `${firstName(guest)}@example.com`])],
          RAFI,
        ),
      },
      ['withhold'],
      NOT_RAFI,
    ],
    [
      'on one list',
      { Cards: formRows({}, { Liked: (guest) => ({ value: picks(guest), ...(guest === RAFI && RED) }) }) },
      ['no'],
      NOT_RAFI,
    ],
  ])('%s', (_, sheets, answers, pairs) => expectAsked(xlsx(sheets), answers, pairs));

  test('on a contact', () => {
    const Email = (guest) => ({ value: `${firstName(guest)}@example.com`, ...(guest === RAFI && RED) });
    return expectAsked(xlsx({ Cards: formRows({}, { Email, Liked: picks }) }), ['withhold'], NOT_RAFI);
  });

  test('on one heading is asked about, and on those of a group is not', async () => {
    const [header, ...rows] = formRows({ '': worded('Yes', 'No') });
    const coloured = (guests) =>
      xlsx({ Cards: [header.map((value) => ({ value, ...(guests.includes(value) && RED) })), ...rows] });
    await expectAsked(coloured([RAFI]), ['no'], NOT_RAFI);
    expect(await outcomeOf(await coloured(MEN))).toMatchObject({ pairs: MUTUAL, questions: [] });
  });

  test('for each group needs no answer', async () => {
    const file = await xlsx({ Cards: MEN.reduce((rows, man) => painted(rows, man, 1), form) });
    expect(await outcomeOf(file)).toMatchObject({ pairs: MUTUAL, questions: [] });
  });

  test('in empty cells under first names, with a key', () => {
    const chart = formRows({}, forEachGuest(firstName, worded({ backgroundColor: '#92D050' }, RED)));
    return expectAsked(xlsx({ Cards: [...chart, [], ['green = yes, red = no']] }), ['yes', 'no'], MUTUAL);
  });
});

describe('short names', () => {
  test('first names are taken for the one guest who has each, unless the organiser objects', async () => {
    const file = formRows({}, { Liked: shortPicks });
    expect(await outcomeOf(file)).toMatchObject({ pairs: MUTUAL, questions: [] });
    expect((await outcomeOf(file, { means: [['first names', 'one by one']] })).pairs).toBeUndefined();
  });

  test('but never in the JSON of a program', async () => {
    const ratings = [
      ['Ann Lee', 'Bo'],
      ['Bo Day', 'Ann'],
    ].map(([rater, rated]) => ({ rater, rated, decision: 'yes' }));
    const columns = { rater: 'rater', rated: 'rated', decision: 'decision' };
    expect(await outcomeOf(JSON.stringify(ratings), { columns })).toMatchObject({ pairs: [], questions: [] });
  });

  test('a first name that two guests have is taken for neither', async () => {
    const file = [...formRows({}, { Liked: shortPicks }), ['Nadia Bell', 'Owen']];
    const { pairs, questions } = await outcomeOf(file);
    expect(pairs).toEqual(without(MUTUAL, NADIA));
    expect(questions.find(({ about }) => about === 'name Nadia').choices).toEqual(
      expect.arrayContaining([NADIA, 'Nadia Bell']),
    );
  });

  test('nicknames beside handles are asked about, with the handle as a clue', async () => {
    const nickname = (guest) => [...firstName(guest).toLowerCase()].reverse().join('');
    const file = formRows(
      {},
      { Instagram: (guest) => `@${nickname(guest)}26`, Liked: (guest) => picksOf(guest).map(nickname).join(', ') },
    );
    const means = (await outcomeOf(file)).questions.map(({ about, choices }) => [about, choices[0]]);
    expect(means).toContainEqual(['name newo', OWEN]);
    expect(await outcomeOf(file, { means })).toMatchObject({ pairs: MUTUAL, questions: [] });
  });
});

describe('one question is enough for', () => {
  test.each([
    ['a list beside a date in words', { Sent: () => 'Dec 12, 2026', Vibes: picks }, 'picks'],
    [
      'a list beside ids and a mark for the night',
      {
        Ref: (guest) => `r${guest.length}${guest[0]}`,
        Vibes: picks,
        'Rate the night out of 10': (guest) => guest.length - 4,
      },
      'picks',
    ],
    ['cells that repeat their heading', forEachGuest(String, (a, b) => (likes(a, b) ? b : '')), 'decision'],
    ['a list and its copy', { Vibes: picks, ...forEachGuest((about) => `Vibes (${about})`, likes) }, 'picks'],
  ])('%s', (_, columns, answer) => expectAsked(formRows({}, columns), [answer], MUTUAL));
});

describe('the organiser is told', () => {
  const adviceIn = (message, option) => new RegExp(`Use the option ${option}: (\\S+), `).exec(message)[1];

  test('the whole of a remark', async () => {
    const remark = 'I ticked Nadia before we got talking again at the bar later on. Please take her off';
    const { questions } = await outcomeOf(formRows({}, { Liked: picks, Comments: only([OWEN], remark) }));
    expect(questions[0].text).toContain(remark);
  });

  test("a least score that works, in the file's own numbers", async () => {
    const file = csv(dateRows({ Rating: worded(2, 5) }));
    const [{ message }] = (await resultOf(file, { scale: 'rank', matches: 'all' })).warnings;
    expect(message).toContain('both gave 2 or better');
    const { events } = await resultOf(file, {
      scale: 'rank',
      matches: 'all',
      least: Number(adviceIn(message, 'least')),
    });
    expect([...events[0].pairs, ...events[0].further].map(({ first, second }) => pairOf(first, second)).sort()).toEqual(
      MUTUAL,
    );
  });

  test('a least score on their own scale, when there are too many further matches', async () => {
    const names = (side) => Array.from({ length: 320 }, (_, at) => `${side}${at}`);
    const chart = names('').map((_, row) =>
      names('')
        .map((__, column) => (row === column ? 5 : 2))
        .join(' '),
    );
    const file = ['1', '320', ...names('M'), ...names('W'), ...chart, ...chart].join('\n');
    await expect(resultOf(file, { matches: 'all' })).rejects.toThrow('least: 5,');
    expect((await resultOf(file, { matches: 'all', least: 5 })).events[0].pairs).toHaveLength(320);
  });

  test('which columns to name, when the layout is unknown', async () => {
    const file = formRows(
      {},
      {
        Vibes: (guest) =>
          picksOf(guest)
            .map((name) => name.slice(0, 3))
            .join(', '),
      },
      'Kuka',
    );
    const columns = adviceIn((await outcomeOf(file)).refusal, 'columns');
    const { questions } = await outcomeOf(file, parseOptions({ columns }));
    const means = questions.map(({ about, choices }) => [about, choices[0]]);
    expect(await outcomeOf(file, { ...parseOptions({ columns }), means })).toMatchObject({ pairs: MUTUAL });
  });

  test('nothing of a least score for ranked picks, nor of an opt-out that was applied', async () => {
    const choices = Object.fromEntries(
      [0, 1, 2].map((at) => [`Choice ${at + 1}`, (guest) => picksOf(guest)[at] ?? '']),
    );
    expect((await resultOf(csv(formRows({}, choices)), { matches: 'all' })).warnings).toEqual([]);
    const file = csv(formRows({ Rate: worded(7, 0) }, { 'Stay private?': only([RAFI], 1, 0) }));
    expect((await resultOf(file, { means: [['column Stay private?', 'opt-out']] })).warnings).toEqual([]);
  });

  test('a LINE ID as the contact', async () => {
    const { events } = await outcomeOf(
      formRows({}, { 'LINE ID': (guest) => `line_${firstName(guest)}`, Liked: picks }),
    );
    expect(events[0].pairs[0].firstContact).toBe('line_Owen');
  });
});

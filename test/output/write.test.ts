import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { read, solve, write } from '../../lib/index.ts';
import { randomEvent } from '../support/events.ts';
import { example, lines, oneCouple, resultOf, SAMPLE } from '../support/files.ts';

const written = async (file, format) => {
  const input = await read(file);
  return write(solve(input), format, input);
};
const rowsOf = (csv) => Papa.parse(csv.trim()).data;

test('JSON has the documented shape', async () => {
  expect(JSON.parse(await written(oneCouple(7.5), 'json'))).toEqual({
    version: 1,
    events: [
      {
        name: '1',
        score: 7.5,
        difference: 2.5,
        tied: false,
        solver: 'permutation',
        pairs: [{ first: 'Al', second: 'Bea', firstRating: 7.5, secondRating: 10, score: 7.5 }],
        unmatched: [],
      },
    ],
    warnings: [],
    reading: expect.objectContaining({ scale: 'rating', guests: 2, answers: 2, contacts: 0 }),
  });
});

test("text shows an event's own name, and where a name with spaces ends", async () => {
  const file = lines('event,rater,rated,rating', 'May,Al,Mary Ann,5', 'May,Mary Ann,Al,6');
  expect(await written(file, 'text')).toBe('Matching #1 (May): Maximum Score = 5.\n\nAl & Mary Ann\n\n\n');
});

describe('CSV', () => {
  test('has the mark and line ends that Excel needs', async () => {
    expect(await written(`${oneCouple(5, '"Lee, Zoë"')}Ed,Bea,\n`, 'csv')).toBe(
      '\ufeffevent,first,second,first_rating,second_rating,score,unmatched_reason\r\n' +
        '1,"Lee, Zoë",Bea,5,10,5,\r\n1,Ed,,,,,rated nobody\r\n',
    );
  });

  test.each(['=1+1', '+SUM(A1)', '-2', '@x', '＝1', 'a;=1+1'])('%s never becomes a formula', async (name) => {
    const file = JSON.stringify([
      { event: name, rater: name, rated: 'Bea', rating: 5, email: '=x@example.com' },
      { event: name, rater: 'Bea', rated: name, rating: 5 },
    ]);
    for (const format of ['csv', 'guests']) {
      const cells = rowsOf(await written(file, format)).flat();
      expect(cells.flatMap((cell) => cell.split(';')).filter((cell) => /^[=+\-@＝]/.test(cell))).toEqual([]);
      expect(cells.map((cell) => cell.replace("'", ''))).toContain(name);
    }
  });
});

describe('the guest list', () => {
  test.each(['rating-rows.csv', 'two-charts.csv', 'form-responses.csv'])('of %s has everyone once', async (name) => {
    const rows = rowsOf(await written(example(name), 'guests'));
    expect(rows).toHaveLength(10);
    expect([...rows.slice(0, 3), rows.at(-1)]).toEqual([
      ['event', 'name', 'contact', 'partner', 'partner_contact'],
      ['1', 'Arjun', 'arjun@example.com', 'Inés', 'ines@example.com'],
      ['1', 'Inés', 'ines@example.com', 'Arjun', 'arjun@example.com'],
      ['1', 'Elif', 'elif@example.com', '', ''],
    ]);
  });

  test('takes a phone number where there is no email, and the contact of a rated person', async () => {
    const file = lines(
      'rater,rated,rating,email,phone,partner email',
      'Al,Bea,5,,07700 900123,b@example.com',
      'Bea,Al,6',
    );
    expect(rowsOf(await written(file, 'guests'))[1]).toEqual(['1', 'Al', '07700 900123', 'Bea', 'b@example.com']);
  });

  test('is the same whatever the ratings were', async () => {
    const guests = (score, snub) => written(`${oneCouple(score)}Ed,Bea,${snub}\nBea,Ed,1\n`, 'guests');
    expect(await guests(9.5, 0)).toBe(await guests(2, 1));
  });
});

describe('slips', () => {
  const slipsOf = async (file, options) =>
    write(solve(await read(file), options), 'slips')
      .match(/<article.*?<\/article>/gs)
      .map((slip) => slip.replace(/(<.*?>|\s)+/g, ' ').trim());
  const answers = lines(
    'rater,rated,decision',
    'Al,Bea,yes',
    'Bea,Al,yes',
    'Al,Cy,yes',
    'Cy,Al,yes',
    'Di,Ed,friend',
    'Ed,Di,yes',
  );

  test('never imply that nobody said yes, and give a friend as good news', async () => {
    const [, , cy, di] = await slipsOf(answers);
    expect(cy).toMatch(
      /^Dear Cy, Thank you for coming\. We have no introduction .* mean that nobody said yes to you\./,
    );
    expect(di).toBe('Dear Di, Thank you for coming. You have a new friend: Ed');
  });

  test("with every mutual yes, name the best matching's partner as the first introduction", async () => {
    const [al] = await slipsOf(answers, { matches: 'all' });
    expect(al).toBe('Dear Al, Thank you for coming. You have 2 matches: Your first introduction Bea Cy');
  });

  test('of a classic file keep their wording', async () => {
    const slips = (await slipsOf(SAMPLE, { least: 9, matches: 'all' })).join();
    expect(slips).toMatch(/We don.*t have a match for you this time\. A few minutes/);
    expect(slips).not.toContain('introduction');
  });
});

describe('the report', () => {
  const reportOf = (events) => write(solve({ events, warnings: [] }), 'html', { events, warnings: [] });

  test('shows couples, totals, who is left over, and a star on each chosen pair', async () => {
    const report = await written(example('two-charts.csv'), 'html');
    expect(report).toContain('<td>Chidi<td>8.5<td>Grace<td>9<td>8.5');
    expect(report).toContain('<dt>Total score</dt><dd>33.5</dd>');
    expect(report).toMatch(/Elif.*the other group is smaller/);
    expect(report.match(/★[\d.]+/g)).toEqual(['★9', '★8', '★8.5', '★8']);
  });

  test('mentions a tie and warnings only where there are any', async () => {
    expect(await written(SAMPLE, 'html')).not.toMatch(/A tie|Warnings/);
    expect(reportOf([randomEvent('all equal', 2, 2, 1)])).toContain('A tie');
    expect(await written(`${oneCouple(5)}Al,,5`, 'html')).toContain('Nobody is rated on this row');
  });

  test('keeps names as text, in warnings too', async () => {
    const report = await written(`${oneCouple(5, '<img src=x>')}Bea,</style><script>,4`, 'html');
    expect(report).not.toMatch(/<img|<script/);
    expect(report).toContain('&lt;img src=x&gt;');
  });

  test.each([
    ['a large event', [randomEvent('uniform', 300, 300, 1)]],
    ['a large file', Array.from({ length: 201 }, (_, seed) => randomEvent('uniform', 2, 2, seed))],
  ])('leaves out the heat maps of %s, and says so', (_, events) => {
    expect(reportOf(events)).toMatch(/heat maps? (is|are) left out/);
    expect(reportOf(events)).not.toContain('<table class="heat');
  });

  test('can be written from a stored result alone', async () => {
    expect(write(JSON.parse(JSON.stringify(await resultOf(SAMPLE))), 'html')).toContain('<td>Adam');
  });
});

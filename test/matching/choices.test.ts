import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { without } from '../../lambda/matching/couples.ts';
import { read, solve, write } from '../../lib/index.ts';
import { makeEvent, makePool, randomEvent, randomPool, seeded } from '../support/events.ts';
import { couplesOf, lines, resultOf } from '../support/files.ts';
import { allBestMatchings, allBestPoolMatchings, munkresTotals } from '../support/oracles.ts';

const CHAIN = lines('rater,rated,rating', 'Al,Cy,10', 'Cy,Al,10', 'Al,Di,1', 'Di,Al,1', 'Bo,Cy,1', 'Cy,Bo,1');
const ANSWERS = lines(
  'rater,rated,rating,decision,email',
  ...['Al,Cy,9,yes', 'Al,Di,7,yes', 'Al,Eve,5,friend'].map((row) => `${row},al@example.com`),
  'Cy,Al,9,yes,cy@example.com',
  'Di,Al,6,yes,di@example.com',
  'Eve,Al,8,yes,eve@example.com',
  'Al,Flo,10,no,al@example.com',
  'Flo,Al,10,yes,flo@example.com',
);
const solved = (event, options) => solve({ events: [event], warnings: [] }, options).events[0];

test('the most couples come first, until a least score rules the poor ones out', async () => {
  expect(await couplesOf(CHAIN)).toEqual(['Al 1 Di 1', 'Bo 1 Cy 1']);
  expect(write(await resultOf(CHAIN), 'html')).toMatch(/<mark>low<\/mark>.*option least/s);
  expect((await resultOf(CHAIN, { least: 2 })).events[0]).toMatchObject({
    score: 10,
    unmatched: ['Bo', 'Di'].map((name) => ({ name, reason: 'no pair scores 2 or more' })),
  });
  expect(await couplesOf(CHAIN, { least: 10 })).toEqual(['Al 10 Cy 10']);
});

test.each([randomEvent('uniform', 5, 7, 1), randomPool('uniform', 7, 1)])(
  'further rounds use each pair once, and each guest once a round',
  (event) => {
    const { pairs, further } = solved(event, { matches: 99 });
    expect(pairs).toEqual(solved(event).pairs);
    const named = (couples) => couples.map(({ first, second }) => `${first} ${second}`).sort();
    expect(named(further)).toEqual(named(solved(event, { matches: 'all' }).further));
    expect(new Set(named([...pairs, ...further])).size).toBe(event.pool ? 21 : 35);
    const seats = further.flatMap(({ first, second, choice }) => [`${first} ${choice}`, `${second} ${choice}`]);
    expect(new Set(seats).size).toBe(seats.length);
  },
);

test('every match on ratings alone gets a warning, and too many are refused', async () => {
  expect((await resultOf(CHAIN, { matches: 'all' })).warnings[0].message).toContain('no yes or no');
  expect((await resultOf(ANSWERS, { matches: 'all' })).warnings).toEqual([]);
  expect(() => solved(randomEvent('all equal', 400, 400, 1), { matches: 'all' })).toThrow('The limit is 100,000');
});

test('further matches and friends are in every output, and a no is in none', async () => {
  const input = await read(ANSWERS);
  const result = solve(input, { matches: 'all', name: 'Spring night', date: '2026-03-06' });
  expect(write(result, 'text')).toContain('Also: Al Di\nFriends: Al Eve\n');
  expect(write(result, 'csv')).toMatch(/Al,Di,7,6,6,,further\r\n1,Al,Eve,,,,,friends/);
  expect(write(result, 'html', input)).toMatch(/1 mutual yes beyond.*Further matches.*Friends/s);
  const rows = Papa.parse(write(result, 'guests').trim(), { header: true }).data;
  expect(rows.map(({ name, partner, further, friends }) => [name, partner, further, friends])).toEqual([
    ['Al', 'Cy', 'Di (di@example.com)', 'Eve (eve@example.com)'],
    ['Cy', 'Al', '', ''],
    ['Di', '', 'Al (al@example.com)', ''],
    ['Eve', '', '', 'Al (al@example.com)'],
    ['Flo', '', '', ''],
  ]);
  const slips = write(result, 'slips').match(/<article.*?<\/article>/gs);
  expect(slips.map((slip) => slip.match(/\w+(?=@)/g))).toEqual([['cy', 'di', 'eve'], ['al'], ['al'], ['al'], null]);
  expect(slips[4]).toMatch(/Spring night, 6 March 2026.*love to see you again/);
});

test('two guests of one name each get their own further matches', async () => {
  const file = lines(',Sam,Di', 'Sam,2,9', 'Bo,9,3', '', ',Sam,Bo', 'Sam,0,9', 'Di,9,3');
  const rows = Papa.parse(write(await resultOf(file, { matches: 'all' }), 'guests').trim(), { header: true }).data;
  expect(rows.map(({ name, partner, further }) => [name, partner, further].join())).toEqual([
    'Sam,Di,',
    'Di,Sam,Bo',
    'Bo,Sam,Di',
    'Sam,Bo,',
  ]);
});

test('column reduction leaves the optimum alone, even when it leaves someone unmatched', () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const appeal = Array.from({ length: 60 }, () => 1 + Math.floor(900 * random()) / 100);
    const event = makeEvent(11 + (seed % 7), 11 + (seed % 11), (_, rated) =>
      random() < (seed % 5) / 5 ? 0 : appeal[rated],
    );
    const { pairs, score, difference } = solved(event);
    const best = munkresTotals(event);
    expect([pairs.length, score, difference]).toEqual([best.couples, best.score / 100, best.difference / 100]);
  }
});

test('a second match goes first to whoever has nobody', async () => {
  const yeses = ['Al,Xia,9', 'Bo,Yan,9', 'Al,Yan,8', 'Bo,Xia,8', 'Al,Zoe,7'];
  const replies = yeses.map((row) => row.replace(/(\w+),(\w+)/, '$2,$1'));
  const [{ pairs, further }] = (await resultOf(lines('rater,rated,rating', ...yeses, ...replies), { matches: 2 }))
    .events;
  const named = (couples) => couples.map(({ first, second }) => `${first} ${second}`);
  expect([named(pairs), named(further)]).toEqual([
    ['Al Xia', 'Bo Yan'],
    ['Al Zoe', 'Bo Xia'],
  ]);
});

test.each(['two groups', 'one pool'])('in %s, each further round is the one that enumeration finds', (kind) => {
  const sorted = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const wanted = (rater, rated) => rater < 2 || rated < 2 || random() < 0.5;
    const rate = (rater, rated) =>
      wanted(rater, rated) && random() < 0.85 ? [5, 5, 7, 8.5][Math.floor(4 * random())] : 0;
    const isPool = kind === 'one pool';
    const event = isPool
      ? makePool(sorted('P', 3 + (seed % 6)), rate)
      : makeEvent(sorted('M', 2 + (seed % 4)), sorted('W', 2 + (seed % 5)), rate);
    const { first, second } = event;
    const { pairs, further } = solved(event, { matches: 3 });
    for (const choice of [2, 3]) {
      const earlier = [...pairs, ...further.filter((couple) => couple.choice < choice)];
      const isUnserved = (name) => !earlier.some((couple) => couple.first === name || couple.second === name);
      const cells = earlier.map(
        (couple) => first.names.indexOf(couple.first) * second.names.length + second.names.indexOf(couple.second),
      );
      const served = (row, column) => isUnserved(first.names[row]) + isUnserved(second.names[column]);
      const [best] = (isPool ? allBestPoolMatchings : allBestMatchings)(without(event, cells), served);
      const expected = best.flatMap((partner, person) =>
        partner > (isPool ? person : -1) ? [[first.names[person], second.names[partner]]] : [],
      );
      const found = further.filter((couple) => couple.choice === choice).map((couple) => [couple.first, couple.second]);
      expect(found, `seed ${seed}`).toEqual(expected);
    }
  }
});

test.each([
  [260, 260],
  [300, 220],
  [220, 300],
])("a sample's duals leave the optimum alone, at %i by %i", (first, second) => {
  const random = seeded(first);
  const appeal = Array.from({ length: first + second }, random);
  const event = makeEvent(first, second, (rater, rated) =>
    random() < 0.02 ? 0 : 1 + 9 * appeal[rater] * appeal[rated],
  );
  const { pairs, score, difference } = solved(event);
  const best = munkresTotals(event);
  expect([pairs.length, score, difference]).toEqual([best.couples, best.score / 100, best.difference / 100]);
});

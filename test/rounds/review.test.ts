import { expect, test } from 'vitest';
import { planNight } from '../../lambda/rounds/plan.ts';
import { reviewNight } from '../../lambda/rounds/review.ts';
import { nightOf, people, twoGroups } from './nights.ts';

const review = (night) => reviewNight(night, planNight(night, []), 0);
const sixASide = (...more) =>
  nightOf([...people(6, 'Men', { seeks: ['Women'] }), ...people(6, 'Women', { seeks: ['Men'] }), ...more]);

test('a plain night is the best there is, with nothing to warn of or cut', () => {
  const { warnings, quality, length } = review(twoGroups(10, 12));
  const merit = { worstOff: 12, dates: 120, rounds: 12 };
  const text = 'No plan could do better than 120 dates in 12 rounds.';
  expect([warnings, length.stop, quality]).toEqual([[], undefined, { text, isBest: true, plan: merit, bound: merit }]);
});

test('a poor plan is told how far off it may be, and the past is not held against it', () => {
  const night = twoGroups(4, 4, { mostRounds: 3 });
  const rounds = planNight(night, []);
  const poor = rounds.with(0, rounds[0].slice(2));
  expect(reviewNight(night, poor, 0).quality.text).toBe(
    'This plan has 10 dates in 3 rounds, and the best might have up to 1 more date for the guest with fewest and 2 more dates in all.',
  );
  expect(reviewNight(night, poor, 1).quality.text).toBe('No plan could do better from here than 10 dates in 3 rounds.');
  expect(reviewNight(twoGroups(1, 1), [[], [{ table: 1, first: 0, second: 1 }]], 0).quality.text).toContain(
    '1 round fewer',
  );
});

test('a night with no guests can be reviewed and stored', () => {
  const empty = review(nightOf([]));
  expect(JSON.parse(JSON.stringify(empty))).toEqual(empty);
  expect(empty).toMatchObject({ warnings: [], quality: { text: 'No two guests can meet.' }, length: { rounds: [] } });
});

test('a long tail is named, with where to stop', () => {
  const { warnings, length } = review(nightOf([...twoGroups(10, 10).guests, { name: 'Kit', group: 'Other' }]));
  expect(length.stop).toEqual({ after: 11, text: expect.stringMatching(/^11 rounds give 9\d% of the dates\.$/) });
  expect(length.rounds.at(-1)).toEqual({ dates: 1, percentFull: 10, percentDone: 100 });
  expect(warnings).toEqual([expect.stringMatching(/^Rounds 12 to 20 are nearly empty, .* mostly for Kit\.$/)]);
});

test.each([
  [{ group: 'Other' }, 'Nobody whom they seek is seeking "Other".'],
  [{ group: 'Men', seeks: ['Wimmen'] }, 'Nobody here is in a group that they seek.'],
  [{ group: 'Men', ages: [20, 30] }, 'Age ranges rule out others.'],
])('a guest with few dates is named, with the reason: %j', (kit, reason) => {
  const [warning] = review(sixASide({ name: 'Kit', ...kit })).warnings;
  expect(warning).toBe(`Some guests have 6 dates or more, but these have few: Kit (0 dates). ${reason}`);
});

test.each([
  [
    'are kept apart',
    { ...sixASide(), apart: [6, 7, 8].map((woman) => [0, woman]) },
    /Men 1 \(3 dates\)\. Others are kept apart/,
  ],
  [
    'outnumber the rest',
    twoGroups(4, 8, { mostRounds: 4 }),
    /Women 8 \(2 dates\)\. There are too few rounds or tables/,
  ],
  ['seek a misspelt group', sixASide({ name: 'Kit', seeks: ['Wimmen'] }), /the group "Wimmen", sought by Kit/],
  ['give no age', nightOf([{ name: 'Al', age: 30, ages: [20, 40] }, { name: 'Bo' }]), /No age is given for Bo,/],
  ['both stay', nightOf([...people(2, undefined, { stays: true }), { name: 'Bo' }]), /^Guest 1 and Guest 2 each stay/m],
  [
    'should sit, but have no table',
    twoGroups(2, 3, { seated: 'Women', tables: 2 }),
    /"Women" can stay seated: Women \d/,
  ],
  ['should sit, but are not there', twoGroups(2, 2, { seated: 'Wimmen' }), /"Wimmen", which was to stay seated/],
  ['are too many to meet', nightOf(people(52)), /Not everyone can meet in 50 rounds/],
  [
    'stay, but outnumber the tables',
    nightOf([...people(3, 'Men', { stays: true }), ...people(3, 'Women')], { tables: 2 }),
    /too few tables for all who should stay at one.* Men 3/,
  ],
])('the organiser is told of guests who %s', (_, night, expected) => {
  expect(review(night).warnings.join('\n')).toMatch(expected);
});

test('a guest who stays is named if their table is taken away', () => {
  const night = nightOf([...people(3, 'Men'), { name: 'Kit', group: 'Men', stays: true }, ...people(4, 'Women')]);
  const fewer = { ...night, tables: 3 };
  const rounds = planNight(fewer, planNight(night, []).slice(0, 1));
  expect(reviewNight(fewer, rounds, 1).warnings.join()).toContain('so Kit must move');
});

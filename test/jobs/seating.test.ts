import { expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { host, inGroups } from '../support/evening.ts';

const app = await testApp();
const SIX = inGroups({ women: ['Ann', 'Bea', 'Cat'], men: ['Dan', 'Eli', 'Fox'] });
const pairsIn = ({ rounds }) => rounds.flat().map(({ first, second }) => [first, second].sort().join(' '));

test('a preview says what each way would do and changes nothing, and a repair then does that', async () => {
  const evening = await host(app, SIX);
  const { body: preview } = await evening.send('POST', '/preview', { absent: ['Fox'] });
  expect(preview.repair).toMatchObject({ moved: [], changed: ['Ann', 'Bea', 'Cat'], dates: { before: 9, after: 6 } });
  expect((await evening.send('GET')).body.rounds).toEqual(evening.rounds);
  const { rounds } = (await evening.send('PATCH', '', { absent: ['Fox'] })).body;
  expect(rounds).toEqual(evening.rounds.map((round) => round.filter(({ second }) => second !== 'Fox')));
});

test('limits can be set and lifted, and the organiser is told how good the plan is', async () => {
  const evening = await host(app, SIX, { tables: 2, seated: 'men' });
  expect([evening.rounds.length, evening.quality.isBest]).toEqual([5, true]);
  const { rounds } = (await evening.send('PATCH', '', { tables: null, afresh: true })).body;
  expect([rounds.length, rounds[0].map(({ first }) => first)]).toEqual([3, ['Dan', 'Eli', 'Fox']]);
});

test('pairs who met or were kept apart earlier do not meet, whenever they join and whatever they are called', async () => {
  const earlier = await host(app, ['Al', 'Bo', 'Cy', 'Di'], { apart: [['Al', 'Di']] });
  await earlier.send('PATCH', '', { round: earlier.rounds.length });
  const returning = (name) => ({ name: `${name} X`, contact: `${name}@EXAMPLE.com` });
  const evening = await host(app, [returning('Al'), returning('Bo'), 'New'], { after: [earlier.id] });
  const { body } = await evening.send('PATCH', '', { add: [returning('Di')] });
  const { warnings } = (await evening.send('POST', '/preview', { add: [{ name: 'Eve' }] })).body.repair;
  expect(warnings).toContainEqual(expect.stringContaining('There is none for Eve'));
  expect(pairsIn(body).sort()).toEqual(['Al X New', 'Bo X New', 'Di X New']);
});

test.each([
  [{ after: ['a'.repeat(24)] }, 404, 'In after'],
  [{ guests: [{ name: 'Al', ages: [40, 30] }, { name: 'Bo' }] }, 400, 'In guests.0.ages'],
  [
    {
      guests: [
        { name: 'Al', stays: true },
        { name: 'Bo', stays: true },
      ],
    },
    400,
    'Al and Bo each stay',
  ],
])('%j is refused', async (wrong, status, cause) => {
  const { body } = await app.send('POST', '/evenings', { name: 'Night', guests: SIX, ...wrong });
  expect([body.status, body.detail]).toEqual([status, expect.stringContaining(cause)]);
});

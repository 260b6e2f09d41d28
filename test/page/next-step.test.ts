import { expect, test } from 'vitest';
import { nextStep } from '../../lambda/page/organiser/evening/next-step.ts';
import { momentOf } from '../../lambda/page/shared/moment.ts';
import { testApp } from '../support/app.ts';
import { host, yes } from '../support/evening.ts';

const app = await testApp();

async function stepOf(evening, today = '2027-03-01') {
  const { body: view } = await evening.send('GET');
  const moment = momentOf({ ...view, rounds: view.rounds.length, heardAt: 0 }, 0);
  const { text, holdUp } = nextStep(view, moment, today);
  return holdUp ? `${text}: ${holdUp}` : text;
}

test('a night with a guest list has one next step at each point, with what holds it up', async () => {
  const evening = await host(app, ['Al', 'Bo', { name: 'Cy', contact: 'cy@example' }, 'Di'], { date: '2027-03-06' });
  const after = (changes) => evening.send('PATCH', '', changes).then(() => stepOf(evening));
  expect(await stepOf(evening)).toBe('Give each guest their card: The email address of Cy needs mending.');
  expect(await stepOf(evening, '2027-03-06')).toBe('Check guests in as they arrive');
  expect(await after({ arrived: ['Al', 'Bo', 'Cy'] })).toBe("Seat the guests: 1 guest hasn't checked in.");
  expect(await after({ round: 1 })).toBe('Start round 1: Guests are finding their tables.');
  expect(await after({ timer: 'start' })).toBe('Start round 2: Round 1 is under way.');
  await evening.answer('Al', 'Bo', yes(5));
  await evening.close();
  expect(await stepOf(evening)).toBe('Look over the matches, and publish');
  await evening.send('POST', '/publish');
  expect(await stepOf(evening)).toBe('Tell guests that their results are out');
});

test('a night with sign-up is announced first, and shared next', async () => {
  const evening = await host(app, [], { signUp: { places: { Women: 4, Men: 4 } } });
  expect(await stepOf(evening)).toMatch(/^Say when and where/);
  await evening.send('PATCH', '', { venue: 'Corn Hall' });
  expect(await stepOf(evening)).toBe('Share the join link: 0 of 8 places are taken.');
});

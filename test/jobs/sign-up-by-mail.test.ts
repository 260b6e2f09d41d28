import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { testApp } from '../support/app.ts';
import { keyIn } from '../support/client.ts';
import { atEachCall, FAULTS, retried } from '../support/faults.ts';

const app = await testApp({ withMail: true, isTriggered: false });
const withoutMail = await testApp();
const { mail } = app;
beforeEach(app.empty);

const namesOf = (guests) => guests.map(({ name }) => name);
const subjectsTo = (address) => mail.inbox(address).map(({ subject }) => subject);
/** A task waits out its two seconds, so whoever asks after it has run gets a new one. */
async function finishTasks() {
  await app.runBackground().then(mail.deliver);
  letMinutesPass(2 / 60);
}

async function open(signUp, guests = [], home = app) {
  const { body: made } = await home.send('POST', '/evenings', { name: 'Open', guests, signUp });
  const asPublic = (path, body) => home.send('POST', path, body, keyIn(made.joinLink));
  return {
    ...made,
    join: (name, contact = `${name.toLowerCase()}@example.com`) => asPublic('/sign-ups', { name, contact }),
    askForLink: (contact) => asPublic('/sign-ups/link', { contact }),
    look: async () => (await home.send('GET', `/evenings/${made.id}`)).body,
    change: (changes) => home.send('PATCH', `/evenings/${made.id}`, changes),
  };
}

function letMinutesPass(minutes) {
  vi.setSystemTime(Date.now() + minutes * 60_000);
  onTestFinished(() => vi.useRealTimers());
}

test('one address holds one place, every reply is the same, and each is told by mail where they stand', async () => {
  const evening = await open({ places: { All: 2 }, byMail: true });
  const replies = [];
  for (const [name, contact] of [['Al'], ['Not Al', 'mailto:AL@example.com.'], ['Bo'], ['Cy']]) {
    replies.push(await evening.join(name, contact));
    letMinutesPass(0.001);
  }
  expect(replies.map(({ status, body }) => [status, body])).toEqual(Array(4).fill([202, { byMail: true }]));
  await finishTasks();
  const { guests, waiting } = await evening.look();
  expect([namesOf(guests), namesOf(waiting)]).toEqual([['Al', 'Bo'], ['Cy']]);
  expect(mail.inbox('al@example.com')).toMatchObject([{ text: expect.stringContaining(guests[0].link) }]);
  await app.send('PATCH', '/scorecard', { coming: false }, keyIn(guests[0].link)).then(finishTasks);
  expect(subjectsTo('cy@example.com')).toEqual(['You are on the waiting list for Open', 'Your scorecard for Open']);
  expect((await evening.join('Di', '07700 900123')).status).toBe(400);
});

test('signing up again later brings the link, and so does signing up after erasing oneself', async () => {
  const evening = await open({ places: { All: 2 }, byMail: true });
  await evening.join('Al').then(finishTasks);
  letMinutesPass(11);
  await evening.join('Al').then(finishTasks);
  await app.send('DELETE', '/scorecard', undefined, keyIn((await evening.look()).guests[0].link)).then(finishTasks);
  await evening.join('Al').then(finishTasks);
  expect(subjectsTo('al@example.com')).toEqual([
    'Your scorecard for Open',
    'Your link for Open',
    'Your scorecard for Open',
  ]);
});

test('a lost link goes to its own address once in ten minutes and five times in all, and no address is stored', async () => {
  const evening = await open({ places: { All: 5 }, open: false }, [{ name: 'Al', contact: 'al@example.com' }]);
  const counts = [];
  for (const minutes of [0, 2, 9, 11, 11, 11, 11]) {
    letMinutesPass(minutes);
    const [known, stranger] = [
      await evening.askForLink('AL@example.com'),
      await evening.askForLink('stranger@example.com'),
    ];
    expect([known.status, known.body]).toEqual([stranger.status, stranger.body]);
    counts.push(await finishTasks().then(() => mail.inbox().length));
  }
  expect(counts).toEqual([1, 1, 2, 3, 4, 5, 5]);
  expect(mail.inbox('al@example.com')[0].text).toContain(evening.guests[0].link);
  expect(await app.contents()).not.toContain('stranger');
});

test('two listed guests at one address are sent neither link', async () => {
  const evening = await open(
    { places: { All: 5 } },
    ['Al', 'Bo'].map((name) => ({ name, contact: 'both@example.com' })),
  );
  await evening.askForLink('both@example.com').then(finishTasks);
  expect(mail.inbox()).toEqual([]);
});

test('signing a stranger up many times brings them each letter once', async () => {
  const evening = await open({ places: { All: 2 } });
  for (let count = 0; count < 6; count++) await evening.join(`Nuisance ${count}`, 'stranger@example.com');
  await finishTasks();
  await evening.change({ venue: 'Corn Hall' });
  await app.send('POST', `/evenings/${evening.id}/mail`, { kind: 'update' }).then(finishTasks);
  expect(subjectsTo('stranger@example.com')).toEqual([
    'Your scorecard for Open',
    'You are on the waiting list for Open',
    'A change to Open',
  ]);
});

test('with no mail, links by mail are refused', async () => {
  const evening = await open({ places: { All: 2 } }, [], withoutMail);
  const replies = [await evening.change({ signUp: { byMail: true } }), await evening.askForLink('al@example.com')];
  expect(replies.map(({ status }) => status)).toEqual([409, 409]);
});

test.each(Object.entries(FAULTS))('with %s at any one call, a guest who tries again has one place', (_, fault) => {
  let evening = {};
  return atEachCall(app, fault, {
    arrange: async () => (evening = await open({ places: { All: 2 }, byMail: true })),
    ...retried(() => evening.join('Al').then((reply) => (reply.status === 202 ? evening.look() : reply))),
    check: async () => expect(await evening.look()).toMatchObject({ guests: [{ name: 'Al' }], waiting: [] }),
  });
});

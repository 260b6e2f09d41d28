import { beforeEach, describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { host, yes } from '../support/evening.ts';
import { atEachCall, FAULTS } from '../support/faults.ts';
import { lines } from '../support/files.ts';

const app = await testApp({ withMail: true, isTriggered: false });
const { mail } = app;
beforeEach(app.empty);

const post = (evening, kind, more) =>
  evening.send('POST', '/mail', { kind, ...more }).then((reply) => mail.deliver().then(() => reply));
const statesOf = async (evening) =>
  Object.fromEntries(
    (await evening.send('GET', '/mail')).body.letters.map(({ name, state, reason }) => [name, reason ?? state]),
  );
const { recipients } = mail;

test("each guest is invited once, in the evening's language, with their own link and their name as text", async () => {
  const guests = [
    { name: '<b>Al</b>', contact: '07700 900000 / al@example.com' },
    'Bo',
    { name: 'Cy', contact: '@cy' },
  ];
  const evening = await host(app, guests, { language: 'de', replyTo: 'host@example.com' });
  for (const _ of ['once', 'again']) expect((await post(evening, 'invitation')).status).toBe(202);
  const [letter, ...more] = mail.inbox('al@example.com');
  expect([letter.subject, letter.replyTo, more]).toEqual(['Deine Karte für Spring Social', 'host@example.com', []]);
  expect(letter.text).toContain(app.apiUrl + evening.guests[0].link);
  expect(letter.html).toContain('&lt;b&gt;Al');
  expect(await statesOf(evening)).toEqual({ '<b>Al</b>': 'sent', Bo: 'sent', Cy: 'no address' });

  await evening.send('PATCH', '', { edit: [{ name: 'Cy', to: { contact: 'cy@example.com' } }] });
  await post(evening, 'invitation');
  expect(recipients()).toEqual(['Bo@example.com', 'al@example.com', 'cy@example.com']);
});

test('a reminder goes only to those with a date unanswered, as things stand when it is sent', async () => {
  const evening = await host(app, ['Al', 'Bo', 'Cy', 'Di']);
  const [[a, b], [c, d]] = evening.rounds[0].map(({ first, second }) => [first, second]);
  await evening.send('PATCH', '', { round: 1 });
  await evening.answer(a, b, yes(5));
  await evening.send('POST', '/mail', { kind: 'reminder' });
  await evening.answer(b, a, yes(5));
  await evening.as(c, 'DELETE');
  await mail.deliver();
  expect(recipients()).toEqual([`${d}@example.com`]);
});

test('the organiser can send themselves a test, which opens no card and counts for no guest', async () => {
  const evening = await host(app, ['Al', 'Bo']);
  await post(evening, 'results', { test: 'host@example.com' });
  expect(mail.inbox()).toMatchObject([{ to: 'host@example.com', text: expect.stringContaining('/card#example') }]);
  expect((await evening.send('GET', '/mail')).body).toMatchObject({ letters: [], test: { state: 'sent' } });
  expect((await post(evening, 'results', { test: 'a@example.com, b@example.com' })).status).toBe(400);
});

test('two guests with one address are mailed only when the organiser names them, or once it is mended', async () => {
  const evening = await host(
    app,
    ['Al', 'Bo', 'Cy'].map((name) => ({ name, contact: name === 'Cy' ? 'cy@example.com' : 'both@example.com' })),
  );
  await post(evening, 'invitation');
  expect(await statesOf(evening)).toEqual({ Al: 'shared', Bo: 'shared', Cy: 'sent' });
  await post(evening, 'invitation', { again: ['Al'] });
  await evening.send('PATCH', '', { edit: [{ name: 'Bo', to: { contact: 'bo@example.com' } }] });
  await post(evening, 'invitation');
  expect(recipients()).toEqual(['bo@example.com', 'both@example.com', 'cy@example.com']);
});

test('sign-up invites an address once, when it has a place, and tells those who wait', async () => {
  const { body: evening } = await app.send('POST', '/evenings', { name: 'Open', signUp: { places: { All: 2 } } });
  for (const [name, contact] of [
    ['Al', 'al@example.com'],
    ['Al again', 'AL@example.com'],
    ['Bo', 'bo@example.com'],
  ]) {
    await app.send('POST', '/sign-ups', { name, contact }, evening.joinLink.split('#')[1]);
    await app.send('GET', `/evenings/${evening.id}`);
  }
  await mail.deliver();
  const invited = () => mail.inbox().flatMap(({ to, subject }) => (subject.includes('scorecard') ? to : []));
  expect([invited(), recipients()]).toEqual([['al@example.com'], ['al@example.com', 'bo@example.com']]);
  await app.send('PATCH', `/evenings/${evening.id}`, { remove: ['Al again'] });
  await mail.deliver();
  expect(invited()).toEqual(['al@example.com', 'bo@example.com']);
});

describe("a spreadsheet's guests", () => {
  const FILE = lines(
    'rater,rated,decision,email,Comments',
    'Alma,Boris,yes,a@example.com,',
    'Boris,Alma,yes,b@example.com,',
    'Cleo,Alma,yes,c@example.com,',
    'Alma,Cleo,no,a@example.com,',
  );
  const upload = async (file, query = '') =>
    (await app.send('POST', `/matchings${query}`, file)).headers.get('location');

  test('each get their own matches once, even after it is solved again, and erasing takes the record too', async () => {
    const path = await upload(FILE);
    await app.send('POST', `${path}/mail`).then(mail.deliver);
    await app.send('PATCH', `${path}?matches=all`);
    await app.send('POST', `${path}/mail`, { replyTo: 'host@example.com' }).then(mail.deliver);
    const contactsTo = async (address) => mail.inbox(address).map(({ text }) => text.match(/\w@example\.com/g));
    expect([await contactsTo('b@example.com'), await contactsTo('c@example.com')]).toEqual([
      [['a@example.com']],
      [null],
    ]);
    await app.send('DELETE', path);
    expect(await app.keys('results/')).toEqual([]);
  });

  test('get nothing while a question is open, and a veto after queuing counts', async () => {
    const path = await upload(FILE.replace('a@example.com,', 'a@example.com,Boris made me uneasy'));
    const [{ about }] = (await app.send('GET', path)).body.reading.questions;
    expect((await app.send('POST', `${path}/mail`)).status).toBe(409);
    const answer = (choice) => app.send('PATCH', `${path}?means=${encodeURIComponent(`${about}=${choice}`)}`);
    await answer('ignore');
    expect((await app.send('POST', `${path}/mail`)).status).toBe(202);
    await answer('veto');
    await mail.deliver();
    expect(mail.inbox('b@example.com').map(({ text }) => text.includes('a@example.com'))).toEqual([false]);
  });
});

describe.each(Object.keys(FAULTS))('with %s at any one call to the store, the queue or the mailer', (fault) => {
  let evening = {};
  test('nobody gets two letters, and whoever gets none is not shown as sent', () =>
    atEachCall(app, FAULTS[fault], {
      arrange: async () => (evening = await host(app, ['Al', { name: 'Bo', contact: undefined }])),
      // Whatever it answered, the organiser presses Send again.
      act: () =>
        mail
          .clear()
          .then(() => post(evening, 'invitation'))
          .then(() => false),
      recover: () => post(evening, 'invitation'),
      async check() {
        const { letters } = JSON.parse(await app.get(`evenings/${evening.id}/mail.json`));
        const { length: received } = mail.inbox();
        expect(received).toBeLessThan(2);
        expect(received === 1 ? ['sent', 'sending', 'unknown'] : ['sending', 'unknown']).toContain(
          letters['invitation-1'].state,
        );
      },
    }));
});

import ICAL from 'ical.js';
import { beforeEach, describe, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { keyIn } from '../support/client.ts';
import { host, yes } from '../support/evening.ts';

const app = await testApp({ withMail: true });
const { mail } = app;
beforeEach(app.empty);

const DETAILS = {
  date: '2099-07-12',
  time: '19:30',
  timeZone: 'Europe/London',
  venue: 'The Lantern; upstairs, 4 Mill Lane',
  about: `Come at seven.\n<b>No</b> trainers \\ boots.\nEND:VEVENT\n${'Schön 🙂 '.repeat(20)}!`,
};
const sendAll = (evening, kind) => evening.send('POST', '/mail', { kind }).then(mail.deliver);
const subjectsTo = (name) => mail.inbox(`${name}@example.com`).map(({ subject }) => subject);

describe('the calendar file', () => {
  const textFor = async (evening) =>
    (await app.send('GET', '/scorecard/calendar', undefined, evening.keyOf('Al'))).body;
  const eventOf = async (evening) =>
    new ICAL.Event(ICAL.Component.fromString(await textFor(evening)).getFirstSubcomponent('vevent'));

  test("is read by another maker's parser, with the organiser's text as text and no key", async () => {
    const evening = await host(app, ['Al', 'Bo'], DETAILS);
    const { summary, location, description } = await eventOf(evening);
    expect([summary, location, description]).toEqual(['Spring Social', DETAILS.venue, DETAILS.about]);
    const text = await textFor(evening);
    expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
    expect(text.replaceAll('\r\n ', '')).not.toContain(evening.id);
  });

  test.each([
    [{}, '2099-07-12T18:30:00Z'],
    [{ date: '2099-01-12', timeZone: 'Asia/Kolkata' }, '2099-01-12T14:00:00Z'],
    [{ date: '2027-10-31', time: '01:30' }, '2027-10-31T00:30:00Z'],
    [{ timeZone: undefined }, '2099-07-12T19:30:00'],
    [{ time: undefined, timeZone: 'Pacific/Auckland' }, '2099-07-12'],
  ])('with %j starts at %s', async (details, start) => {
    expect(String((await eventOf(await host(app, ['Al', 'Bo'], { ...DETAILS, ...details }))).startDate)).toBe(start);
  });

  test('replaces its earlier self when the evening is moved or cancelled', async () => {
    const evening = await host(app, ['Al', 'Bo'], DETAILS);
    const before = await eventOf(evening);
    await evening.send('PATCH', '', { cancelled: true });
    const after = await eventOf(evening);
    expect([after.uid, after.sequence > before.sequence]).toEqual([before.uid, true]);
    expect(after.component.getFirstPropertyValue('status')).toBe('CANCELLED');
  });

  test('needs a date', async () => {
    expect(await textFor(await host(app, ['Al', 'Bo']))).toMatchObject({ status: 409 });
  });
});

test.each([
  [{ timeZone: 'London' }, 'In timeZone: Expected a time zone like Europe/London'],
  [{ timeZone: 'BST' }, 'In timeZone'],
  [{ date: '2027-03-28', time: '01:30' }, 'In time: There is no 01:30 on 2027-03-28 in Europe/London'],
  [{ time: '7pm' }, 'In time: Expected a time like 19:30'],
  [{ date: '2027-02-30' }, 'In date: There is no such date'],
  [{ venue: 'x'.repeat(201) }, 'In venue: The limit is 200 characters'],
  [{ about: 'x'.repeat(2_001) }, 'In about: The limit is 2000 characters'],
])('a wrong detail is refused by field, for a new evening and in a change (%#)', async (wrong, cause) => {
  const refusal = { status: 400, detail: expect.stringContaining(cause) };
  const guests = [{ name: 'Al' }, { name: 'Bo' }];
  expect((await app.send('POST', '/evenings', { name: 'Night', guests, ...DETAILS, ...wrong })).body).toMatchObject(
    refusal,
  );
  expect((await (await host(app, guests, DETAILS)).send('PATCH', '', wrong)).body).toMatchObject(refusal);
});

test("an invitation says where and when, and the organiser's text adds no header or tag", async () => {
  await sendAll(await host(app, ['Al', 'Bo'], { ...DETAILS, name: 'Spring\r\nBcc: x@example.com' }), 'invitation');
  const [{ subject, text, html, bcc }] = mail.inbox('Al@example.com');
  expect([subject, bcc]).toEqual(['Your scorecard for Spring Bcc: x@example.com', undefined]);
  expect(text).toMatch(/Sunday,? 12 July 2099, 19:30\nThe Lantern; upstairs/);
  expect(html).toContain('&lt;b&gt;No');
});

test('each guest hears of each change once, and a newcomer of none from before them', async () => {
  const evening = await host(app, ['Al', 'Bo'], DETAILS);
  await evening.send('PATCH', '', { venue: DETAILS.venue }).then(() => sendAll(evening, 'update'));
  expect(mail.inbox()).toEqual([]);
  await evening.send('PATCH', '', { name: 'Summer Social', about: null });
  await evening.send('PATCH', '', { add: [{ name: 'Cy', contact: 'Cy@example.com' }] });
  for (const _ of ['once', 'again']) await sendAll(evening, 'update');
  await evening.send('PATCH', '', { cancelled: true }).then(() => sendAll(evening, 'update'));
  expect(subjectsTo('Al')).toEqual(['A change to Summer Social', 'Cancelled: Summer Social']);
  expect(subjectsTo('Cy')).toEqual(['Cancelled: Summer Social']);
  const card = await evening.card('Al');
  expect([card.evening, card.about, card.cancelled]).toEqual(['Summer Social', undefined, true]);
});

test('a cancelled evening takes no sign-up, answer, round or invitation, until it is held after all', async () => {
  const evening = await host(app, ['Al', 'Bo'], { signUp: { places: { All: 5 } } });
  const attempts = async () =>
    [
      await app.send('POST', '/sign-ups', { name: 'Cy' }, keyIn(evening.joinLink)),
      await evening.send('POST', '/mail', { kind: 'invitation' }),
      await evening.send('PATCH', '', { round: 3 }),
      await evening.answer('Al', 'Bo', yes(5)),
    ].map(({ status }) => status);
  await evening.send('PATCH', '', { add: [{ name: 'Di' }], cancelled: true });
  expect(await attempts()).toEqual([409, 409, 409, 409]);
  await evening.send('PATCH', '', { cancelled: false });
  expect(await attempts()).toEqual([201, 202, 200, 200]);
});

test('guests are told that a cancelled evening is back on, and one who waits that they still do', async () => {
  const evening = await host(app, ['Al'], { signUp: { places: { All: 1 } } });
  await app.send('POST', '/sign-ups', { name: 'Cy', contact: 'Cy@example.com' }, keyIn(evening.joinLink));
  await evening.send('GET');
  for (const change of [{ cancelled: true }, { cancelled: false }, { venue: 'Corn Hall' }])
    await evening.send('PATCH', '', change).then(() => sendAll(evening, 'update'));
  expect(subjectsTo('Al')).toEqual(['Cancelled: Spring Social', 'Back on: Spring Social', 'A change to Spring Social']);
  expect(mail.inbox('Cy@example.com').at(-1).text).toContain('You are on the waiting list');
});

test('moving an evening past its deadline is warned of', async () => {
  const evening = await host(app, ['Al', 'Bo'], { ...DETAILS, closeAt: '2099-07-12T18:45:00Z' });
  expect(evening.warnings).toEqual([]);
  expect((await evening.send('PATCH', '', { time: '20:00' })).body.warnings).toEqual([
    expect.stringContaining('deadline'),
  ]);
});

test('holding it again copies its settings, moves its deadline, and repeats no date over three nights', async () => {
  const settings = { ...DETAILS, matches: 'all', language: 'fr', tables: 2, replyTo: 'host@example.com' };
  const first = await host(app, ['Al', 'Bo', 'Cy', 'Di'], {
    ...settings,
    rounds: 1,
    minutes: 4,
    closeAt: '2099-07-13T11:00:00Z',
  });
  const second = await host(app, ['Al', 'Bo', 'Cy', 'Di'], { from: first.id, date: '2099-08-09', name: undefined });
  const third = await host(app, ['Al', 'Bo', 'Cy', 'Di'], { from: second.id, venue: 'Corn Hall' });
  expect(second).toMatchObject({ ...settings, name: 'Spring Social', date: '2099-08-09', timer: { minutes: 4 } });
  expect([second.closeAt, third.closeAt, third.venue]).toEqual(['2099-08-10T11:00:00.000Z', undefined, 'Corn Hall']);
  const dates = [first, second, third].flatMap(({ rounds }) =>
    rounds.flat().map((date) => [date.first, date.second].sort().join()),
  );
  expect([dates.length, new Set(dates).size]).toEqual([6, 6]);
  const { key } = (await app.send('POST', '/keys', { name: 'Olga' })).body;
  expect((await app.send('POST', '/evenings', { from: first.id }, key)).status).toBe(404);
});

test('closing refuses an option that there is none of', async () => {
  const evening = await host(app, ['Al', 'Bo']);
  const { body } = await evening.send('POST', '/close?match=all');
  expect([body.detail, (await evening.card('Al')).state]).toEqual([
    expect.stringContaining('no option "match"'),
    'open',
  ]);
});

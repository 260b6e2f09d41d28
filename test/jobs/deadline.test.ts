import { beforeEach, expect, test } from 'vitest';
import { testApp } from '../support/app.ts';
import { host, yes } from '../support/evening.ts';
import { atEachCall, FAULTS, retried } from '../support/faults.ts';

const app = await testApp({ withMail: true, isTriggered: false });
const { mail } = app;
beforeEach(app.empty);

const HOUR = 3_600_000;
const subjects = async () =>
  (await mail.deliver().then(() => mail.inbox())).map(({ subject, to }) => `${to} ${subject}`);

/** An evening that closes in ten hours, and a way to make them pass. One with no date has had an answer. */
async function withDeadline(more = {}) {
  const evening = await host(app, ['Al', 'Bo'], { closeAt: new Date(Date.now() + 10 * HOUR).toISOString(), ...more });
  if (!more.date) await evening.answer('Al', 'Bo', yes(8));
  async function wait(hours) {
    const earlier = (_, field, time) => `"${field}":"${new Date(Date.parse(time) - hours * HOUR).toISOString()}"`;
    for (const key of await app.keys('evenings/'))
      await app.put(key, (await app.get(key)).replace(/"(closeAt|remindAt|dueAt)":"(.*?)"/g, earlier));
  }
  return { ...evening, wait };
}

test('reminds once, stops the cards on time, and closes with nobody there, leaving publishing to the organiser', async () => {
  const evening = await withDeadline();
  await evening.wait(7).then(app.tick);
  expect(await subjects()).toEqual([]);
  await evening.wait(2).then(app.tick).then(app.tick);
  expect(await subjects()).toEqual(['Bo@example.com Finish your scorecard for Spring Social']);
  await evening.answer('Bo', 'Al', yes(7));

  await evening.wait(2);
  expect([(await evening.answer('Bo', 'Al', { decision: 'no' })).status, (await evening.card('Bo')).state]).toEqual([
    409,
    'closed',
  ]);
  await app.tick();
  const { state, matching } = (await evening.send('GET')).body;
  expect([state, (await app.send('GET', `/matchings/${matching}`)).body.events[0].score]).toEqual(['closed', 7]);

  await evening.send('PATCH', '', { reopen: true }).then(app.tick);
  expect((await evening.answer('Bo', 'Al', yes(9))).status).toBe(200);
});

test('a deadline that was left before the evening publishes nothing, so the evening can reopen', async () => {
  const evening = await withDeadline({ publishAtClose: true, date: '2099-03-06' });
  await evening.wait(11).then(app.tick);
  expect([(await evening.send('GET')).body.state, await subjects()]).toEqual(['closed', []]);
  expect((await evening.send('PATCH', '', { reopen: true })).body.state).toBe('open');
});

test('an organiser who closes first is not overtaken by the deadline', async () => {
  const evening = await withDeadline({ publishAtClose: true });
  await evening.close();
  await evening.wait(11).then(app.tick);
  expect((await evening.card('Al')).state).toBe('closed');
});

test.each([['yesterday'], ['2020-01-01T12:00:00Z'], ['2999-01-01T12:00']])('%s is no deadline', async (closeAt) => {
  const { body } = await (await host(app, ['Al', 'Bo'])).send('PATCH', '', { closeAt });
  expect([body.status, body.detail]).toEqual([400, expect.stringContaining('In closeAt')]);
});

test('with a crash at any one call, the next minute still publishes and mails the results, once', () => {
  let evening = {};
  return atEachCall(app, FAULTS['a crash'], {
    async arrange() {
      evening = await withDeadline({ publishAtClose: true });
      await evening.answer('Bo', 'Al', yes(7));
      await evening.wait(11);
    },
    ...retried(app.tick),
    act: () => mail.clear().then(retried(app.tick).act),
    async check() {
      expect((await evening.card('Al')).matches).toMatchObject([{ contact: 'Bo@example.com' }]);
      expect(await subjects()).toEqual(
        ['Al', 'Bo'].map((name) => `${name}@example.com Your results from Spring Social`),
      );
    },
  });
});

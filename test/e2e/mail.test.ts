import { beforeEach, describe, expect, test } from 'vitest';
import { host, yes } from '../support/evening.ts';
import { faultsIn } from '../support/faults.ts';
import { lines } from '../support/files.ts';
import { bounce, complaint, mailOf } from '../support/mail.ts';
import { testStack } from '../support/stack.ts';

const stack = await testStack({ withMail: true, isTriggered: false, environment: { AWS_MAX_ATTEMPTS: '1' } });
const { FAULTS, atEachCall } = faultsIn(stack);
const mail = mailOf(stack);
beforeEach(() => Promise.all([stack.empty(), mail.clear()]));

const post = (evening, kind, more) =>
  evening.send('POST', '/mail', { kind, ...more }).then((reply) => mail.deliver().then(() => reply));
const statesOf = async (evening) =>
  Object.fromEntries(
    (await evening.send('GET', '/mail')).body.letters.map(({ name, state, reason }) => [name, reason ?? state]),
  );
const recipients = async () => (await mail.inbox()).map(({ destination }) => destination.to.join()).sort();
function sesAnswers(answer) {
  stack.wiretap.intercept = ({ url }, forward) => (url.endsWith('outbound-emails') ? answer(forward) : forward());
}
const sesError = (status, type, message) => () => ({
  status,
  headers: { 'x-amzn-errortype': type },
  body: JSON.stringify({ message }),
});

test("each guest is invited once, in the evening's language, with their own link and their name as text", async () => {
  const guests = [
    { name: '<b>Al</b>', contact: '07700 900000 / al@example.com' },
    'Bo',
    { name: 'Cy', contact: '@cy' },
  ];
  const evening = await host(stack, guests, { language: 'de', replyTo: 'host@example.com' });
  for (const _ of ['once', 'again']) expect((await post(evening, 'invitation')).status).toBe(202);
  const [letter, ...more] = await mail.inbox('al@example.com');
  expect([letter.subject, letter.replyTo, more]).toEqual(['Deine Karte für Spring Social', ['host@example.com'], []]);
  expect(letter.body.text).toContain(stack.apiUrl + evening.guests[0].link);
  expect(letter.body.html).toContain('&lt;b&gt;Al');
  expect(await statesOf(evening)).toEqual({ '<b>Al</b>': 'sent', Bo: 'sent', Cy: 'no address' });

  await evening.send('PATCH', '', { edit: [{ name: 'Cy', to: { contact: 'cy@example.com' } }] });
  await post(evening, 'invitation');
  expect(await recipients()).toEqual(['Bo@example.com', 'al@example.com', 'cy@example.com']);
});

test('a reminder goes only to those with a date unanswered, as things stand when it is sent', async () => {
  const evening = await host(stack, ['Al', 'Bo', 'Cy', 'Di']);
  const [[a, b], [c, d]] = evening.rounds[0].map(({ first, second }) => [first, second]);
  await evening.send('PATCH', '', { round: 1 });
  await evening.answer(a, b, yes(5));
  await evening.send('POST', '/mail', { kind: 'reminder' });
  await evening.answer(b, a, yes(5));
  await evening.as(c, 'DELETE');
  await mail.deliver();
  expect(await recipients()).toEqual([`${d}@example.com`]);
});

test('the organiser can send themselves a test, which opens no card and counts for no guest', async () => {
  const evening = await host(stack, ['Al', 'Bo']);
  await post(evening, 'results', { test: 'host@example.com' });
  expect(await mail.inbox()).toMatchObject([
    { destination: { to: ['host@example.com'] }, body: { text: expect.stringContaining('/card#example') } },
  ]);
  expect((await evening.send('GET', '/mail')).body).toMatchObject({ letters: [], test: { state: 'sent' } });
  expect((await post(evening, 'results', { test: 'a@example.com, b@example.com' })).status).toBe(400);
});

test('two guests with one address are mailed only when the organiser names them, or once it is mended', async () => {
  const evening = await host(
    stack,
    ['Al', 'Bo', 'Cy'].map((name) => ({ name, contact: name === 'Cy' ? 'cy@example.com' : 'both@example.com' })),
  );
  await post(evening, 'invitation');
  expect(await statesOf(evening)).toEqual({ Al: 'shared', Bo: 'shared', Cy: 'sent' });
  await post(evening, 'invitation', { again: ['Al'] });
  await evening.send('PATCH', '', { edit: [{ name: 'Bo', to: { contact: 'bo@example.com' } }] });
  await post(evening, 'invitation');
  expect(await recipients()).toEqual(['bo@example.com', 'both@example.com', 'cy@example.com']);
});

test('sign-up invites an address once, when it has a place', async () => {
  const { body: evening } = await stack.send('POST', '/evenings', { name: 'Open', signUp: { places: { All: 2 } } });
  for (const [name, contact] of [
    ['Al', 'al@example.com'],
    ['Al again', 'AL@example.com'],
    ['Bo', 'bo@example.com'],
  ]) {
    await stack.send('POST', '/sign-ups', { name, contact }, evening.joinLink.split('#')[1]);
    await stack.send('GET', `/evenings/${evening.id}`);
  }
  await mail.deliver();
  expect(await recipients()).toEqual(['al@example.com']);
  await stack.send('PATCH', `/evenings/${evening.id}`, { remove: ['Al again'] });
  await mail.deliver();
  expect(await recipients()).toEqual(['al@example.com', 'bo@example.com']);
});

describe('a letter that', () => {
  const single = () => host(stack, ['Al', { name: 'Bo', contact: undefined }]);

  test.each([
    [
      'sandbox',
      sesError(400, 'MessageRejected', 'Email address is not verified. The following identities failed the check'),
    ],
    ['quota', sesError(429, 'TooManyRequestsException', 'Daily message quota exceeded.')],
    ['account', sesError(400, 'SendingPausedException', 'Sending is paused.')],
    ['account', sesError(400, 'AccountSuspendedException', 'The account is suspended.')],
    ['account', sesError(403, 'AccessDeniedException', 'The role is not authorized.')],
  ])('SES refuses for its %s says what to do, and goes when asked for again', async (reason, refusal) => {
    const evening = await single();
    sesAnswers(refusal);
    const logged = stack.logs.length;
    await post(evening, 'invitation');
    await expect.poll(() => stack.logs.slice(logged).join()).toContain('LettersNotSent');
    expect(stack.logs.slice(logged).join().includes('"Faults"')).toBe(reason === 'account');
    expect((await evening.send('GET', '/mail')).body.letters[0]).toMatchObject({
      state: 'not sent',
      reason,
      advice: expect.stringContaining(reason === 'account' ? "address isn't at fault" : reason),
    });
    stack.wiretap.intercept = undefined;
    await post(evening, 'invitation');
    expect(await recipients()).toEqual(['Al@example.com']);
  });

  test('is throttled is tried again', async () => {
    let throttles = 1;
    sesAnswers((forward) =>
      throttles-- > 0 ? sesError(429, 'TooManyRequestsException', 'Maximum sending rate exceeded.')() : forward(),
    );
    await post(await single(), 'invitation');
    expect(await recipients()).toEqual(['Al@example.com']);
  });

  test('may or may not have gone is repeated only by name', async () => {
    const evening = await single();
    sesAnswers(FAULTS['a lost answer']);
    await post(evening, 'invitation');
    stack.wiretap.intercept = undefined;
    await post(evening, 'invitation');
    expect([(await statesOf(evening)).Al, await recipients()]).toEqual(['unknown', ['Al@example.com']]);
    for (const _ of ['once', 'again']) await post(evening, 'invitation', { again: ['Al'] });
    expect(await recipients()).toHaveLength(2);
  });

  test('fails holds up no other, since each has a message group of its own', async () => {
    const evening = await host(stack, ['Al', 'Bo', 'Cy']);
    await evening.send('POST', '/mail', { kind: 'invitation' });
    const { Entries } = JSON.parse(stack.wiretap.calls.findLast(({ target }) => target?.endsWith('Batch')).body);
    expect(new Set(Entries.map(({ MessageGroupId }) => MessageGroupId)).size).toBe(3);
    const Records = ['{', ...Entries.map(({ MessageBody }) => MessageBody)].map((body, messageId) => ({
      body,
      messageId,
    }));
    expect(await stack.invoke({ Records }, 'Mail')).toEqual({ batchItemFailures: [{ itemIdentifier: 0 }] });
    expect(await recipients()).toHaveLength(3);
  });

  test.each([
    ['bounced', bounce('Permanent', 'NoEmail')],
    ['sent', bounce('Transient', 'General')],
    ['mailbox', bounce('Transient', 'MailboxFull')],
    ['suppressed', bounce('Permanent', 'OnAccountSuppressionList')],
    ['suppressed', complaint({ complaintSubType: 'OnAccountSuppressionList' })],
    ['sent', complaint({ complaintFeedbackType: 'not-spam' })],
  ])('is shown as %s after %j, which blocks no address', async (state, event) => {
    const evening = await single();
    await post(evening, 'invitation');
    await mail.report(event);
    expect([(await statesOf(evening)).Al, await stack.keys('complaints/')]).toEqual([state, []]);
  });

  test('went to a mended address is not marked by a late bounce from the old one', async () => {
    const evening = await single();
    await post(evening, 'invitation');
    await evening.send('PATCH', '', { edit: [{ name: 'Al', to: { contact: 'mended@example.com' } }] });
    await post(evening, 'invitation', { again: ['Al'] });
    await mail.report(bounce('Permanent', 'General'), -2);
    expect((await statesOf(evening)).Al).toBe('sent');
  });

  test('is reported as spam is the last to that address, from any evening', async () => {
    await post(await single(), 'invitation');
    await mail.report(complaint({ complaintFeedbackType: 'abuse' }));
    const next = await single();
    await post(next, 'invitation');
    expect([(await statesOf(next)).Al, (await recipients()).length]).toEqual(['complaint', 1]);
  });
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
    (await stack.send('POST', `/matchings${query}`, file)).headers.get('location');

  test('each get their own matches once, even after it is solved again, and erasing takes the record too', async () => {
    const path = await upload(FILE);
    await stack.send('POST', `${path}/mail`).then(mail.deliver);
    await stack.send('PATCH', `${path}?matches=all`);
    await stack.send('POST', `${path}/mail`, { replyTo: 'host@example.com' }).then(mail.deliver);
    const contactsTo = async (address) =>
      (await mail.inbox(address)).map(({ body }) => body.text.match(/\w@example\.com/g));
    expect([await contactsTo('b@example.com'), await contactsTo('c@example.com')]).toEqual([
      [['a@example.com']],
      [null],
    ]);
    await stack.send('DELETE', path);
    expect(await stack.keys('results/')).toEqual([]);
  });

  test('get nothing while a question is open, and a veto after queuing counts', async () => {
    const path = await upload(FILE.replace('a@example.com,', 'a@example.com,Boris made me uneasy'));
    const [{ about }] = (await stack.send('GET', path)).body.reading.questions;
    expect((await stack.send('POST', `${path}/mail`)).status).toBe(409);
    const answer = (choice) => stack.send('PATCH', `${path}?means=${encodeURIComponent(`${about}=${choice}`)}`);
    await answer('ignore');
    expect((await stack.send('POST', `${path}/mail`)).status).toBe(202);
    await answer('veto');
    await mail.deliver();
    expect((await mail.inbox('b@example.com')).map(({ body }) => body.text.includes('a@example.com'))).toEqual([false]);
  });
});

describe.each(['a 500', 'a lost answer', 'a crash'])('with %s at any one S3, queue or SES call', (fault) => {
  let evening = {};
  test('nobody gets two letters, and whoever gets none is not shown as sent', () =>
    atEachCall(FAULTS[fault], {
      arrange: async () => (evening = await host(stack, ['Al', { name: 'Bo', contact: undefined }])),
      // Whatever it answered, the organiser presses Send again.
      act: () =>
        mail
          .clear()
          .then(() => post(evening, 'invitation'))
          .then(() => false),
      recover: () => post(evening, 'invitation'),
      async check() {
        const { letters } = JSON.parse(await stack.services.get(`evenings/${evening.id}/mail.json`));
        const { length: received } = await mail.inbox();
        expect(received).toBeLessThan(2);
        expect(received === 1 ? ['sent', 'sending', 'unknown'] : ['sending', 'unknown']).toContain(
          letters['invitation-1'].state,
        );
      },
    }));
});

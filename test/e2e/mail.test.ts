import { beforeEach, describe, expect, test } from 'vitest';
import { host } from '../support/evening.ts';
import { AWS_FAULTS } from '../support/faults.ts';
import { testStack } from '../support/stack.ts';
import { bounce, complaint, mailOf } from '../support/stack-mail.ts';

const stack = await testStack({ withMail: true, isTriggered: false, environment: { AWS_MAX_ATTEMPTS: '1' } });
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
    sesAnswers(AWS_FAULTS['a lost answer']);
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

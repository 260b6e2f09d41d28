import { afterAll, beforeEach, expect, test } from 'vitest';
import { host } from '../support/evening.ts';
import { latch } from '../support/latch.ts';
import { machine } from '../support/server.ts';
import { mailingThrough, smtpError, startSmtp } from '../support/smtp.ts';

const SOON = { timeout: 60_000, interval: 100 };
const { startServer } = machine(afterAll);
const smtp = await startSmtp();
afterAll(smtp.stop);
const server = await startServer(mailingThrough(smtp, 'host%40example.org:p%2Fss@'));
beforeEach(() => {
  smtp.letters.length = 0;
  smtp.hooks = {};
});

async function invite(names, more, on = server) {
  const evening = await host(on, names, more);
  const send = () => evening.send('POST', '/mail', { kind: 'invitation' });
  const states = async () =>
    (await evening.send('GET', '/mail')).body.letters.map(({ state, reason }) => [state, reason].join(' ').trim());
  await send();
  return { ...evening, send, becomes: (...expected) => expect.poll(states, SOON).toEqual(expected) };
}

test('each guest gets their own link, through a server that wants a password', async () => {
  const evening = await invite(['Al', 'Bo'], { replyTo: 'replies@example.org' });
  await evening.becomes('sent', 'sent');
  expect(smtp.logins[0]).toEqual(['host@example.org', 'p/ss']);
  expect(smtp.letters.map(({ to }) => to)).toEqual(['Al@example.com', 'Bo@example.com']);
  const text = expect.stringContaining(server.apiUrl + evening.guests[0].link);
  expect(smtp.letters[0]).toMatchObject({ from: 'host@example.org', replyTo: 'replies@example.org', text });
});

test('an unknown address bounces, one that is put off waits, and neither holds up the rest', async () => {
  const answers = {
    'Al@example.com': smtpError(550, '5.1.1 No Al@example.com'),
    'Bo@example.com': smtpError(451, 'Later'),
  };
  smtp.hooks.to = (address) => answers[address];
  const evening = await invite(['Al', 'Bo', 'Cy']);
  await evening.becomes('bounced', 'queued delayed', 'sent');
  smtp.hooks = {};
  await evening.becomes('bounced', 'sent', 'sent');
  expect(smtp.recipients()).toEqual(['Bo@example.com', 'Cy@example.com']);
  expect(server.running.printed).not.toContain('Al@example.com');
});

test.each([
  ['from', smtpError(553, 'Not your address')],
  ['to', smtpError(554, '5.7.1 Relay access denied')],
])("a refusal of the sender at '%s' isn't blamed on the guest", async (hook, error) => {
  smtp.hooks[hook] = () => error;
  const evening = await invite(['Al', 'Bo']);
  await evening.becomes('not sent account', 'not sent account');
  smtp.hooks = {};
  await evening.send();
  await evening.becomes('sent', 'sent');
});

test('a wrong password is tried once for a whole mailing, and is logged without itself', async () => {
  smtp.hooks.auth = () => smtpError(535, 'Wrong password');
  smtp.logins.length = 0;
  const own = await startServer(mailingThrough(smtp, 'host:secret-word@'));
  await (await invite(['Al', 'Bo'], {}, own)).becomes('not sent account', 'not sent account');
  expect([smtp.logins.length, own.running.printed]).toEqual([1, expect.stringContaining('Wrong password')]);
  expect(own.running.printed).not.toContain('secret-word');
});

test('a letter whose reply is lost is unknown, and is not sent again', async () => {
  smtp.hooks.data = () => (smtp.letters.length === 1 ? new Promise(smtp.hangUp) : undefined);
  const evening = await invite(['Al', 'Bo']);
  await evening.becomes('unknown', 'sent');
  await evening.send();
  await evening.becomes('unknown', 'sent');
  expect(smtp.recipients()).toEqual(['Al@example.com', 'Bo@example.com']);
});

test('letters wait through a kill for a server that is down, and a kill as one goes does not send it twice', async () => {
  smtp.hooks.connect = () => smtpError(421, 'Closed');
  const own = await startServer(mailingThrough(smtp));
  const evening = await invite(['Al', 'Bo', 'Cy'], {}, own);
  await evening.becomes('queued delayed', 'queued delayed', 'queued delayed');
  await own.stop('SIGKILL');
  const killed = latch();
  smtp.hooks = { data: () => (smtp.letters.length === 1 ? own.stop('SIGKILL').then(killed.resolve) : undefined) };
  await own.start();
  await killed.promise;
  await own.start();
  await expect.poll(() => smtp.letters.length, SOON).toBe(3);
  await own.stop();
  expect(smtp.recipients()).toEqual(['Al@example.com', 'Bo@example.com', 'Cy@example.com']);
});

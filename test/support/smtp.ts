import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

export const smtpError = (responseCode, message) => Object.assign(new Error(message), { responseCode });

/** A mail server. Each of `hooks` may give an error to answer with, or never resolve. */
export async function startSmtp() {
  const smtp = { letters: [], hooks: {}, logins: [] };
  const ask = (hook, done, ...values) => Promise.resolve(smtp.hooks[hook]?.(...values)).then(done);
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    logger: false,
    noDelay: true,
    onConnect: (_, done) => ask('connect', done),
    onAuth({ username, password }, _, done) {
      smtp.logins.push([username, password]);
      ask('auth', (error) => done(error, { user: username }));
    },
    onMailFrom: (_address, _, done) => ask('from', done),
    onRcptTo: ({ address }, _, done) => ask('to', done, address),
    async onData(stream, { envelope }, done) {
      const { from, replyTo, ...letter } = await PostalMime.parse(await buffer(stream));
      const to = envelope.rcptTo.map(({ address }) => address).join();
      smtp.letters.push({ ...letter, to, from: from.address, replyTo: replyTo?.[0].address });
      ask('data', done);
    },
  });
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(smtp, {
    address: `127.0.0.1:${server.server.address().port}`,
    recipients: () => smtp.letters.map(({ to }) => to).sort(),
    hangUp() {
      for (const connection of server.connections) connection.close();
    },
    stop: () => new Promise((done) => server.close(done)),
  });
}

/** What `startServer` needs to send through it. */
export const mailingThrough = (smtp, login = '') => ({
  flags: ['--mail-from', 'host@example.org'],
  environment: { MATCHMAKER_SMTP: `smtp://${login}${smtp.address}` },
});

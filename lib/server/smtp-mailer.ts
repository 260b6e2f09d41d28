import MailComposer from 'nodemailer/lib/mail-composer';
import SMTPConnection, { type SMTPError } from 'nodemailer/lib/smtp-connection';
import type { Log, Mailer, OutgoingMail, SendOutcome } from '../../lambda/jobs/ports.ts';
import { isLoopback } from './addresses.ts';

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };
const IDLE_MILLISECONDS = 2_000;
/** After a failure to connect, the letters behind get the same outcome, and the server isn't asked for each. */
const PAUSE_MILLISECONDS = { delayed: 1_000, account: 10_000 };

const DELAYED = { state: 'queued', reason: 'delayed' } as const;
const SENDER_REFUSED = { state: 'not sent', reason: 'account' } as const;

export interface SmtpSettings {
  readonly url: string;
  readonly from: string;
}

/** It uses nodemailer's connection directly, because only there can a failure be placed before or after the letter went. */
export class SmtpMailer implements Mailer {
  private readonly settings: SmtpSettings;
  private readonly log: Log;
  private connection?: SMTPConnection;
  private idleTimer?: NodeJS.Timeout;
  private failure?: { readonly outcome: SendOutcome; readonly until: number };

  constructor(settings: SmtpSettings, log: Log) {
    this.settings = settings;
    this.log = log;
  }

  async connect(): Promise<SendOutcome | undefined> {
    if (this.failure && this.failure.until > Date.now()) return this.failure.outcome;
    clearTimeout(this.idleTimer);
    try {
      if (!this.connection || this.connection.destroyed) this.connection = await open(new URL(this.settings.url));
      this.quitWhenIdle();
      return undefined;
    } catch (error) {
      const { responseCode = 0, message } = error as SMTPError;
      const outcome = responseCode >= 500 ? SENDER_REFUSED : DELAYED;
      this.failure = { outcome, until: Date.now() + PAUSE_MILLISECONDS[outcome.reason] };
      this.log.fault("The mail server can't be used. Check it, and MATCHMAKER_SMTP", message, {});
      return outcome;
    }
  }

  async send({ to, replyTo, subject, text, html, tags }: OutgoingMail): Promise<SendOutcome> {
    const { connection, settings } = this;
    if (!connection || connection.destroyed) return DELAYED;
    clearTimeout(this.idleTimer);
    const { from } = settings;
    const message = new MailComposer({ from, to, replyTo, subject, text, html }).compile().createReadStream();
    const failure = await new Promise<SendOutcome | undefined>((resolve) =>
      connection.send({ from, to: [to] }, message, (error) => {
        if (error) this.report(error, tags);
        resolve(error ? outcomeOf(error, message.readableEnded) : undefined);
      }),
    );
    if (failure) connection.close();
    else this.quitWhenIdle();
    return failure ?? { state: 'sent' };
  }

  /** What a server says of a recipient or a letter may quote the address, so only what it says of the sender is logged. */
  private report({ command, responseCode, code, response }: SMTPError, tags: OutgoingMail['tags']): void {
    const said = command === 'MAIL FROM' ? response : undefined;
    this.log.warn('A letter failed', { ...tags, command, code: responseCode ?? code, said });
  }

  private quitWhenIdle(): void {
    this.idleTimer = setTimeout(() => {
      if (!this.connection?.destroyed) this.connection?.quit();
      this.connection = undefined;
    }, IDLE_MILLISECONDS).unref();
  }
}

function open({ protocol, hostname, port, username, password }: URL): Promise<SMTPConnection> {
  const secure = protocol === 'smtps:';
  const isLocal = isLoopback(hostname);
  const connection = new SMTPConnection({
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port) || (secure ? 465 : 587),
    secure,
    // A password never crosses a network in the clear. On this machine there is no network, and seldom a certificate.
    requireTLS: username !== '' && !isLocal,
    ignoreTLS: isLocal,
    ...TIMEOUTS,
  });
  return new Promise<SMTPConnection>((resolve, reject) => {
    const done = (error?: Error | null): void => (error ? reject(error) : resolve(connection));
    connection.on('error', done).once('end', () => done(new Error('It closed the connection.')));
    connection.connect((error) => {
      if (error || !username) return done(error);
      connection.login({ user: decodeURIComponent(username), pass: decodeURIComponent(password) }, done);
    });
  }).catch((error) => {
    connection.close();
    throw error;
  });
}

/** Only a reply says for certain that a letter which was written out didn't go. */
function outcomeOf({ responseCode, response = '', command }: SMTPError, wasWritten: boolean): SendOutcome {
  if (responseCode === undefined) return wasWritten ? { state: 'unknown' } : DELAYED;
  if (responseCode < 500) return DELAYED;
  // 5.7 is the class of status for security and policy, such as a relay that wants a password.
  const isAboutSender = command === 'MAIL FROM' || responseCode === 530 || /\b5\.7\.\d|relay/i.test(response);
  if (isAboutSender) return SENDER_REFUSED;
  return command === 'RCPT TO' ? { state: 'bounced' } : { state: 'not sent', reason: 'refused' };
}

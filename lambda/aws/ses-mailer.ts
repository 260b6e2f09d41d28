import { setTimeout as sleep } from 'node:timers/promises';
import { GetAccountCommand, SESv2Client, SESv2ServiceException, SendEmailCommand } from '@aws-sdk/client-sesv2';
import type { Log, Mailer, OutgoingMail, SendOutcome } from '../jobs/ports.ts';
import { MAILERS_AT_ONCE } from './settings.ts';

/** The sandbox's rate, which every account has at least. */
const SLOWEST_RATE = 1;
const RATE_CACHE_MILLISECONDS = 600_000;
/** What SES says of the letter itself. Any other refusal is about the account, and every letter would get it. */
const ABOUT_THE_LETTER = ['MessageRejected', 'BadRequestException'];

export class SesMailer implements Mailer {
  // The SDK's own retries would send a second copy whenever an answer is lost.
  private readonly client = new SESv2Client({
    maxAttempts: 1,
    requestHandler: { requestTimeout: 5_000, throwOnRequestTimeout: true },
  });
  private readonly log: Log;
  private rate = { perSecond: SLOWEST_RATE, until: 0 };

  constructor(log: Log) {
    this.log = log;
  }

  async connect(): Promise<undefined> {
    if (this.rate.until > Date.now()) return;
    const account = await this.client.send(new GetAccountCommand()).catch(() => undefined);
    const perSecond = account?.SendQuota?.MaxSendRate;
    if (perSecond) this.rate = { perSecond, until: Date.now() + RATE_CACHE_MILLISECONDS };
  }

  /** It takes long enough for all the mailers together to keep to the account's rate. */
  async send({ to, replyTo, tags, subject, text, html }: OutgoingMail): Promise<SendOutcome> {
    const utf8 = (Data: string) => ({ Data, Charset: 'UTF-8' });
    const command = new SendEmailCommand({
      FromEmailAddress: process.env.MAIL_FROM,
      ConfigurationSetName: process.env.MAIL_CONFIGURATION_SET,
      Destination: { ToAddresses: [to] },
      ReplyToAddresses: replyTo ? [replyTo] : undefined,
      EmailTags: Object.entries(tags).map(([Name, Value]) => ({ Name, Value })),
      Content: { Simple: { Subject: utf8(subject), Body: { Text: utf8(text), Html: utf8(html) } } },
    });
    const gap = sleep((1_000 * MAILERS_AT_ONCE) / this.rate.perSecond);
    try {
      await this.client.send(command);
      return { state: 'sent' };
    } catch (error) {
      const outcome = outcomeOf(error);
      // Only its name is logged, since its message may quote the address.
      const { name } = error as Error;
      if (outcome.reason === 'account') this.log.fault("SES refuses this account's mail", name, tags);
      else this.log.warn('A letter failed', { ...tags, error: name });
      return outcome;
    } finally {
      await gap;
    }
  }
}

function outcomeOf(error: unknown): SendOutcome {
  // Only a 4xx says for certain that nothing was sent.
  if (!(error instanceof SESv2ServiceException) || Math.floor((error.$metadata.httpStatusCode ?? 0) / 100) !== 4)
    return { state: 'unknown' };
  const { name, message } = error;
  if (/daily/i.test(message)) return { state: 'not sent', reason: 'quota' };
  if (/TooManyRequests|Throttling/.test(name)) return { state: 'queued', reason: 'delayed' };
  if (!ABOUT_THE_LETTER.includes(name)) return { state: 'not sent', reason: 'account' };
  return { state: 'not sent', reason: /not verified/i.test(message) ? 'sandbox' : 'refused' };
}

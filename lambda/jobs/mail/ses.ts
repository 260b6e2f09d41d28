import { setTimeout as sleep } from 'node:timers/promises';
import { GetAccountCommand, SESv2Client, SESv2ServiceException, SendEmailCommand } from '@aws-sdk/client-sesv2';
import type { Email } from '../../output/mail/email.ts';
import type { Reason } from '../../output/mail/status.ts';
import { logger } from '../telemetry.ts';
import type { Entry } from './ledger.ts';

/** The sandbox's rate, which every account has at least. */
const SLOWEST_RATE = 1;
const RATE_CACHE_MILLISECONDS = 600_000;
const THROTTLED_TRIES = 3;

// The SDK's own retries would send a second copy whenever an answer is lost.
const ses = new SESv2Client({ maxAttempts: 1, requestHandler: { requestTimeout: 5_000, throwOnRequestTimeout: true } });
let known: { rate: number; until: number } | undefined;

/** One call for one recipient. It takes long enough to keep to the account's rate. `tags` come back with a bounce. */
export async function sendOnce(
  to: string,
  email: Email,
  replyTo: string | undefined,
  tags: Record<string, string>,
): Promise<Entry> {
  const utf8 = (Data: string) => ({ Data, Charset: 'UTF-8' });
  const command = new SendEmailCommand({
    FromEmailAddress: process.env.MAIL_FROM,
    ConfigurationSetName: process.env.MAIL_CONFIGURATION_SET,
    Destination: { ToAddresses: [to] },
    ReplyToAddresses: replyTo ? [replyTo] : undefined,
    EmailTags: Object.entries(tags).map(([Name, Value]) => ({ Name, Value })),
    Content: { Simple: { Subject: utf8(email.subject), Body: { Text: utf8(email.text), Html: utf8(email.html) } } },
  });
  const gap = 1_000 / (await rate());
  for (let tries = 1; ; tries++) {
    try {
      await Promise.all([ses.send(command), sleep(gap)]);
      return { state: 'sent' };
    } catch (error) {
      // Its message may quote the address.
      logger.warn('A letter failed', { ...tags, error: (error as Error).name });
      if (!isRefusal(error)) return { state: 'unknown' };
      const reason = reasonFor(error);
      const isThrottled = reason === 'refused' && /TooManyRequests|Throttling/.test(error.name);
      await sleep(isThrottled ? 1_000 * tries : gap);
      if (!isThrottled || tries === THROTTLED_TRIES) return { state: 'not sent', reason };
    }
  }
}

/** Only a 4xx says for certain that nothing was sent. */
function isRefusal(error: unknown): error is SESv2ServiceException {
  return error instanceof SESv2ServiceException && Math.floor((error.$metadata.httpStatusCode ?? 0) / 100) === 4;
}

function reasonFor({ message }: Error): Reason {
  if (/daily/i.test(message)) return 'quota';
  return /not verified/i.test(message) ? 'sandbox' : 'refused';
}

async function rate(): Promise<number> {
  if (known && known.until > Date.now()) return known.rate;
  const account = await ses.send(new GetAccountCommand()).catch(() => undefined);
  if (!account) return SLOWEST_RATE;
  known = { rate: account.SendQuota?.MaxSendRate || SLOWEST_RATE, until: Date.now() + RATE_CACHE_MILLISECONDS };
  return known.rate;
}

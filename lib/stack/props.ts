import { type Duration, Token } from 'aws-cdk-lib';
import type { ICertificate } from 'aws-cdk-lib/aws-certificatemanager';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { isAddress } from '../../lambda/common/address.ts';
import { isTimeZone } from '../../lambda/common/time-zones.ts';
import { LEAST_MEMORY_MIB } from '../../lambda/input/limits.ts';
import { isScheduleExpression } from './schedule-expression.ts';

/** The settings of the `Matchmaker` construct. */
export interface MatchmakerProps {
  /**
   * How callers prove who they are. With `iam` they sign their requests, and there is no page.
   * @default 'token'
   */
  readonly auth?: 'token' | 'iam';
  /**
   * When the batch runs, as an EventBridge Scheduler expression.
   * @default 'cron(0 2 * * ? *)'
   */
  readonly schedule?: string;
  /**
   * The schedule's IANA time zone.
   * @default 'UTC'
   */
  readonly timeZone?: string;
  /**
   * How many functions a batch run uses at once. The default leaves room for the API in an account limited to 10.
   * @default 5
   */
  readonly batchConcurrency?: number;
  /**
   * After how many days inputs, results, evenings and run summaries are deleted, with their old versions. An
   * evening's days count from its date or its last change, whichever is later.
   * @default - nothing is deleted
   */
  readonly retention?: Duration;
  /** @default RetentionDays.ONE_MONTH */
  readonly logRetention?: RetentionDays;
  /** An address to subscribe to the alarms. */
  readonly alarmEmail?: string;
  /**
   * The address that guests' letters come from. It or its domain must be verified in SES, in the stack's region.
   * @default - no mail is sent
   */
  readonly mailFrom?: string;
  /**
   * The solver function's memory in MiB, from 512. With less than the default, the limits on a file are lower.
   * @default 2560
   */
  readonly memory?: number;
  /**
   * How often all of one evening's phones together may ask for news, from 1 to 1,000. A new round reaches the last
   * phone in its guests divided by this, in seconds, and in no less than two. The default suits an account limited to
   * 10 functions at once. Allow one more function for each 10 that you add.
   * @default 15
   */
  readonly pollsPerSecond?: number;
  /**
   * A custom domain for the API and the pages. Its certificate must be in the stack's region.
   * @default - API Gateway's own address
   */
  readonly domain?: { readonly name: string; readonly certificate: ICertificate };
}

/** Catches at synthesis what would otherwise fail half way through a deploy, or not fail at all. */
export function checkProps(props: MatchmakerProps): void {
  const { auth, schedule, timeZone, batchConcurrency, retention, alarmEmail, mailFrom, memory, domain } = props;
  const check = <Value>(
    name: string,
    value: Value | undefined,
    isValid: (value: Value) => boolean,
    expected: string,
  ): void => {
    if (value === undefined || Token.isUnresolved(value) || isValid(value)) return;
    throw new Error(`Matchmaker's ${name} must be ${expected}, and is ${value}.`);
  };
  check('auth', auth, (value) => ['token', 'iam'].includes(value), '"token" or "iam"');
  check('schedule', schedule, isScheduleExpression, 'like "cron(0 2 * * ? *)" or "rate(6 hours)"');
  check('timeZone', timeZone, isTimeZone, 'like "Europe/London"');
  // To Step Functions, a concurrency of 0 means no limit.
  check('batchConcurrency', batchConcurrency, isCount, 'a whole number from 1 up');
  check('retention', retention?.toDays({ integral: false }), isCount, 'a whole number of days from 1 up');
  check(
    'alarmEmail',
    alarmEmail || undefined,
    (value) => /^[^@\s,;<>]+@[^@\s,;<>]+\.[^@\s,;<>.]+$/.test(value),
    'one email address',
  );
  check(
    'pollsPerSecond',
    props.pollsPerSecond,
    (value) => isCount(value) && value <= 1_000,
    'a whole number from 1 to 1000',
  );
  check('mailFrom', mailFrom || undefined, isAddress, 'one email address');
  check(
    'memory',
    memory,
    (value) => isCount(value) && value >= LEAST_MEMORY_MIB && value <= 10_240,
    'a whole number of MiB from 512 to 10240',
  );
  check(
    'domain',
    domain?.name,
    (value) => /^([a-z0-9-]+\.)+[a-z0-9-]+$/.test(value),
    'like "dates.example.com", in lower case',
  );
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 1;
}

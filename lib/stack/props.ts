import { type Duration, Token } from 'aws-cdk-lib';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';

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
   * After how many days inputs, results and run summaries are deleted, with their old versions.
   * @default - nothing is deleted
   */
  readonly retention?: Duration;
  /** @default RetentionDays.ONE_MONTH */
  readonly logRetention?: RetentionDays;
  /** An address to subscribe to the alarms. */
  readonly alarmEmail?: string;
}

/** Catches at synthesis what would otherwise fail half way through a deploy, or not fail at all. */
export function checkProps({ auth, schedule, timeZone, batchConcurrency, retention }: MatchmakerProps): void {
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
  check(
    'schedule',
    schedule,
    (value) => /^(cron|rate|at)\(.+\)$/.test(value),
    'like "cron(0 2 * * ? *)" or "rate(6 hours)"',
  );
  check('timeZone', timeZone, isTimeZone, 'like "Europe/London"');
  // To Step Functions, a concurrency of 0 means no limit.
  check('batchConcurrency', batchConcurrency, isCount, 'a whole number from 1 up');
  check('retention', retention?.toDays({ integral: false }), isCount, 'a whole number of days from 1 up');
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 1;
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

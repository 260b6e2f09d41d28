// EventBridge Scheduler checks these only when the schedule is created, which is half way through a deploy.

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const WEEKDAYS = 'SUN MON TUE WED THU FRI SAT'.split(' ');

/** Minutes, hours, day of month, month, day of week and year. `special` is what a field may be besides a list. */
const CRON_FIELDS: readonly { least: number; most: number; names?: string[]; special?: RegExp }[] = [
  { least: 0, most: 59 },
  { least: 0, most: 23 },
  { least: 1, most: 31, special: /^(\?|L(W|-\d\d?)?|\d\d?W)$/ },
  { least: 1, most: 12, names: MONTHS },
  { least: 1, most: 7, names: WEEKDAYS, special: /^(\?|([1-7]|[A-Z]{3})?L|([1-7]|[A-Z]{3})#[1-5])$/ },
  { least: 1970, most: 2199 },
];

export function isScheduleExpression(expression: string): boolean {
  const [, kind, body] = /^(cron|rate|at)\((.+)\)$/.exec(expression) ?? [];
  if (kind === 'rate') return /^[1-9]\d* +(minute|hour|day)s?$/.test(body);
  if (kind === 'at') return /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/.test(body) && !Number.isNaN(Date.parse(body));
  return kind === 'cron' && isCron(body.toUpperCase().trim().split(/\s+/));
}

function isCron(fields: readonly string[]): boolean {
  const hasOneKindOfDay = (fields[2] === '?') !== (fields[4] === '?');
  if (fields.length !== CRON_FIELDS.length || !hasOneKindOfDay) return false;
  return CRON_FIELDS.every(({ least, most, names = [], special }, index) => {
    const isValue = (value: string): boolean =>
      names.includes(value) || (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most);
    const isRange = (range: string): boolean =>
      range === '*' || (range.split('-').length <= 2 && range.split('-').every(isValue));
    return (
      special?.test(fields[index]) || fields[index].split(',').every((part) => isRange(part.replace(/\/\d+$/, '')))
    );
  });
}

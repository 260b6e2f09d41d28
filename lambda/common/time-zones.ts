import { tzOffset } from '@date-fns/tz';
import { DAY } from './time.ts';

/** `Intl` takes other abbreviations too, and reads BST as Bangladesh's. */
const SHORT_ZONES = ['UTC', 'GMT', 'CET', 'EET', 'WET', 'MET', 'EST', 'MST', 'HST', 'UCT', 'PRC', 'ROC', 'ROK'];

/** `Intl` forgives a wrong case and takes offsets. This wants the database's own spelling. */
export function isTimeZone(timeZone: string): boolean {
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(timeZone)) return false;
  if (timeZone.length === 3) return SHORT_ZONES.includes(timeZone);
  try {
    const known = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    return known === timeZone || known.toLowerCase() !== timeZone.toLowerCase();
  } catch {
    return false;
  }
}

/** When a zone's clocks show a date and time. It is the first, if they show it twice, and none if they skip it. */
export function instantOf(date: string, time: string, timeZone = 'UTC'): Date | undefined {
  const onClock = Date.parse(`${date}T${time}Z`);
  const offsetAt = (instant: number): number => tzOffset(timeZone, new Date(instant)) * 60_000;
  const candidates = [onClock - DAY, onClock + DAY].map((near) => onClock - offsetAt(near));
  const instant = candidates.find((own) => own + offsetAt(own) === onClock);
  return instant === undefined ? undefined : new Date(instant);
}

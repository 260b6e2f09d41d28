import { movedDeadline } from '../../common/time.ts';
import type { NewEvening } from '../changes.ts';
import type { Plan } from '../plan.ts';

export const MOST_EARLIER = 20;

/** An earlier evening's settings, for a new one on `date`. None of its guests come with them. */
export function settingsFrom(earlier: Plan, date: string | undefined, now: number): Omit<NewEvening, 'guests'> {
  const { name, time, timeZone, venue, about, matches, firstNames, keepDays, kind, language, accent, signUp } = earlier;
  const places = Object.fromEntries(signUp?.groups.map((group) => [group.name, group.places]) ?? []);
  return {
    ...{ name, time, timeZone, venue, about, matches, firstNames, keepDays, kind, language, accent },
    rounds: earlier.mostRounds,
    tables: earlier.tables,
    seated: earlier.seated,
    minutes: earlier.timer.minutes,
    replyTo: earlier.replyTo,
    publishAtClose: earlier.publishAtClose,
    closeAt: movedDeadline(earlier, date, now),
    signUp: signUp && { places, askAge: signUp.askAge, askSeeks: signUp.askSeeks ?? true, byMail: signUp.byMail },
  };
}

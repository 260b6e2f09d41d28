import ical, { ICalEventStatus } from 'ical-generator';
import { StateError } from '../../common/errors.ts';
import { instantOf } from '../../common/time-zones.ts';
import { hashOf } from '../keys.ts';
import type { RoomState } from '../room-state.ts';

/** An iCalendar file. Calendars are shared, so it holds no link, and not even the evening's id. */
export function calendarOf(id: string, name: string, { notice, revision }: RoomState, now: number): string {
  const { date, time, timeZone, venue, about, cancelled } = notice;
  const start = date && instantOf(date, time ?? '00:00', time && timeZone);
  if (!start) throw new StateError('The evening has no date yet.');
  const calendar = ical({ prodId: '//Matchmaker//Evenings//EN' });
  calendar.createEvent({
    id: `${hashOf(`calendar ${id}`).slice(0, 32)}@matchmaker`,
    // A calendar replaces its copy with one that has a higher number.
    sequence: revision,
    stamp: new Date(now),
    start,
    allDay: !time,
    floating: Boolean(time) && !timeZone,
    summary: name,
    location: venue,
    description: about,
    status: cancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
  });
  return `${calendar.toString()}\r\n`;
}

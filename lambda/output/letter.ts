import type { Result } from '../matching/result.ts';
import { type Contact, type Guest, matchesOf, withContact } from './guests.ts';

/** What a guest is told, on a slip or in a message. */
export interface Letter {
  readonly greeting: string;
  readonly parts: readonly { readonly text: string; readonly people: readonly Contact[] }[];
}

/** The event's name and date, as far as they are known. A file of several events has a name for each. */
export function titleOf({ name, date, events }: Result, event?: string): string {
  const own =
    event !== undefined && (events.length > 1 || event !== '1') && (/^\d+$/.test(event) ? `Event ${event}` : event);
  return [name, own, date && longDate(date)].filter(Boolean).join(', ');
}

export const FRIENDS_NEWS = 'You both want to stay in touch as friends:';

export function newsOf(matches: number): string {
  return matches > 0
    ? `Thank you for coming. You have ${matches > 1 ? `${matches} matches` : 'a match'}:`
    : "Thank you for coming. We don't have a match for you this time. A few minutes is very little to go on, and we would love to see you again.";
}

export function letterTo(guest: Guest): Letter {
  const matches = matchesOf(guest);
  const friends = guest.friends.length > 0 ? [{ text: FRIENDS_NEWS, people: guest.friends }] : [];
  return { greeting: `Dear ${guest.name},`, parts: [{ text: newsOf(matches.length), people: matches }, ...friends] };
}

export function asMessage({ greeting, parts }: Letter): string {
  return [greeting, ...parts.map(({ text, people }) => [text, ...people.map(withContact)].join('\n'))].join('\n\n');
}

/** 2026-03-06 becomes 6 March 2026. Anything else stays as it was typed. */
export function longDate(date: string): string {
  if (new Date(date).toJSON()?.slice(0, 10) !== date) return date;
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

import type { Result } from '../matching/result.ts';
import { newsOf } from '../words/news.ts';
import { longDate, type Words, wordsFor } from '../words/words.ts';
import { type Contact, type Guest, matchesOf, withContact } from './guests.ts';

interface Introduced extends Contact {
  readonly remark?: string;
}

/** What a guest is told, on a slip or in a message. */
export interface Letter {
  readonly greeting: string;
  readonly parts: readonly { readonly text: string; readonly people: readonly Introduced[] }[];
}

/** The event's name and date, as far as they are known. A file of several events has a name for each. */
export function titleOf({ name, date, events }: Result, event?: string, words?: Words): string {
  const own =
    event !== undefined && (events.length > 1 || event !== '1') && (/^\d+$/.test(event) ? `Event ${event}` : event);
  return [name, own, date && longDate(date, words)].filter(Boolean).join(', ');
}

export function letterTo(guest: Guest, words = wordsFor(), missed = false): Letter {
  const { partner, further, friends } = guest;
  const first = partner && further.length > 0 ? { ...partner, remark: words.results.first } : partner;
  const matches = matchesOf({ ...guest, partner: first });
  const { headline, text } = newsOf({ matches: matches.length, friends: friends.length, missed }, words);
  const people = matches.length > 0 ? matches : friends;
  const news = { text: people.length > 0 ? `${text} ${headline}${words.colon}` : `${headline}. ${text}`, people };
  const alsoFriends = matches.length > 0 && friends.length > 0;
  return {
    greeting: words.results.dear(guest.name),
    parts: alsoFriends ? [news, { text: words.results.asFriends, people: friends }] : [news],
  };
}

export function asMessage({ greeting, parts }: Letter): string {
  const line = (person: Introduced): string => [withContact(person), person.remark].filter(Boolean).join(' – ');
  return [greeting, ...parts.map(({ text, people }) => [text, ...people.map(line)].join('\n'))].join('\n\n');
}

import { cardName, guestKey, hashOf, namedKey } from './keys.ts';
import type { Plan } from './plan.ts';

/** How this installation is set up. */
export interface Site {
  /** What links start with. If it is empty, they are relative to the API's address. */
  readonly url: string;
  /** What links in letters start with, which must be a whole address. */
  readonly mailUrl: string;
  readonly retentionDays?: number;
  /** How often all of one evening's cards together may ask for news. */
  readonly pollsPerSecond: number;
  readonly hasMail: boolean;
  /** Tells an organiser how mail is turned on here. */
  readonly mailSetUp: string;
}

export function cardLink({ id, guests }: Plan, guest: number, url: string): string {
  return `${url}/card#${guestKey({ evening: id, card: cardName(guests[guest], guest), secret: guests[guest].secret })}`;
}

export function doorLink({ id, doorSecret }: Plan, url: string): string {
  return `${url}/#/door/${namedKey('door', id, doorSecret)}`;
}

/** The join link, with a code by which a chat app can show the evening's name. */
export function linkToPost(plan: Plan, url: string): string | undefined {
  const code = plan.signUp && previewCodeOf(plan.id, hashOf(plan.signUp.secret));
  return joinLink(plan, url)?.replace('#', `?e=${code}#`);
}

export function previewCodeOf(id: string, joinSecretHash: string): string {
  return id + joinSecretHash.slice(0, 8);
}

export function joinLink({ id, signUp }: Plan, url: string): string | undefined {
  return signUp && `${url}/join#${namedKey('join', id, signUp.secret)}`;
}

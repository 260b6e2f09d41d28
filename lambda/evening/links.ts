import { cardName, guestKey, namedKey } from './keys.ts';
import type { Plan } from './plan.ts';

/** What a view needs to know of the stack. */
export interface Site {
  /** What links start with. Without a custom domain it is empty, and they are relative to the API's address. */
  readonly url: string;
  readonly retentionDays?: number;
}

export function cardLink({ id, guests }: Plan, guest: number, { url }: Site): string {
  return `${url}/card#${guestKey({ evening: id, card: cardName(guests[guest], guest), secret: guests[guest].secret })}`;
}

export function joinLink({ id, signUp }: Plan, { url }: Site): string | undefined {
  return signUp && `${url}/join#${namedKey('join', id, signUp.secret)}`;
}

import { recall, remember } from '../storage.ts';

/** The link of the card that this phone last signed up for, so that scanning the code again finds it. */
export function joinedLink(evening: string): string | undefined {
  return recall(placeOf(evening));
}

export function rememberJoined(evening: string, link?: string): void {
  remember(placeOf(evening), link);
}

export function forgetJoined(guestKey: string): void {
  const [evening] = guestKey.split('.');
  if (joinedLink(evening)?.endsWith(guestKey)) rememberJoined(evening);
}

function placeOf(evening: string): string {
  return `matchmaker-joined-${evening}`;
}

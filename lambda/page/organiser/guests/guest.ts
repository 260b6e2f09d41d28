// What the screens and printouts need to know of a guest.

import { counted } from '../../../common/wording.ts';
import type { EveningView, GuestView } from '../../../evening/views/types.ts';

export interface Seat {
  readonly round: number;
  readonly table: number;
  /** The full name of the guest whom they meet. */
  readonly partner: string;
}

/** It starts with the number that the list of evenings gives, so that the two agree. */
export function headCount(guests: readonly GuestView[]): string {
  const noShows = guests.filter(({ absent }) => absent).length;
  return counted(guests.length, 'guest') + (noShows > 0 ? ` (${noShows} away)` : '');
}

/** What other guests may call them. */
export function labelOf({ label, name }: Pick<GuestView, 'label' | 'name'>): string {
  return label ?? name;
}

/** Those who are waiting too. */
export function guestsByName({ guests, waiting }: EveningView): Map<string, GuestView> {
  return new Map([...guests, ...waiting].map((guest) => [guest.name, guest]));
}

/** A rule outlives erasure, so the note that is proposed has only initials. */
export function ruleNoteFor(names: readonly string[], { name }: EveningView): string {
  const initials = names.map(
    (own) =>
      own
        .match(/(?:^|\s)\p{L}/gu)
        ?.join('')
        .replaceAll(' ', '') ?? '?',
  );
  return `${initials.join(' and ')}, at ${name}`;
}

export function addressOf({ link }: Pick<GuestView, 'link'>): string {
  return new URL(link, location.href).href;
}

export function keyOf({ link }: GuestView): string {
  return link.split('#')[1];
}

export function seatsOf({ rounds }: EveningView, { name }: GuestView): Seat[] {
  return rounds.flatMap((meetings, index) =>
    meetings
      .filter(({ first, second }) => first === name || second === name)
      .map(({ table, first, second }) => ({ round: index + 1, table, partner: first === name ? second : first })),
  );
}

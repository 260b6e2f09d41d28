import type { Attendee, Pair, Round } from './model.ts';
import { warningsAbout } from './review/warnings.ts';

export function notesOn(
  guests: readonly Attendee[],
  apart: readonly Pair[],
  rounds: readonly Round[],
  mostRounds?: number,
): string[] {
  return warningsAbout({ guests, apart, mostRounds }, rounds, 0);
}

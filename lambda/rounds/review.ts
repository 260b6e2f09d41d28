import type { Night, Round } from './model.ts';
import { type Length, lengthOf } from './review/length.ts';
import { type Quality, qualityOf } from './review/quality.ts';
import { warningsAbout } from './review/warnings.ts';

/** What an organiser should know about a plan. It is plain JSON. */
export interface Review {
  readonly warnings: readonly string[];
  readonly quality: Quality;
  readonly length: Length;
}

/** The first `pastCount` rounds are facts, so the plan is judged by what the rest could be. */
export function reviewNight(night: Night, rounds: readonly Round[], pastCount: number): Review {
  return {
    warnings: warningsAbout(night, rounds, pastCount),
    quality: qualityOf(night, rounds, pastCount),
    length: lengthOf(rounds, pastCount),
  };
}

import { type Appearance, DECISIONS, type Decision, type Scorecard } from '../../evening/cards/scorecard.ts';
import type { Words } from '../../words/words.ts';

/** What a guest can answer. Where everyone has come for friends, a yes says it all. */
export function decisionsAt({ kind }: Appearance): readonly Decision[] {
  return kind === 'friends' ? ['yes', 'no'] : DECISIONS;
}

/** Who gets whose contact, as guests are told before their first date. */
export function ruleInWords(rule: Scorecard['rule'], words: Words): string {
  return `${rule === 'all' ? words.everyYes : words.bestOnly(rule)} ${words.alsoShared}`;
}

/** Whether a date can be answered yet. Where the organiser starts no rounds, any can. */
export function hasBegun({ round }: Pick<Scorecard, 'round'>, date: { round: number }): boolean {
  return round === 0 || date.round <= round;
}

/** One who left early is marked absent too, but they have answered. */
export function missedTheNight({ absent, waiting, dates }: Scorecard): boolean {
  return Boolean(absent || waiting) && !dates.some(({ decision, rating }) => decision ?? rating);
}

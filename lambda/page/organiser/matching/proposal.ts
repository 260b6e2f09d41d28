// The page proposes every mutual yes, once, for a file that came through it. One from a program is left as it was sent.

import type { OptionText } from '../../../input/options.ts';
import type { Result } from '../../../matching/result.ts';
import { recall, remember } from '../../storage.ts';

/** A file may not be solved until its questions are answered, so the mark outlasts a reload. */
export function markAsNew(id: string): void {
  remember(keyFor(id), 'new');
}

export function forgetMark(id: string): void {
  remember(keyFor(id));
}

/** The options to change a file's first result to, if there are any. */
export function takeProposal(id: string, result: Result, options: OptionText): OptionText | undefined {
  if (recall(keyFor(id)) !== 'new') return undefined;
  forgetMark(id);
  return hasDecisions(result) && !options.matches ? { ...options, matches: 'all' } : undefined;
}

export function hasDecisions({ events }: Result): boolean {
  return events.some(({ mutualYeses }) => mutualYeses !== undefined);
}

function keyFor(id: string): string {
  return `matchmaker-${id}`;
}

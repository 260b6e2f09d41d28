import type { Card } from './card.ts';
import type { Plan } from './plan.ts';

/** An evening as it stands: its plan, and a card for each guest that has followed it. */
export interface Evening {
  readonly plan: Plan;
  readonly cards: readonly Card[];
}

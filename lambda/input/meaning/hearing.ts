import type { Chosen } from '../interpret/chosen.ts';
import type { Shape } from '../interpret/plan.ts';
import type { Inquiry } from './inquiry.ts';

/** One table, and what its meaning is settled with. */
export interface Hearing {
  readonly shape: Shape;
  readonly chosen: Chosen;
  readonly inquiry: Inquiry;
  /** How many ratings the whole file has. */
  readonly ratings: number;
}

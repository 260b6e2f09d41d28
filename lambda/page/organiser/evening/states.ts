import type { EveningSummary } from '../../../evening/views/types.ts';

const STATES = { open: 'Open', closed: 'Closed', published: 'Published' };

export function stateInWords({ state, cancelled }: Pick<EveningSummary, 'state' | 'cancelled'>): string {
  return cancelled ? 'Cancelled' : STATES[state];
}

import type { EveningView } from '../../../evening/views/types.ts';

export const STATES: Readonly<Record<EveningView['state'], string>> = {
  open: 'Open for answers',
  closed: 'Closed',
  published: 'Published',
};

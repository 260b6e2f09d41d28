import type { Functions } from './functions.ts';
import type { Services } from './services.ts';
import type { Template } from './template.ts';

/** What the triggers are made from. */
export interface Cloud {
  readonly template: Template;
  readonly services: Services;
  readonly functions: Functions;
}

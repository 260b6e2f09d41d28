import type { Kind, Language } from './languages.ts';

/** How an evening looks and reads. */
export interface Appearance {
  /** The default is `dating`. */
  readonly kind?: Kind;
  /** For slips and letters, and for a phone whose own language we lack. The default is `en`. */
  readonly language?: Language;
  /** A colour, as `#rrggbb`. */
  readonly accent?: string;
}

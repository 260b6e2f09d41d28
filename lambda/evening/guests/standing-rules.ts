// An organiser's rules for all their evenings. They outlive erasure, so they know a person only by keyed hashes.

import { createHmac } from 'node:crypto';
import { contactKeys } from '../../common/address.ts';

/** What an organiser is shown of a rule. */
export interface RuleView {
  readonly id: string;
  readonly kind: 'apart' | 'bar';
  readonly note?: string;
  readonly createdAt: string;
}

export interface Rule extends RuleView {
  /** For each of its one or two people, the hashes of their contact. */
  readonly people: readonly (readonly string[])[];
}

/** The contents of an object under `rules/`. */
export interface StandingRules {
  readonly version: 1;
  /** The hashes' key. It is stored with them, so they outlast a new token and a move. */
  readonly secret: string;
  readonly rules: readonly Rule[];
}

/** As much of the rules as sign-up needs, to promise a barred guest no place. */
export interface Barred {
  readonly secret: string;
  readonly hashes: readonly string[];
}

export const NO_RULES: StandingRules = { version: 1, secret: '', rules: [] };

export function hashesOf(contact: string | undefined, secret: string): string[] {
  // ed+2@example.com reaches the same inbox as ed@example.com.
  const keys = contactKeys(contact).map((key) => key.replace(/\+[^@]*@/, '@'));
  return keys.map((key) => createHmac('sha256', secret).update(key).digest('hex').slice(0, 32));
}

export function isBarred(contact: string | undefined, barred: Barred | undefined): boolean {
  return barred !== undefined && hashesOf(contact, barred.secret).some((hash) => barred.hashes.includes(hash));
}

// What has become of each letter of one mailing. Every change is a conditional write, which is how a letter is claimed.

import { hashOf } from '../../evening/keys.ts';
import type { LetterKind, LetterState, Reason } from '../../output/mail/status.ts';
import { getJson } from '../bucket.ts';
import { folderOf, isEveningId } from '../evening/layout.ts';
import { inputKeyOf } from '../ids.ts';
import { PREFIX } from '../keys.ts';
import { update } from '../update.ts';

/** Longer than the mailer may run. */
const SENDING_MILLISECONDS = 70_000;

export interface Entry {
  /** A letter is `sending` from its claim until SES's answer is stored. */
  readonly state: LetterState | 'sending';
  readonly reason?: Reason;
  readonly claim?: { readonly id: string; readonly time: number };
  /** The fingerprint of the address that it was claimed for. */
  readonly to?: string;
}

export type Letters = Readonly<Record<string, Entry | undefined>>;

interface Ledger {
  readonly version: 1;
  readonly letters: Letters;
}

const EMPTY: Ledger = { version: 1, letters: {} };

/** It also serves as an SES tag, which allows no other punctuation. */
export function letterId(kind: LetterKind | 'test', addressee: string): string {
  return `${kind}-${addressee}`;
}

/** Tells one address from another within a mailing, and doesn't hold it. */
export function fingerprintOf(mailing: string, address = ''): string {
  return hashOf(`${mailing} ${address.toLowerCase()}`).slice(0, 16);
}

/** A mailer that died after its claim left no word of whether the letter went. */
export function stateOf({ state, claim }: Entry): LetterState {
  if (state !== 'sending') return state;
  return Date.now() - (claim?.time ?? 0) < SENDING_MILLISECONDS ? 'queued' : 'unknown';
}

export async function readLetters(mailing: string): Promise<Letters> {
  return ((await getJson<Ledger>(ledgerKey(mailing))) ?? EMPTY).letters;
}

/** `change` gives only the entries that change. An undefined one is forgotten. */
export async function changeLetters(mailing: string, change: (letters: Letters) => Letters): Promise<Letters> {
  const ledger = await update<Ledger | undefined>(ledgerKey(mailing), (stored) => {
    const { letters } = stored ?? EMPTY;
    const changes = change(letters);
    return Object.keys(changes).length === 0 ? stored : { ...EMPTY, letters: { ...letters, ...changes } };
  });
  return (ledger ?? EMPTY).letters;
}

/** A file's lies beside its results and not among them, so it goes when they are erased and stays when they are solved again. */
function ledgerKey(mailing: string): string {
  return isEveningId(mailing) ? `${folderOf(mailing)}/mail.json` : `${PREFIX.results}${inputKeyOf(mailing)}.mail.json`;
}

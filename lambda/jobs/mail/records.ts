// What has become of each letter of one mailing. Every change is a conditional write, which is how a letter is claimed.

import type { LetterKind, LetterState, Reason } from '../../output/mail/status.ts';
import { folderOf, isEveningId } from '../evening/layout.ts';
import { inputKeyOf } from '../ids.ts';
import { getJson, updateJson } from '../json.ts';
import { PREFIX } from '../layout.ts';
import type { Store } from '../ports.ts';
import type { Addressee } from './mailing.ts';

/** Longer than sending one letter may take. */
const SENDING_MILLISECONDS = 70_000;

export interface LetterRecord {
  /** A letter is `sending` from its claim until the mailer's answer is stored. */
  readonly state: LetterState | 'sending';
  readonly reason?: Reason;
  readonly claim?: { readonly id: string; readonly time: number };
  /** The fingerprint of the address that it was claimed for. */
  readonly to?: string;
}

/** By the letter's id. */
export type Records = Readonly<Record<string, LetterRecord | undefined>>;

interface StoredRecords {
  readonly version: 1;
  readonly letters: Records;
}

/** It also serves as an SES tag, which allows no other punctuation. */
export function letterId(kind: LetterKind, addressee: Pick<Addressee, 'id' | 'edition'>): string {
  return `${kind}${addressee.edition?.(kind) ?? ''}-${addressee.id}`;
}

export const TEST_PREFIX = 'test-';

/** A mailer that died after its claim left no word of whether the letter went. */
export function stateOf({ state, claim }: LetterRecord): LetterState {
  if (state !== 'sending') return state;
  return Date.now() - (claim?.time ?? 0) < SENDING_MILLISECONDS ? 'queued' : 'unknown';
}

export async function readRecords(store: Store, mailing: string): Promise<Records> {
  return (await getJson<StoredRecords>(store, recordsKey(mailing)))?.letters ?? {};
}

/** `change` gives only the records that change. An undefined one is forgotten. */
export async function changeRecords(
  store: Store,
  mailing: string,
  change: (records: Records) => Records,
): Promise<Records> {
  const saved = await updateJson<StoredRecords | undefined>(store, recordsKey(mailing), (stored) => {
    const changes = change(stored?.letters ?? {});
    return Object.keys(changes).length === 0 ? stored : { version: 1, letters: { ...stored?.letters, ...changes } };
  });
  return saved?.letters ?? {};
}

/** A file's records lie beside its results and not among them, so they go when those are erased and stay when it is solved again. */
function recordsKey(mailing: string): string {
  return isEveningId(mailing) ? `${folderOf(mailing)}/mail.json` : `${PREFIX.results}${inputKeyOf(mailing)}.mail.json`;
}

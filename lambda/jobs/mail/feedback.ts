// What comes back after a letter has been handed over.

import { fingerprintOf, hashOf } from '../../evening/keys.ts';
import { NOTHING } from '../json.ts';
import { PREFIX } from '../layout.ts';
import type { OutgoingMail, SendOutcome, Store } from '../ports.ts';
import { changeRecords } from './records.ts';

/** The letter may have been sent again since, to a mended address, and this says nothing of that one. */
export async function recordUndelivered(
  store: Store,
  { mailing, letter }: OutgoingMail['tags'],
  address: string,
  outcome: SendOutcome,
): Promise<void> {
  const to = fingerprintOf(mailing, address);
  await changeRecords(store, mailing, (records) =>
    records[letter]?.to === to ? { [letter]: { ...outcome, to } } : {},
  );
}

export async function recordComplaint(store: Store, address: string): Promise<void> {
  await store.put(complaintKey(address), NOTHING);
}

export async function hasComplained(store: Store, address: string): Promise<boolean> {
  return (await store.head(complaintKey(address))) !== undefined;
}

/** It outlasts every evening, so it holds a hash and nothing else. */
function complaintKey(address: string): string {
  return PREFIX.complaints + hashOf(address.toLowerCase());
}

import { addressIn } from '../../common/address.ts';
import { fingerprintOf } from '../../evening/keys.ts';
import { ADVICE, type LetterStatus, type MailView } from '../../output/mail/status.ts';
import type { Store } from '../ports.ts';
import type { Mailing } from './mailing.ts';
import { type LetterRecord, letterId, readRecords, stateOf, TEST_PREFIX } from './records.ts';

export async function readMailView(store: Store, { id, kinds, addressees, sample }: Mailing): Promise<MailView> {
  const records = await readRecords(store, id);
  const letters = kinds.flatMap((kind) =>
    addressees.flatMap((addressee): LetterStatus[] => {
      const { name, contact } = addressee;
      const record = records[letterId(kind, addressee)];
      if (!record) return [];
      const canRepeat = mayNotHaveArrived(record, id, contact) || record.reason === 'shared';
      return [{ name, kind, ...statusOf(record), canRepeat }];
    }),
  );
  const test = Object.entries(records).findLast(([letter]) => letter.startsWith(TEST_PREFIX))?.[1];
  return {
    letters,
    test: test && statusOf(test),
    previews: Object.fromEntries(kinds.map((kind) => [kind, sample(kind)])),
  };
}

/** This includes a letter that went to an address which has since been mended. */
export function mayNotHaveArrived(record: LetterRecord, mailing: string, contact?: string): boolean {
  const state = stateOf(record);
  return (
    state === 'unknown' ||
    state === 'bounced' ||
    (state === 'sent' && record.to !== fingerprintOf(mailing, addressIn(contact)))
  );
}

function statusOf(record: LetterRecord): Omit<LetterStatus, 'name' | 'kind'> {
  return { state: stateOf(record), reason: record.reason, advice: record.reason && ADVICE[record.reason] };
}

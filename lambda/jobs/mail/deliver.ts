import { randomUUID } from 'node:crypto';
import { addressIn } from '../../common/address.ts';
import { unlessMissing } from '../../common/errors.ts';
import { fingerprintOf } from '../../evening/keys.ts';
import type { LetterKind } from '../../output/mail/status.ts';
import { isEveningId } from '../evening/layout.ts';
import type { Mailer, Ports, Store } from '../ports.ts';
import { readEveningMailing } from './evening.ts';
import { hasComplained } from './feedback.ts';
import { readFileMailing } from './file.ts';
import type { Addressee, Mailing, QueuedLetter } from './mailing.ts';
import { changeRecords, type LetterRecord, letterId, type Records, TEST_PREFIX } from './records.ts';

/**
 * Sends one letter at most once. No mailer can recognise a repeat, so the letter is claimed first, and a claim is never
 * taken over: if its outcome is lost, the letter is shown as unknown. With `later`, the queue should bring it again.
 */
export async function deliver(ports: Ports, mailer: Mailer, queued: QueuedLetter): Promise<'done' | 'later'> {
  const { store, log } = ports;
  const { mailing: id, kind, testTo } = queued;
  // Connecting can be slow, so it comes before the evening is read: an erasure meanwhile must count.
  const unreachable = await mailer.connect();
  const mailing = await readMailing(ports, queued).catch(unlessMissing);
  if (!mailing) return 'done';
  const addressee = testTo ? tester(mailing, testTo) : mailing.addressees.find((own) => own.id === queued.addressee);
  const letter = testTo ? TEST_PREFIX + queued.addressee : letterId(kind, addressee ?? { id: queued.addressee });
  const address = addressIn(addressee?.contact);
  const unsent = (await whyNot(store, addressee?.isDue(kind) ?? false, address)) ?? unreachable;

  const claim = { id: randomUUID(), time: Date.now() };
  const to = fingerprintOf(id, address);
  const records = await changeRecords(store, id, (stored) => {
    if (stored[letter] && stored[letter].state !== 'queued') return {};
    const isRepeat = addressee !== undefined && wouldRepeat(stored, kind, addressee, to);
    return {
      [letter]: unsent ?? (isRepeat ? { state: 'not sent', reason: 'repeat' } : { state: 'sending', claim, to }),
    };
  });
  if (records[letter]?.claim?.id !== claim.id || !addressee || !address) return nextStep(records[letter]);

  const tags = { mailing: id, letter };
  const outcome = await mailer.send({ ...addressee.write(kind), to: address, replyTo: mailing.replyTo, tags });
  log.count(outcome.state === 'sent' ? 'LettersSent' : 'LettersNotSent');
  const record = outcome.state === 'queued' ? outcome : { ...outcome, to };
  // A bounce may have been recorded already, and must not be overwritten.
  await changeRecords(store, id, (stored) => (stored[letter]?.claim?.id === claim.id ? { [letter]: record } : {}));
  return nextStep(record);
}

function readMailing(ports: Ports, queued: QueuedLetter): Promise<Mailing> {
  const { mailing: id, addressee } = queued;
  return isEveningId(id) ? readEveningMailing(ports, id, addressee) : readFileMailing(ports, id, queued);
}

async function whyNot(store: Store, isDue: boolean, address: string | undefined): Promise<LetterRecord | undefined> {
  if (!isDue) return { state: 'not sent', reason: 'withdrawn' };
  if (!address) return { state: 'no address' };
  return (await hasComplained(store, address)) ? { state: 'not sent', reason: 'complaint' } : undefined;
}

function nextStep(record?: LetterRecord): 'done' | 'later' {
  return record?.state === 'queued' ? 'later' : 'done';
}

/** Anyone can sign up with a stranger's address, again and again, so it gets these once, whichever guest they are for. */
const ONCE_FOR_AN_ADDRESS: readonly LetterKind[] = ['invitation', 'waiting', 'link', 'update'];

function wouldRepeat(records: Records, kind: LetterKind, addressee: Addressee, to: string): boolean {
  if (!addressee.isSignedUp || addressee.isSignedUpByMail || !ONCE_FOR_AN_ADDRESS.includes(kind)) return false;
  const toAnyGuest = letterId(kind, { ...addressee, id: '' });
  return Object.entries(records).some(
    ([letter, record]) => letter.startsWith(toAnyGuest) && record?.to === to && record.state !== 'not sent',
  );
}

function tester({ sample }: Mailing, contact: string): Addressee {
  return { id: '', name: '', contact, isDue: () => true, write: sample };
}

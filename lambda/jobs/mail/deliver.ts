import { randomUUID } from 'node:crypto';
import { addressIn } from '../../common/address.ts';
import { unlessMissing } from '../../common/errors.ts';
import { isEveningId } from '../evening/layout.ts';
import { count } from '../telemetry.ts';
import { readEveningMailing } from './evening.ts';
import { hasComplained } from './feedback.ts';
import { readFileMailing } from './file.ts';
import { changeLetters, type Entry, fingerprintOf, type Letters, letterId } from './ledger.ts';
import type { Addressee, Mailing } from './mailing.ts';
import type { Order } from './queue.ts';
import { sendOnce } from './ses.ts';

/**
 * Sends one letter at most once. SES has no way to recognise a repeat, so the letter is claimed first, and a claim is
 * never taken over: if its outcome is lost, the letter is shown as unknown.
 */
export async function deliver(order: Order): Promise<void> {
  const { mailing: id, kind, testTo } = order;
  const reading = isEveningId(id) ? readEveningMailing(id, order.addressee) : readFileMailing(id, order);
  const mailing = await reading.catch(unlessMissing);
  if (!mailing) return;
  const letter = letterId(testTo ? 'test' : kind, order.addressee);
  const addressee = testTo ? tester(mailing, testTo) : mailing.addressees.find((own) => own.id === order.addressee);
  const address = addressIn(addressee?.contact);
  const unsent = await whyNot(addressee?.isDue(kind) ?? false, address);

  const claim = { id: randomUUID(), time: Date.now() };
  const to = fingerprintOf(id, address);
  const letters = await changeLetters(id, (stored) => {
    if (stored[letter] && stored[letter].state !== 'queued') return {};
    const isRepeat = kind === 'invitation' && addressee?.isSignedUp && isInvited(stored, to);
    return {
      [letter]: unsent ?? (isRepeat ? { state: 'not sent', reason: 'repeat' } : { state: 'sending', claim, to }),
    };
  });
  if (letters[letter]?.claim?.id !== claim.id || !addressee || !address) return;

  const outcome = await sendOnce(address, addressee.write(kind), mailing.replyTo, { mailing: id, letter });
  count(outcome.state === 'sent' ? 'LettersSent' : 'LettersNotSent');
  // A bounce can get there first.
  await changeLetters(id, (stored) => (stored[letter]?.claim?.id === claim.id ? { [letter]: { ...outcome, to } } : {}));
}

async function whyNot(isDue: boolean, address: string | undefined): Promise<Entry | undefined> {
  if (!isDue) return { state: 'not sent', reason: 'withdrawn' };
  if (!address) return { state: 'no address' };
  return (await hasComplained(address)) ? { state: 'not sent', reason: 'complaint' } : undefined;
}

/** Erased guests count too, so that signing up again and again can't flood an inbox. */
function isInvited(letters: Letters, to: string): boolean {
  return Object.entries(letters).some(
    ([letter, entry]) =>
      letter.startsWith(letterId('invitation', '')) && entry?.to === to && entry.state !== 'not sent',
  );
}

function tester({ sample }: Mailing, contact: string): Addressee {
  return { id: '', name: '', contact, isDue: () => true, write: sample };
}

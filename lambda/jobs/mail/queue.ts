import { randomBytes } from 'node:crypto';
import { addressIn } from '../../common/address.ts';
import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import type { LetterKind } from '../../output/mail/status.ts';
import type { Ports, Queue } from '../ports.ts';
import type { Addressee, Mailing, Sender } from './mailing.ts';
import { changeRecords, type LetterRecord, letterId, readRecords } from './records.ts';
import { mayNotHaveArrived } from './view.ts';

const HELD: LetterRecord = { state: 'not sent', reason: 'shared' };

export interface SendOptions extends Sender {
  /** The guests whose letter the organiser wants repeated, though it may have gone. */
  readonly again?: readonly string[];
}

export function checkMailIsOn(ports: Ports): asserts ports is Ports & { queue: Queue } {
  if (!ports.queue) throw new StateError(`Matchmaker isn't set up to send mail. ${ports.site.mailSetUp}`);
}

/** Queues a kind of letter for each guest who is due it and has certainly not been sent it. It is safe to repeat. */
export async function queueLetters(
  ports: Ports,
  mailing: Mailing,
  kind: LetterKind,
  { again = [], ...sender }: SendOptions = {},
): Promise<void> {
  mailing.check(kind);
  const due = mailing.addressees.filter((addressee) => addressee.isDue(kind));
  const repeated = again.flatMap((name) => addresseesCalled(name, due));
  const mayGo = (addressee: Addressee, record: LetterRecord): boolean =>
    isCertainlyUnsent(record) ||
    (repeated.includes(addressee) && mayNotHaveArrived(record, mailing.id, addressee.contact));
  const held = sharingAnAddress(mailing.addressees).filter((addressee) => !repeated.includes(addressee));
  await changeRecords(ports.store, mailing.id, (records) => {
    const changes = due.flatMap((addressee): [string, LetterRecord | undefined][] => {
      const letter = letterId(kind, addressee);
      const record = records[letter];
      // One that was queued on purpose stays so.
      if (held.includes(addressee))
        return !record || ['no address', 'not sent'].includes(record.state) ? [[letter, HELD]] : [];
      return record && mayGo(addressee, record) ? [[letter, undefined]] : [];
    });
    return Object.fromEntries(changes);
  });
  await queueNew(ports, mailing, kind, due, sender);
}

/** Queues the letters that go without the organiser asking, such as a newcomer's invitation. */
export async function queueAutomatic(ports: Ports, mailing: Mailing): Promise<void> {
  for (const kind of mailing.kinds) {
    const due = mailing.addressees.filter((addressee) => addressee.isAutomatic?.(kind) && addressee.isDue(kind));
    await queueNew(ports, mailing, kind, due, {});
  }
}

export function queueTest(
  queue: Queue,
  { id }: Mailing,
  kind: LetterKind,
  testTo: string,
  sender: Sender,
): Promise<void> {
  return queue.add([{ mailing: id, kind, addressee: randomBytes(8).toString('hex'), testTo, ...sender }]);
}

/** The queue comes first, so that a letter which is marked as queued really is. */
async function queueNew(
  { store, queue }: Ports,
  { id: mailing }: Mailing,
  kind: LetterKind,
  due: readonly Addressee[],
  sender: Sender,
): Promise<void> {
  if (!queue || due.length === 0) return;
  const known = await readRecords(store, mailing);
  const fresh = due.filter((addressee) => !known[letterId(kind, addressee)]);
  if (fresh.length === 0) return;
  await queue.add(fresh.map(({ id }) => ({ mailing, kind, addressee: id, ...sender })));
  await changeRecords(store, mailing, (records) => {
    const unmarked = fresh.map((addressee) => letterId(kind, addressee)).filter((letter) => !records[letter]);
    return Object.fromEntries(unmarked.map((letter) => [letter, { state: 'queued' }]));
  });
}

/** One that is still queued goes in again, in case the queue has given up on it. */
function isCertainlyUnsent({ state }: LetterRecord): boolean {
  return state === 'queued' || state === 'no address' || state === 'not sent';
}

function addresseesCalled(name: string, due: readonly Addressee[]): Addressee[] {
  const called = due.filter((addressee) => nameKey(addressee.name) === nameKey(name));
  if (called.length === 0) throw new InvalidError(`In again: No guest called ${quote(name)} is due this letter.`);
  return called;
}

/** Those who signed up are left out, or anyone could hold up a guest's letters by giving their address. */
function sharingAnAddress(addressees: readonly Addressee[]): Addressee[] {
  const listed = addressees.filter(({ isSignedUp }) => !isSignedUp);
  const addressOf = ({ contact }: Addressee): string | undefined => addressIn(contact)?.toLowerCase();
  const namesAt = new Map<string | undefined, Set<string>>();
  for (const addressee of listed)
    namesAt.set(
      addressOf(addressee),
      (namesAt.get(addressOf(addressee)) ?? new Set<string>()).add(nameKey(addressee.name)),
    );
  return listed.filter((addressee) => addressOf(addressee) && namesAt.get(addressOf(addressee))?.size !== 1);
}

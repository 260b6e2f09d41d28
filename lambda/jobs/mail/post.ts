import { randomBytes } from 'node:crypto';
import { addressIn } from '../../common/address.ts';
import { InvalidError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { ADVICE, type LetterKind, type LetterStatus, type MailView } from '../../output/mail/status.ts';
import type { Sender } from './file.ts';
import { changeLetters, type Entry, fingerprintOf, letterId, readLetters, stateOf } from './ledger.ts';
import type { Addressee, Mailing } from './mailing.ts';
import { enqueue } from './queue.ts';

const HELD: Entry = { state: 'not sent', reason: 'shared' };

export interface Posting extends Sender {
  /** The guests whose letter the organiser wants repeated, though it may have gone. */
  readonly again?: readonly string[];
}

/** Queues a kind of letter for each guest who is due it and has certainly not been sent it. It is safe to repeat. */
export async function post(mailing: Mailing, kind: LetterKind, { again = [], ...sender }: Posting = {}): Promise<void> {
  mailing.check(kind);
  const due = mailing.addressees.filter((addressee) => addressee.isDue(kind));
  const repeated = again.flatMap((name) => addresseesCalled(name, due));
  const mayGo = (addressee: Addressee, entry: Entry): boolean =>
    isCertainlyUnsent(entry) ||
    (repeated.includes(addressee) && mayNotHaveArrived(entry, mailing.id, addressee.contact));
  const held = sharingAnAddress(mailing.addressees).filter((addressee) => !repeated.includes(addressee));
  await changeLetters(mailing.id, (letters) => {
    const changes = due.flatMap((addressee): [string, Entry | undefined][] => {
      const letter = letterId(kind, addressee.id);
      const entry = letters[letter];
      // One that was queued on purpose stays so.
      if (held.includes(addressee))
        return !entry || ['no address', 'not sent'].includes(entry.state) ? [[letter, HELD]] : [];
      return entry && mayGo(addressee, entry) ? [[letter, undefined]] : [];
    });
    return Object.fromEntries(changes);
  });
  await queueNew(mailing, kind, due, sender);
}

/** A guest who signed up is invited as soon as they have a place. */
export function inviteSignUps(mailing: Mailing): Promise<void> {
  const due = mailing.addressees.filter((addressee) => addressee.isSignedUp && addressee.isDue('invitation'));
  return queueNew(mailing, 'invitation', due, {});
}

export function postTest({ id }: Mailing, kind: LetterKind, testTo: string, sender: Sender): Promise<void> {
  return enqueue([{ mailing: id, kind, addressee: randomBytes(8).toString('hex'), testTo, ...sender }]);
}

export async function mailViewOf({ id, kinds, addressees, sample }: Mailing): Promise<MailView> {
  const entries = await readLetters(id);
  const letters = kinds.flatMap((kind) =>
    addressees.flatMap(({ id: addressee, name, contact }) => {
      const entry = entries[letterId(kind, addressee)];
      return entry
        ? [
            {
              name,
              kind,
              ...statusOf(entry),
              canRepeat: mayNotHaveArrived(entry, id, contact) || entry.reason === HELD.reason,
            },
          ]
        : [];
    }),
  );
  const test = Object.entries(entries).findLast(([letter]) => letter.startsWith(letterId('test', '')))?.[1];
  return {
    letters,
    test: test && statusOf(test),
    previews: Object.fromEntries(kinds.map((kind) => [kind, sample(kind)])),
  };
}

function statusOf(entry: Entry): Omit<LetterStatus, 'name' | 'kind'> {
  return { state: stateOf(entry), reason: entry.reason, advice: entry.reason && ADVICE[entry.reason] };
}

/** The queue comes first, so that a letter which is marked as queued really is. */
async function queueNew(
  { id: mailing }: Mailing,
  kind: LetterKind,
  due: readonly Addressee[],
  sender: Sender,
): Promise<void> {
  if (due.length === 0) return;
  const known = await readLetters(mailing);
  const fresh = due.filter(({ id }) => !known[letterId(kind, id)]);
  if (fresh.length === 0) return;
  await enqueue(fresh.map(({ id }) => ({ mailing, kind, addressee: id, ...sender })));
  await changeLetters(mailing, (letters) => {
    const unmarked = fresh.map(({ id }) => letterId(kind, id)).filter((letter) => !letters[letter]);
    return Object.fromEntries(unmarked.map((letter) => [letter, { state: 'queued' }]));
  });
}

/** One that is still queued goes in again, in case its message became a dead letter. */
function isCertainlyUnsent({ state }: Entry): boolean {
  return state === 'queued' || state === 'no address' || state === 'not sent';
}

/** A letter that went to an address which has since been mended is one of these. */
function mayNotHaveArrived(entry: Entry, mailing: string, contact?: string): boolean {
  const state = stateOf(entry);
  return (
    state === 'unknown' ||
    state === 'bounced' ||
    (state === 'sent' && entry.to !== fingerprintOf(mailing, addressIn(contact)))
  );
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

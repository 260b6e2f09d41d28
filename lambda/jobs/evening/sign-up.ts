// All that the sign-up function does. It can read the room's state, count tickets, and create objects that it can't read back.

import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { addressIn } from '../../common/address.ts';
import { InvalidError, KeyError, StateError } from '../../common/errors.ts';
import { firstCard } from '../../evening/cards/card.ts';
import type { SignedUp, SignUpForm } from '../../evening/cards/scorecard.ts';
import { isBarred } from '../../evening/guests/standing-rules.ts';
import { fingerprintOf, guestKey, isSecretOf, parseNamedKey, secretFrom } from '../../evening/keys.ts';
import { previewCodeOf } from '../../evening/links.ts';
import type { NewGuest } from '../../evening/plan.ts';
import type { RoomState } from '../../evening/room-state.ts';
import {
  checkSignUp,
  type GroupLimits,
  nextNumber,
  type SignUpState,
  type Ticket,
} from '../../evening/sign-up/tickets.ts';
import { detailsOf } from '../../words/details.ts';
import { createJson } from '../json.ts';
import type { Ports, Store } from '../ports.ts';
import { cardKey, isEveningId, readRoomState, ticketKey, ticketsFolder } from './layout.ts';
import { addBatchedTask, addLinkTask } from './tasks.ts';

interface Opened extends RoomState {
  readonly id: string;
  readonly counter: SignUpState;
}

export async function readForm({ store, site: { hasMail } }: Ports, joinKey: string): Promise<SignUpForm> {
  const { id, counter, notice } = await open(store, joinKey);
  const { evening, date, isOpen, askAge, askSeeks = true, byMail = false, queues } = counter;
  const { rule, eraseOn, kind, language, accent } = notice;
  const taken = await takenNumbers(store, id);
  const groups = queues.map(({ name, placed }, group) => ({ name, isFull: taken(group).size >= placed }));
  const form = { isOpen, askAge, askSeeks, hasMail, byMail: byMail && hasMail, groups };
  return { evening, ...detailsOf(notice), date, ...form, rule, eraseOn, kind, language, accent };
}

/** What a chat app may show of a join link. It never gets the key, so the link's query has a code for this alone. */
export async function readPreview(
  store: Store,
  code: string,
): Promise<(RoomState['notice'] & { evening: string }) | undefined> {
  const id = code.slice(0, 24);
  const { counter, notice } = (isEveningId(id) && (await readRoomState(store, id))) || {};
  return counter && notice && previewCodeOf(id, counter.secretHash) === code
    ? { ...notice, evening: counter.evening }
    : undefined;
}

/** Where links go by mail it gives nothing, so that nobody learns whether an address was known. */
export async function signUp(
  { store, site }: Ports,
  joinKey: string,
  asked: NewGuest,
  idempotencyKey: string = randomUUID(),
): Promise<SignedUp | undefined> {
  const { id, counter } = await open(store, joinKey);
  const { guest, group } = checkSignUp(counter, asked);
  const isByMail = counter.byMail && site.hasMail;
  if (isByMail) checkAddress(guest.contact);
  // The same key and guest give the same card, so a request can be repeated. By mail, only the inbox may know the card.
  const bytes = isByMail
    ? randomBytes(24)
    : createHmac('sha256', idempotencyKey)
        .update(JSON.stringify([id, asked]))
        .digest();
  const [card, secret] = [`s${bytes.toString('hex', 0, 6)}`, secretFrom(bytes.subarray(6))];
  const details = { group, card, secret, guest, mailedAt: isByMail ? Date.now() : undefined };
  const mayPromise = !isByMail && !isBarred(guest.contact, counter.barred);
  const waiting = !(await takeTicket(store, id, counter.queues[group], details, mayPromise)).isPromised;
  if (!isByMail) await createJson(store, cardKey(id, card), firstCard(guest.name, counter.evening, secret, waiting));
  await addBatchedTask(store, id);
  return isByMail ? undefined : { link: `${site.url}/card#${guestKey({ evening: id, card, secret })}`, waiting };
}

/** It does the same for every address, since it can't read who has signed up. */
export async function requestLink({ store, site }: Ports, joinKey: string, contact: string): Promise<void> {
  const { id } = await open(store, joinKey);
  if (!site.hasMail) throw new StateError("This evening's links can't be mailed. Ask the organiser for yours.");
  await addLinkTask(store, id, fingerprintOf(id, checkAddress(contact)));
}

function checkAddress(contact?: string): string {
  const address = addressIn(contact);
  if (!address) throw new InvalidError('In contact: Expected one email address, for the link to go to.');
  return address;
}

async function open(store: Store, joinKey: string): Promise<Opened> {
  const key = parseNamedKey('join', joinKey);
  const room = key && (await readRoomState(store, key.id));
  if (!key || !room?.counter || !isSecretOf(key.secret, room.counter.secretHash))
    throw new KeyError("This link doesn't open a sign-up. Ask the organiser for a new one.");
  return { ...room, counter: room.counter, id: key.id };
}

async function takeTicket(
  store: Store,
  id: string,
  limits: GroupLimits,
  details: Omit<Ticket, 'number' | 'isPromised'>,
  mayPromise: boolean,
): Promise<Ticket> {
  for (;;) {
    const { number, isPromised } = nextNumber(limits, (await takenNumbers(store, id))(details.group), Math.random());
    const ticket = { ...details, number, isPromised: isPromised && mayPromise };
    if (await createJson(store, ticketKey(id, ticket.group, number), { version: 1, ...ticket })) return ticket;
  }
}

/** Gives the numbers of each group's tickets. */
async function takenNumbers(store: Store, id: string): Promise<(group: number) => Set<number>> {
  const tickets = (await store.list(ticketsFolder(id))).map(({ key }) => key.split('/').slice(-2).map(Number));
  return (group) => new Set(tickets.filter(([own]) => own === group).map(([, number]) => number));
}

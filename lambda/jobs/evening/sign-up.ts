// All that the sign-up function does. It can read a room state, count tickets, and create objects that it can't read back.

import { createHmac, randomUUID } from 'node:crypto';
import { KeyError } from '../../common/errors.ts';
import { firstCard } from '../../evening/cards/card.ts';
import type { SignedUp, SignUpForm } from '../../evening/cards/scorecard.ts';
import { guestKey, isSecretOf, parseNamedKey } from '../../evening/keys.ts';
import type { NewGuest } from '../../evening/plan.ts';
import type { RoomState } from '../../evening/room-state.ts';
import {
  checkSignUp,
  type GroupLimits,
  nextNumber,
  type SignUpState,
  type Ticket,
} from '../../evening/sign-up/tickets.ts';
import { createJson } from '../json.ts';
import type { Ports, Store } from '../ports.ts';
import { cardKey, readRoomState, ticketKey, ticketsFolder } from './layout.ts';
import { addBatchedTask } from './tasks.ts';

interface Opened extends RoomState {
  readonly id: string;
  readonly counter: SignUpState;
}

export async function readForm(store: Store, joinKey: string): Promise<SignUpForm> {
  const { id, counter, notice } = await open(store, joinKey);
  const { evening, date, isOpen, askAge, queues } = counter;
  const { rule, eraseOn, kind, language, accent } = notice;
  const drawn = await drawnAt(store, id);
  const groups = queues.map(({ name, placed }, group) => ({ name, isFull: drawn(group).size >= placed }));
  return { evening, date, isOpen, askAge, groups, rule, eraseOn, kind, language, accent };
}

/** The same key and guest give the same card, so a request can be repeated. */
export async function signUp(
  { store, site }: Ports,
  joinKey: string,
  asked: NewGuest,
  idempotencyKey: string = randomUUID(),
): Promise<SignedUp> {
  const { id, counter } = await open(store, joinKey);
  const { guest, group } = checkSignUp(counter, asked);
  const bytes = createHmac('sha256', idempotencyKey)
    .update(JSON.stringify([id, asked]))
    .digest();
  const [card, secret] = [`s${bytes.toString('hex', 0, 6)}`, bytes.toString('base64url', 6, 24)];
  const waiting = !(await draw(store, id, counter.queues[group], { group, card, secret, guest })).isPromised;
  await createJson(store, cardKey(id, card), firstCard(guest.name, counter.evening, secret, waiting));
  await addBatchedTask(store, id);
  return { link: `${site.url}/card#${guestKey({ evening: id, card, secret })}`, waiting };
}

async function open(store: Store, joinKey: string): Promise<Opened> {
  const key = parseNamedKey('join', joinKey);
  const room = key && (await readRoomState(store, key.id));
  if (!key || !room?.counter || !isSecretOf(key.secret, room.counter.secretHash))
    throw new KeyError("This link doesn't open a sign-up. Ask the organiser for a new one.");
  return { ...room, counter: room.counter, id: key.id };
}

async function draw(
  store: Store,
  id: string,
  queue: GroupLimits,
  details: Omit<Ticket, 'number' | 'isPromised'>,
): Promise<Ticket> {
  for (;;) {
    const drawn = (await drawnAt(store, id))(details.group);
    const ticket = { ...details, ...nextNumber(queue, drawn, Math.random()) };
    if (await createJson(store, ticketKey(id, ticket.group, ticket.number), { version: 1, ...ticket })) return ticket;
  }
}

/** Gives the numbers that each group has drawn. */
async function drawnAt(store: Store, id: string): Promise<(group: number) => Set<number>> {
  const tickets = (await store.list(ticketsFolder(id))).map(({ key }) => key.split('/').slice(-2).map(Number));
  return (group) => new Set(tickets.filter(([own]) => own === group).map(([, number]) => number));
}

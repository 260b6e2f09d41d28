import assert from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { startAccount } from './account.ts';
import { heading, row } from './measure.ts';

const GUESTS = 500;

const { stack, send, stop } = await startAccount(10, { withMail: true });
const inbox = async () => (await (await fetch(`${stack.inboxUrl}/store`)).json()).emails;

heading(
  '500 invitations, at an account rate of 14 a second',
  'the request, ms',
  'all sent after, s',
  'letters a second',
);
const guests = Array.from({ length: GUESTS }, (_, at) => ({ name: `Guest ${at}`, contact: `guest${at}@example.com` }));
const { body: evening } = await send('POST', '/evenings', { name: 'Night', guests, rounds: 20 });
const started = performance.now();
const { time } = await send('POST', `/evenings/${evening.id}/mail`, { kind: 'invitation' });
while ((await inbox()).length < GUESTS) await sleep(1_000);
const seconds = (performance.now() - started) / 1000;

const { body: status } = await sleep(1_000).then(() => send('GET', `/evenings/${evening.id}/mail`));
assert.equal(status.letters.filter(({ state }) => state === 'sent').length, GUESTS);
assert.deepEqual(
  (await inbox()).map(({ destination }) => destination.to.join()).sort(),
  guests.map(({ contact }) => contact).sort(),
);
row(time, seconds, GUESTS / seconds);
await stop();

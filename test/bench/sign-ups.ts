import assert from 'node:assert';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { WAITS } from '../../lambda/page/sign-up/delays.ts';
import { seeded } from '../support/events.ts';
import { startAccount } from './account.ts';
import { heading, median, row } from './measure.ts';

const CROWD = 200;
const RUSH_MILLISECONDS = 10_000;

const random = seeded(1);
const { stack, wiretap, load, send, stop } = await startAccount(9);

async function signUp(joinKey, guest) {
  await sleep(random() * RUSH_MILLISECONDS);
  const [started, headers] = [performance.now(), { 'idempotency-key': randomUUID() }];
  for (const wait of WAITS) {
    await sleep(wait * (0.5 + random()));
    const { status, body } = await send('POST', '/sign-ups', guest, joinKey, headers);
    if (status === 201) return { ...body, ...guest, time: performance.now() - started };
  }
  throw new Error('A sign-up was given up.');
}

heading(
  '200 guests sign up within 10 s',
  'places',
  'median wait, ms',
  'longest, ms',
  'all listed after, s',
  'most functions',
  'throttled tries',
);
for (const places of [{ a: 80, b: 80 }, { a: 100 }]) {
  const groups = Object.keys(places);
  const { body: evening } = await send('POST', '/evenings', { name: 'Rush', rounds: 20, signUp: { places } });
  load.most = load.throttled = 0;
  const started = performance.now();
  const crowd = Array.from({ length: CROWD }, (_, at) => ({ name: `Guest ${at}`, group: groups[at % groups.length] }));
  const replies = await Promise.all(crowd.map((guest) => signUp(evening.joinLink.split('#')[1], guest)));
  // The door's view takes nothing in, so this waits for the background alone.
  const atDoor = async () => (await send('GET', `/evenings/${evening.id}`, undefined, evening.doorKey)).body;
  let { guests, waiting } = await atDoor();
  while (guests.length + waiting.length < CROWD) ({ guests, waiting } = await sleep(200).then(atDoor));
  const allListed = (performance.now() - started) / 1000;

  const namesOf = (people) => people.map(({ name }) => name).sort();
  assert.deepEqual(namesOf(guests), namesOf(replies.filter((reply) => !reply.waiting)));
  assert.deepEqual(namesOf(waiting), namesOf(replies.filter((reply) => reply.waiting)));
  assert.equal(
    guests.length,
    Object.values(places).reduce((sum, count) => sum + count),
  );
  const times = replies.map(({ time }) => time);
  row(Object.values(places).join(' and '), median(times), Math.max(...times), allListed, load.most, load.throttled);
}

heading('Listing 1,000 evenings', 'list', 'S3 calls', 'ms');
const { body: model } = await send('POST', '/evenings', { name: 'One', guests: [{ name: 'Al' }, { name: 'Bo' }] });
const plan = await stack.services.get(`evenings/${model.id}/plan.json`);
for (let count = 3; count < 1_000; count++) {
  const id = count.toString(16).padStart(24, '0');
  await stack.services.put(`evenings/${id}/plan.json`, plan.replace(model.id, id));
}
for (const name of ['the first, which builds the index', 'any later one']) {
  wiretap.calls.length = 0;
  const { body, time } = await send('GET', '/evenings');
  assert.equal(body.evenings.length, 1_000);
  row(name, wiretap.calls.length, time);
}
await stop();

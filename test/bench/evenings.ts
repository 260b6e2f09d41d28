import assert from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { planNight } from '../../lambda/rounds/plan.ts';
import { startLocalStack } from '../../lib/local/stack.ts';
import { seeded } from '../support/events.ts';
import { startWiretap } from '../support/wiretap.ts';
import { heading, median, milliseconds, row } from './measure.ts';

/** Added to each call of the local S3, which is nearer than the real one. */
const S3_MILLISECONDS = { GET: 30, HEAD: 30, PUT: 60, POST: 60, DELETE: 60 };
/** An account's 10, less one for the organiser. */
const MOST_FUNCTIONS = 9;
const BELL_MILLISECONDS = 10_000;

const random = seeded(1);
const guestsOf = (count, detailsOf) =>
  Array.from({ length: count }, (_, index) => ({ name: `Guest ${index}`, ...detailsOf(index) }));
const twoGroups = (index) => ({ group: 'ab'[index % 2] });
const mixed = (index) => ({
  group: 'aabbaabbc'[index % 9],
  seeks: [['a'], ['b'], ['a', 'b', 'c']][Math.floor(3 * random())],
});

const wiretap = await startWiretap(({ target }) =>
  target ? stack.services.environment.AWS_ENDPOINT_URL_SECRETS_MANAGER : stack.services.url,
);
wiretap.intercept = ({ method }, forward) => sleep(S3_MILLISECONDS[method]).then(forward);
const stack = await startLocalStack({ environment: { AWS_ENDPOINT_URL: wiretap.url } });

async function send(method, path, body, token = stack.token) {
  const started = performance.now();
  const response = await fetch(stack.apiUrl + path, {
    method,
    headers: { authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
  });
  return { status: response.status, body: await response.json(), time: performance.now() - started };
}

heading('500 guests and 20 rounds', 'guests', 'planning, ms', 'the whole request, ms', 'closing, ms');
const EVENINGS = {
  'two groups': { guests: guestsOf(500, twoGroups), apart: [] },
  'two groups, one pair kept apart': { guests: guestsOf(500, twoGroups), apart: [[0, 1]] },
  'one pool, one pair kept apart': { guests: guestsOf(500, () => ({})), apart: [[0, 1]] },
  'three groups, who seek variously': { guests: guestsOf(500, mixed), apart: [] },
};
for (const [name, { guests, apart }] of Object.entries(EVENINGS)) {
  const planning = milliseconds(() => planNight({ guests, apart, mostRounds: 20 }, []));
  const made = await send('POST', '/evenings', {
    name,
    guests,
    rounds: 20,
    apart: apart.map((pair) => pair.map((guest) => guests[guest].name)),
  });
  const closed = await send('POST', `/evenings/${made.body.id}/close`);
  assert.deepEqual([made.body.rounds.length, closed.status], [20, 200]);
  row(name, planning, made.time, closed.time);
}

const { body: evening } = await send('POST', '/evenings', {
  name: 'Bell',
  guests: guestsOf(200, twoGroups),
  rounds: 20,
});
const { functions } = stack;
const invoke = functions.invoke.bind(functions);
const load = { running: 0, most: 0, throttled: 0 };
functions.invoke = (arn, event) => {
  if (load.running === MOST_FUNCTIONS) {
    load.throttled++;
    return Promise.resolve({ statusCode: 503, body: '{}' });
  }
  load.most = Math.max(load.most, ++load.running);
  return invoke(arn, event).finally(() => load.running--);
};

/** Tries as a card does, and returns how long the answer took to save. */
async function save({ link }, badge, answer) {
  const started = performance.now();
  for (
    let wait = 1_000;
    (await send('PUT', `/scorecard/${badge}`, answer, link.split('#')[1])).status !== 200;
    wait *= 2
  ) {
    await sleep(wait * (0.5 + random() / 2));
  }
  return performance.now() - started;
}

/** A guest taps a decision and then a rating, at some moment after the bell. */
async function answer(name, date) {
  const [guest, { badge }] = [name, date].map((own) => evening.guests.find((other) => other.name === own));
  await sleep(random() * BELL_MILLISECONDS);
  return [await save(guest, badge, { decision: 'yes' }), await save(guest, badge, { decision: 'yes', rating: 7 })];
}

const bell = performance.now();
const waits = (
  await Promise.all(evening.rounds[0].flatMap(({ first, second }) => [answer(first, second), answer(second, first)]))
).flat();
const allSaved = performance.now() - bell;
assert.ok((await send('GET', `/evenings/${evening.id}`)).body.guests.every(({ answered }) => answered === 1));
heading(
  '200 guests answer within 10 s',
  'taps',
  'median wait, ms',
  'longest, ms',
  'all saved after, s',
  'most functions',
  'throttled tries',
);
row(waits.length, median(waits), Math.max(...waits), allSaved / 1000, load.most, load.throttled);
await stack.stop();
await wiretap.stop();

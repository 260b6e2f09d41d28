import assert from 'node:assert';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { pollDelay, retryDelay } from '../../lambda/page/card/delays.ts';
import { ANSWERS_POLL, CHANGE_WAITS, CLOCK_POLL } from '../../lambda/page/organiser/delays.ts';
import { planNight } from '../../lambda/rounds/plan.ts';
import { seeded } from '../support/events.ts';
import { startAccount } from './account.ts';
import { heading, median, milliseconds, row } from './measure.ts';

/** All that a new account may run at once. None can be reserved for the organiser. */
const MOST_FUNCTIONS = 10;
const BELL_MILLISECONDS = 10_000;

const random = seeded(1);
const guestsOf = (count, detailsOf) =>
  Array.from({ length: count }, (_, index) => ({ name: `Guest ${index}`, ...detailsOf(index) }));
const twoGroups = (index) => ({ group: 'ab'[index % 2] });
const mixed = (index) => ({
  group: 'aabbaabbc'[index % 9],
  seeks: [['a'], ['b'], ['a', 'b', 'c']][Math.floor(3 * random())],
});

const { wiretap, load, send, stack, stop } = await startAccount(MOST_FUNCTIONS);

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

const hostFor = async (count) =>
  (await send('POST', '/evenings', { name: 'Night', guests: guestsOf(count, twoGroups), rounds: 20 })).body;
const keyOf = ({ link }) => link.split('#')[1];

/** Makes a change as the organiser's page does, and says how long it took and how many tries. */
async function change({ id }, changes) {
  const started = performance.now();
  const headers = { 'idempotency-key': randomUUID() };
  for (const [tries, wait] of [0, ...CHANGE_WAITS].entries()) {
    await sleep(wait);
    const { status } = await send('PATCH', `/evenings/${id}`, changes, stack.token, headers);
    if (status === 200) return { time: performance.now() - started, tries: tries + 1 };
  }
  throw new Error("The organiser's change was given up.");
}

/** Tries as a card does, and gives the card. */
async function asGuest(guest, method, path, answer) {
  for (let failures = 1; ; failures++) {
    const { status, body } = await send(method, path, answer, keyOf(guest));
    if (status === 200) return body;
    assert.equal(status, 503);
    await sleep(retryDelay(failures, random()));
  }
}

/** Every guest's phone, awake and polling at a card's pace. Each notes when it first heard of each round. */
async function wakePhones({ guests }) {
  const { refresh } = await asGuest(guests[0], 'GET', '/scorecard');
  const room = { refresh, polls: 0, heard: guests.map(() => []), isAwake: true };
  const phones = guests.map(async (guest, index) => {
    await sleep(random() * refresh);
    while (room.isAwake) {
      const began = performance.now();
      const card = await asGuest(guest, 'GET', '/scorecard');
      room.polls++;
      room.heard[index][card.round] ??= performance.now();
      await sleep(Math.max(0, pollDelay(card, random()) - (performance.now() - began)));
    }
  });
  await sleep(refresh);
  const putAway = () => {
    room.isAwake = false;
    return Promise.all(phones);
  };
  return Object.assign(room, { putAway });
}

heading(
  'A new round reaches the phones',
  'guests',
  'a poll every, s',
  'polls a second',
  'median, s',
  'last phone, s',
  'throttled tries',
);
for (const [count, rounds] of [
  [60, [1, 2, 3, 4, 5]],
  [200, [1, 2]],
  [500, [1]],
]) {
  const evening = await hostFor(count);
  const room = await wakePhones(evening);
  const [started, delays] = [performance.now(), []];
  room.polls = load.throttled = 0;
  for (const round of rounds) {
    const pressed = performance.now();
    await change(evening, { round, timer: 'start' });
    while (!room.heard.every((times) => times[round])) await sleep(100);
    delays.push(...room.heard.map((times) => (times[round] - pressed) / 1000));
  }
  const pollsASecond = (1000 * room.polls) / (performance.now() - started);
  row(count, room.refresh / 1000, pollsASecond, median(delays), Math.max(...delays), load.throttled);
  await room.putAway();
}

/** Each guest of round 1 taps a decision and then a rating, at some moment in this time. It gives each tap's wait. */
async function answerWithin({ guests, rounds }, period) {
  const answer = async (names) => {
    const [guest, { badge }] = names.map((name) => guests.find((other) => other.name === name));
    await sleep(random() * period);
    const waits = [];
    for (const tap of [{ decision: 'yes' }, { decision: 'yes', rating: 7 }]) {
      const started = performance.now();
      await asGuest(guest, 'PUT', `/scorecard/${badge}`, tap);
      waits.push(performance.now() - started);
    }
    return waits;
  };
  return (
    await Promise.all(rounds[0].flatMap(({ first, second }) => [answer([first, second]), answer([second, first])]))
  ).flat();
}

heading(
  '200 guests answer at the bell, while their phones poll and the organiser makes five changes',
  'within, s',
  "a tap's median wait, ms",
  'longest, ms',
  'all saved after, s',
  'most functions',
  'throttled tries',
  "the organiser's longest wait, ms",
  'most tries',
);
for (const period of [BELL_MILLISECONDS, BELL_MILLISECONDS / 5]) {
  const evening = await hostFor(200);
  await change(evening, { round: 1 });
  const room = await wakePhones(evening);
  load.most = load.throttled = 0;
  const bell = performance.now();
  const changing = (async () => {
    const changes = [];
    for (const minutes of [3, 4, 5, 6, 7])
      changes.push(await sleep(period / 10).then(() => change(evening, { minutes })));
    return changes;
  })();
  const waits = await answerWithin(evening, period);
  const allSaved = (performance.now() - bell) / 1000;
  const changes = await changing;
  const worst = (field) => Math.max(...changes.map((own) => own[field]));
  row(
    period / 1000,
    median(waits),
    Math.max(...waits),
    allSaved,
    load.most,
    load.throttled,
    worst('time'),
    worst('tries'),
  );
  await room.putAway();
  assert.ok((await send('GET', `/evenings/${evening.id}`)).body.guests.every(({ answered }) => answered === 1));
}

/** What some requests cost together. */
async function costOf(paths) {
  wiretap.calls.length = load.sent = 0;
  let unpacked = 0;
  for (const path of paths) unpacked += JSON.stringify((await send('GET', path)).body).length;
  return [wiretap.calls.length, unpacked / 1000, load.sent / 1000];
}

heading("Ten seconds of the organiser's page, at 500 guests", 'by', 'S3 reads', 'JSON, KB', 'sent, KB');
const large = await hostFor(500);
const whole = `/evenings/${large.id}`;
const polls = (since) => [
  `${whole}/progress?since=${since}`,
  ...Array(ANSWERS_POLL / CLOCK_POLL - 1).fill(`${whole}/progress`),
];
// Cards that were written in the last few seconds count as changed.
await sleep(ANSWERS_POLL);
const since = new Date().toISOString();
row('reading the whole evening once', ...(await costOf([whole])));
row('its polls, while nobody answers', ...(await costOf(polls(since))));
for (const guests of [16, 500]) {
  await answerWithin({ ...large, rounds: [large.rounds[0].slice(0, guests / 2)] }, guests * 40);
  row(`its polls, after ${guests} guests have answered`, ...(await costOf(polls(since))));
}
await stop();

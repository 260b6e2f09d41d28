import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pollDelay } from '../../lambda/page/card/delays.ts';
import { ANSWERS_POLL } from '../../lambda/page/organiser/delays.ts';
import { clientOf, keyIn } from '../support/client.ts';
import { randomEvent, seeded } from '../support/events.ts';
import { freePort, machine } from '../support/server.ts';
import { classicFile } from './files.ts';
import { heading, median, row } from './measure.ts';

const BARE_SERVER = `const fs = require('fs'), file = fs.openSync(process.argv[1], 'a');
require('http').createServer((request, response) => {
  request.on('data', (chunk) => fs.writeSync(file, chunk));
  request.on('end', () => { fs.fsyncSync(file); response.end('{}'); });
}).listen(process.argv[2], '127.0.0.1', () => console.log('up'));`;
/** It runs in a process of its own, so that sending a large body doesn't delay the answers that are being timed. */
const SEND_FILE = `const [url, token, path] = process.argv.slice(1);
fetch(url, { method: 'POST', headers: { authorization: 'Bearer ' + token }, body: require('fs').readFileSync(path) })
  .then(async (response) => { await response.text(); process.exit(response.ok ? 0 : 1); });`;

const folder = process.argv[2];
const random = seeded(1);
let cleanUp: () => Promise<void>;
const { startServer } = machine((own) => (cleanUp = own));
const guestsOf = (count) =>
  Array.from({ length: count }, (_, index) => ({ name: `Guest ${index}`, group: 'ab'[index % 2] }));
const NIGHT = { name: 'Night', guests: guestsOf(500), rounds: 20 };

const barePort = await freePort();
const bareServer = spawn(process.execPath, ['-e', BARE_SERVER, join(folder, 'answers'), barePort]);
await once(bareServer.stdout, 'data');
const bare = clientOf(`http://127.0.0.1:${barePort}`);

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function tap(client, { key, dates }, round) {
  const answer = { decision: 'yes', rating: 1 + Math.floor(90 * random()) / 10 };
  assert.equal((await client.send('PUT', `/scorecard/${dates[round].badge}`, answer, key)).status, 200);
}

/** Every guest answers twice, 50 at a time. */
function bell(client, cards) {
  const taps = cards.flatMap((card) => [0, 1].map((round) => () => tap(client, card, round)));
  const oneAfterAnother = async () => {
    while (taps.length > 0) await taps.pop()();
  };
  return timed(() => Promise.all(Array.from({ length: 50 }, oneAfterAnother)));
}

/** From the organiser's press until the last phone has heard, with all awake and the organiser's page watching. */
async function newRound(server, path, cards, round) {
  const phones = cards.map(async ({ key }) => {
    await sleep(random() * cards[0].refresh);
    for (;;) {
      const began = performance.now();
      const { body: card } = await server.send('GET', '/scorecard', undefined, key);
      if (card.round === round) return;
      await sleep(pollDelay(card, random()) - (performance.now() - began));
    }
  });
  await sleep(ANSWERS_POLL / 2);
  await server.send('GET', `${path}/progress?since=${new Date(0).toISOString()}`);
  return timed(() => Promise.all([server.send('PATCH', path, { round, timer: 'start' }), ...phones]));
}

/** The slowest of the answers that are given, one after another, while a body is posted. */
async function slowestAnswerDuring(server, cards, path, body) {
  writeFileSync(join(folder, 'body'), body);
  const sender = spawn(process.execPath, ['-e', SEND_FILE, server.apiUrl + path, server.token, join(folder, 'body')]);
  const waits = [];
  while (sender.exitCode === null) {
    waits.push(await timed(() => tap(server, cards[waits.length % cards.length], 0)));
    await sleep(2);
  }
  assert.equal(sender.exitCode, 0);
  return Math.max(...waits);
}

/** In MB. Linux alone says. */
function peakMemory({ running }) {
  if (process.platform !== 'linux') return '';
  return (/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${running.child.pid}/status`, 'utf8'))[1] * 1024) / 1e6;
}

async function storeOldEvenings(server, count) {
  for (let made = 0; made < count; ) {
    const { status } = await server.send('POST', '/evenings', { name: 'Old', guests: guestsOf(20) });
    if (status === 201) made++;
    else await sleep(500);
  }
  await server.stop();
  await server.start();
  await sleep(15_000); // Its clean-up goes through them all.
}

const largeFile = classicFile([randomEvent('realistic', 2_000, 2_000, 1)]);
heading(
  '`matchmaker serve`, with 500 guests',
  'old evenings',
  'planning, ms',
  '1,000 answers, ms',
  'times a bare server',
  'last phone, s',
  'slowest answer while planning, ms',
  'peak, MB',
  'slowest answer while solving, ms',
  'peak with that, MB',
);
for (const old of [0, 1_000]) {
  const server = await startServer();
  if (old > 0) await storeOldEvenings(server, old);
  let evening = {};
  const planning = await timed(async () => (evening = (await server.send('POST', '/evenings', NIGHT)).body));
  const path = `/evenings/${evening.id}`;
  const cards = [];
  for (const key of evening.guests.map(({ link }) => keyIn(link)))
    cards.push({ key, ...(await server.send('GET', '/scorecard', undefined, key)).body });
  const [bells, delays] = [[], []];
  for (const round of [2, 3, 4, 5, 6]) {
    delays.push(await newRound(server, path, cards, round));
    bells.push({ baseline: await bell(bare, cards), ours: await bell(server, cards) });
  }
  const whilePlanning = await slowestAnswerDuring(server, cards, '/evenings', JSON.stringify(NIGHT));
  for (const step of ['close', 'publish']) assert.equal((await server.send('POST', `${path}/${step}`)).status, 200);
  const peak = peakMemory(server);

  const { body: next } = await server.send('POST', '/evenings', NIGHT);
  const nextCards = next.guests.map(({ name, link }) => {
    const { first, second } = next.rounds[0].find((date) => [date.first, date.second].includes(name));
    return { key: keyIn(link), dates: [next.guests.find((own) => own.name === (first === name ? second : first))] };
  });
  const whileSolving = await slowestAnswerDuring(server, nextCards, '/matchings?format=text', largeFile);
  const [time, ratio] = [bells.map(({ ours }) => ours), bells.map(({ ours, baseline }) => ours / baseline)].map(median);
  row(old, planning, time, ratio, Math.max(...delays) / 1000, whilePlanning, peak, whileSolving, peakMemory(server));
  await server.stop();
}
bareServer.kill();
await cleanUp();

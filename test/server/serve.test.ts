import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { DAY } from '../../lambda/common/time.ts';
import { Database } from '../../lib/server/database.ts';
import { databasePath } from '../../lib/server/folder.ts';
import { host, yes } from '../support/evening.ts';
import { manyEvents, oneCouple, SAMPLE, SAMPLE_TEXT } from '../support/files.ts';
import { machine } from '../support/server.ts';
import { EVENTUALLY, sendWithTicket } from '../support/stack.ts';

const { startServer } = machine(afterAll);
const server = await startServer();

/** Sends the start of a request, and gives all that the server says until it hangs up. */
async function sendRaw(start) {
  const socket = connect(server.port, '127.0.0.1');
  await once(socket, 'connect');
  socket.write(start);
  return text(socket);
}

test('an upload is solved in the background with its options, and its form opens nothing else', async () => {
  const { body: form } = await server.send('POST', '/uploads?filename=big.txt&name=Spring');
  const path = `/matchings/${form.id}`;
  expect((await server.send('GET', path)).status).toBe(202);
  expect((await sendWithTicket({ ...form, url: form.url.replace('/uploads/e', '/uploads/f') }, SAMPLE)).status).toBe(
    403,
  );
  expect((await sendWithTicket(form, manyEvents(30_000))).status).toBe(204);
  const stateOf = async () => (await server.send('GET', `${path}/status`)).body.state;
  await expect.poll(stateOf, EVENTUALLY).toBe('solved');
  const { status, body } = await server.send('GET', path);
  expect([status, body.name, body.events.length]).toEqual([200, 'Spring', 30_000]);
  await server.send('PATCH', `${path}?name=Summer`);
  await expect.poll(stateOf, EVENTUALLY).toBe('solved');
  expect((await server.send('GET', path)).body.name).toBe('Summer');
});

test('with no mail server, the mail route says how to add one', async () => {
  const { status, body } = await (await host(server, ['Al', 'Bo'])).send('GET', '/mail');
  expect([status, body.detail]).toEqual([409, expect.stringMatching(/MATCHMAKER_SMTP.*--mail-from/)]);
});

test('cards are told to ask every two seconds, even at 500 guests', async () => {
  const evening = await host(
    server,
    Array.from({ length: 500 }, (_, index) => `G${index}`),
    { rounds: 1 },
  );
  expect((await evening.card('G0')).refresh).toBe(2_000);
});

test('an erased guest, evening or file is in no file of the folder, and no key is in the log', async () => {
  const evening = await host(server, ['Quillon', 'Xiomara', 'Yevgeny']);
  await evening.answer('Quillon', 'Xiomara', yes(7));
  const file = await server.send('POST', '/matchings?same=Zeb=Zebedee', oneCouple(5).replaceAll('Al', 'Zebedee'));
  expect(await server.contents()).toMatch(/Quillon.*Zebedee/s);
  await evening.as('Quillon', 'DELETE');
  await expect.poll(async () => (await server.contents()).includes('Quillon'), EVENTUALLY).toBe(false);
  await evening.send('DELETE');
  await server.send('DELETE', file.headers.get('location'));
  expect(await server.contents()).not.toMatch(/Xiomara|Zebedee/);
  for (const key of [server.token, evening.keyOf('Xiomara')]) expect(server.running.printed).not.toContain(key);
});

test('a flood from one key is refused, and the next guest is served', async () => {
  const evening = await host(server, ['Al', 'Bo']);
  const replies = await Promise.all(Array.from({ length: 250 }, () => evening.as('Al', 'GET')));
  const refused = replies.find(({ status }) => status === 429);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await evening.answer('Bo', 'Al', yes(5))).status).toBe(200);
});

test('too large a body, a stranger with a file and a stalled request are answered and hung up on', async () => {
  const start = (line, ...headers) => [`${line} HTTP/1.1`, 'host: here', ...headers, '', ''].join('\r\n');
  const answer = (...headers) => start('PUT /scorecard/1', 'authorization: Bearer key', ...headers);
  const replies = await Promise.all([
    sendRaw(answer('content-length: 1000000000')),
    sendRaw(`${answer('transfer-encoding: chunked')}800\r\n${' '.repeat(0x800)}\r\n`),
    sendRaw(start('POST /matchings', 'content-length: 50000000')),
    sendRaw(`${answer('content-length: 20')}{`),
    sendRaw('GET /card HTTP/1.1\r\nhost'),
  ]);
  expect(replies.map((reply) => reply.split(' ')[1])).toEqual(['413', '413', '401', '408', '408']);
});

test('a request that is in hand at SIGTERM is answered', async () => {
  const own = await startServer();
  const socket = connect(own.port, '127.0.0.1');
  const headers = [`authorization: Bearer ${own.token}`, `content-length: ${SAMPLE.length}`, 'expect: 100-continue'];
  socket.write(['POST /matchings?format=text HTTP/1.1', 'host: here', ...headers, '', ''].join('\r\n'));
  await once(socket, 'data');
  const stopped = own.stop();
  await expect.poll(() => own.call('/health').catch(() => 'closed'), EVENTUALLY).toBe('closed');
  socket.write(SAMPLE);
  expect(await text(socket)).toContain(SAMPLE_TEXT);
  expect((await stopped).code).toBe(0);
});

test('kill -9 loses no acknowledged answer, and a deadline that passed meanwhile is kept', async () => {
  const own = await startServer();
  const names = Array.from({ length: 16 }, (_, index) => `G${index}`);
  const evening = await host(own, names, { publishAtClose: true, matches: 'all' });
  const acknowledged = [];
  for (const killAt of [20, 70, 150]) {
    const answerAll = async (name) => {
      for (const other of names.filter((own) => own !== name && !acknowledged.includes(`${name} ${own}`))) {
        expect((await evening.answer(name, other, yes(7))).status).toBe(200);
        if (acknowledged.push(`${name} ${other}`) === killAt) own.stop('SIGKILL');
      }
    };
    await Promise.allSettled(names.map(answerAll));
    await own.stop('SIGKILL');
    await own.start();
  }
  const closeAt = Date.now() + 1_500;
  expect((await evening.send('PATCH', '', { closeAt: new Date(closeAt).toISOString() })).status).toBe(200);
  await own.stop('SIGKILL');
  await expect.poll(Date.now, EVENTUALLY).toBeGreaterThan(closeAt);
  await own.start();
  await expect
    .poll(async () => (await evening.send('GET')).body.state, { ...EVENTUALLY, interval: 100 })
    .toBe('published');
  const cards = await Promise.all(names.map(evening.card));
  const saved = cards.flatMap(({ name, dates }) =>
    dates.filter(({ rating }) => rating).map((date) => `${name} ${date.name}`),
  );
  expect(acknowledged.length).toBeGreaterThanOrEqual(150);
  expect(saved).toEqual(expect.arrayContaining(acknowledged));
});

// A limit on the size of a process's files fails writes as a full disk does, and needs no root.
test.runIf(spawnSync('prlimit', ['--version']).status === 0)(
  'a full disk refuses writes, until there is room',
  async () => {
    const own = await startServer();
    const evening = await host(own, ['Al', 'Bo']);
    const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${own.running.child.pid}`, `--fsize=${bytes}:`]);
    await evening.answer('Al', 'Bo', yes(7));
    limitFiles(1);
    for (const { status, body } of [
      await evening.answer('Bo', 'Al', yes(8)),
      await own.send('POST', '/matchings', SAMPLE),
    ])
      expect([status, body.detail]).toEqual([507, expect.stringContaining('disk is full')]);
    expect((await evening.card('Al')).dates[0].rating).toBe(7);
    limitFiles('unlimited');
    expect((await evening.answer('Bo', 'Al', yes(8))).status).toBe(200);
    expect((await evening.close()).pairs).toHaveLength(1);
  },
);

test('files and evenings that are past their time are erased at the next start', async () => {
  const own = await startServer({ flags: ['--retention-days', '30'] });
  const [old, kept] = [await host(own, ['Quillon', 'Bo']), await host(own, ['Al', 'Bo'])];
  await own.send('POST', '/matchings', oneCouple(5).replaceAll('Al', 'Zebedee'));
  await own.stop();
  const database = new Database(databasePath(own.folder));
  const longAgo = new Date(Date.now() - 31 * DAY);
  await database.write(() => {
    database.run('UPDATE objects SET time = ?', longAgo.getTime());
    const sql =
      "UPDATE objects SET bytes = CAST(json_set(CAST(bytes AS TEXT), '$.changedAt', ?) AS BLOB) WHERE key = ?";
    database.run(sql, longAgo.toISOString(), `evenings/${old.id}/plan.json`);
  });
  await own.start();
  await expect
    .poll(async () => (await own.send('GET', '/matchings')).body.matchings, { ...EVENTUALLY, interval: 100 })
    .toEqual([]);
  expect([(await old.send('GET')).status, (await kept.send('GET')).status]).toEqual([404, 200]);
});

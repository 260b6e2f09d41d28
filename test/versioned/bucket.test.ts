import {
  CreateBucketCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectVersionsCommand,
  PutBucketVersioningCommand,
  PutObjectCommand,
} from '@aws-sdk/client-s3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { S3Store } from '../../lambda/aws/s3-store.ts';
import { host, inGroups, yes } from '../support/evening.ts';
import { oneCouple } from '../support/files.ts';
import { testMinio } from '../support/minio.ts';
import { machine } from '../support/server.ts';
import { sendWithTicket, testStack, uploadEvent } from '../support/stack.ts';
import { storeContract } from '../support/store-contract.ts';

const { s3, environment } = await testMinio();
const stack = await testStack({ environment });
const Bucket = stack.services.bucket;
const { VersioningConfiguration } = stack.template.only('AWS::S3::Bucket').properties;
await s3.send(new CreateBucketCommand({ Bucket }));
await s3.send(new PutBucketVersioningCommand({ Bucket, VersioningConfiguration }));

describe('the store', () => storeContract(new S3Store(Bucket, { client: s3 }), { isMinio: true }));

const put = (Key, Body) => s3.send(new PutObjectCommand({ Bucket, Key, Body }));

/** Every version and delete marker with this id in its key, but for the empty notes under `work/`. */
async function versionsOf(id) {
  const versions = [];
  let page = { IsTruncated: true };
  while (page.IsTruncated) {
    const after = { KeyMarker: page.NextKeyMarker, VersionIdMarker: page.NextVersionIdMarker };
    page = await s3.send(new ListObjectVersionsCommand({ Bucket, ...after }));
    versions.push(...(page.Versions ?? []), ...(page.DeleteMarkers ?? []));
  }
  return versions.filter(({ Key }) => Key.includes(id) && !Key.startsWith('work/'));
}
const oldVersionsOf = async (id) => (await versionsOf(id)).filter(({ IsLatest }) => !IsLatest);

async function solve(rating) {
  const path = (await stack.send('POST', '/matchings', oneCouple(rating))).headers.get('location');
  return { path, id: path.split('/').at(-1) };
}

test('erasing leaves no version or delete marker of an input or its results, and spares others', async () => {
  const [doomed, other] = [await solve(5), await solve(6)];
  await put(`requests/${doomed.id}`, oneCouple(7));
  await stack.invoke(uploadEvent(`requests/${doomed.id}`));
  await s3.send(new DeleteObjectCommand({ Bucket, Key: `results/requests/${doomed.id}/guests.csv` }));
  expect((await oldVersionsOf(doomed.id)).length).toBeGreaterThan(5);
  const spared = await versionsOf(other.id);

  expect((await stack.send('DELETE', doomed.path)).status).toBe(204);
  expect(await versionsOf(doomed.id)).toEqual([]);
  expect(await versionsOf(other.id)).toEqual(spared);
  expect((await stack.send('GET', other.path)).status).toBe(200);
});

test('trying several options leaves one copy of the ratings and of each result', async () => {
  const { path, id } = await solve(5);
  for (const least of [2, 3, 6]) await stack.send('PATCH', `${path}?least=${least}`);
  expect((await stack.send('GET', path)).body).toMatchObject({ least: 6, events: [{ pairs: [] }] });
  expect(await oldVersionsOf(id)).toEqual([]);
});

test('a presigned upload is accepted, and goes with its results when erased', async () => {
  const { body: ticket } = await stack.send('POST', '/uploads');
  expect((await sendWithTicket(ticket, oneCouple(5))).status).toBe(204);
  await stack.invoke(uploadEvent(ticket.fields.key));
  expect((await stack.send('GET', `/matchings/${ticket.id}`)).body.events[0].score).toBe(5);
  await stack.send('DELETE', `/matchings/${ticket.id}`);
  expect(await versionsOf(ticket.id)).toEqual([]);
});

test('a presigned upload is good for its own key alone', async () => {
  const { body: ticket } = await stack.send('POST', '/uploads');
  const elsewhere = { ...ticket, fields: { ...ticket.fields, key: 'incoming/elsewhere' } };
  expect((await sendWithTicket(elsewhere, oneCouple(5))).status).toBe(403);
});

test('a presigned upload is held to the size limit', async () => {
  const { body: ticket } = await stack.send('POST', '/uploads');
  const refusal = await sendWithTicket(ticket, new Uint8Array(64 * 2 ** 20 + 1));
  expect(await refusal.text()).toContain('EntityTooLarge');
  expect(await versionsOf(ticket.id)).toEqual([]);
});

test('answers that race on one card are all kept', async () => {
  const men = ['Al', 'Bo', 'Cy', 'Ed'];
  const evening = await host(stack, inGroups({ women: ['Ann'], men }));
  const saved = await Promise.all(men.map((man) => evening.answer('Ann', man, yes(8))));
  expect(saved.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect((await evening.card('Ann')).dates).toMatchObject(men.map(() => yes(8)));
});

test('erasing a guest, and then the evening, deletes more versions than one listing holds', async () => {
  const evening = await host(stack, ['Ann', 'Bo']);
  await evening.answer('Ann', 'Bo', yes(8));
  await evening.answer('Bo', 'Ann', yes(9));
  expect((await evening.close()).score).toBe(8);
  await evening.send('POST', '/publish');
  // Each answer is a version, so a real evening has thousands.
  for (let answer = 0; answer < 1_100; answer++)
    await put(`evenings/${evening.id}/cards/${3 + (answer % 50)}.json`, '{}');
  expect((await oldVersionsOf(evening.id)).length).toBeGreaterThan(1_000);

  await evening.send('PATCH', '', { remove: ['Bo'] });
  await stack.invoke(uploadEvent(`work/calls/${evening.id}`));
  expect((await oldVersionsOf(evening.id)).length).toBeLessThan(3);

  expect((await evening.send('DELETE')).status).toBe(204);
  await stack.invoke(uploadEvent(`work/erased/evenings/${evening.id}`));
  expect(await versionsOf(evening.id)).toEqual([]);
});

test.each([
  ['by the organiser', (evening) => evening.send('PATCH', '', { remove: ['Ottoline'] })],
  [
    'by themselves',
    (evening) => evening.as('Ottoline', 'DELETE').then(() => stack.invoke(uploadEvent(`work/calls/${evening.id}`))),
  ],
])('a guest who is erased %s is in no version of any object, and the others keep their match', async (_, erase) => {
  const evening = await host(stack, ['Ottoline', 'Bo', 'Cy', 'Di']);
  for (const [a, b] of [
    ['Ottoline', 'Bo'],
    ['Bo', 'Ottoline'],
    ['Cy', 'Di'],
    ['Di', 'Cy'],
  ])
    await evening.answer(a, b, yes(8));
  await evening.close();
  await evening.send('POST', '/publish');
  const everything = async () => {
    const read = async ({ Key, VersionId }) =>
      (await s3.send(new GetObjectCommand({ Bucket, Key, VersionId }))).Body.transformToString();
    return (await Promise.all((await versionsOf(evening.id)).map(read))).join();
  };
  expect((await everything()).match(/Ottoline@example/g).length).toBeGreaterThan(3);

  await erase(evening);
  expect(await everything()).not.toContain('Ottoline');
  expect((await evening.card('Cy')).matches).toMatchObject([{ name: 'Di' }]);
});

test('a result is not solved again for being copied, though its input gets a new version in each home', async () => {
  const { newFolder, run, startServer } = machine(onTestFinished);
  const copy = async (from, to) => {
    const { code, printed } = await run(['copy', from, to], { ...environment, AWS_REGION: 'us-east-1' }).ended;
    expect(code, printed).toBe(0);
  };
  const { path, id } = await solve(5);
  const folder = newFolder();
  await copy(`s3://${Bucket}`, folder);
  expect((await (await startServer({ folder })).send('GET', path)).status).toBe(200);
  const store = new S3Store(Bucket, { client: s3 });
  await store.deleteAllVersions('');
  await copy(folder, `s3://${Bucket}`);
  expect((await stack.send('GET', path)).status).toBe(200);
  expect(await oldVersionsOf(id)).toEqual([]);
});

import { beforeEach, describe, expect, test } from 'vitest';
import { faultsIn, retried } from '../support/faults.ts';
import { oneCouple } from '../support/files.ts';
import { EVENTUALLY, sendWithTicket, testStack, uploadEvent } from '../support/stack.ts';

// The SDK's own retries would hide a single fault from the code under test.
const stack = await testStack({ environment: { AWS_MAX_ATTEMPTS: '1' } });
const { FAULTS, atEachCall } = faultsIn(stack);
beforeEach(stack.empty);

let path = '';
async function arrange() {
  path = (await stack.send('POST', '/matchings', oneCouple(5))).headers.get('location');
}
const privateKeys = async () => (await stack.keys('')).filter((key) => !/^(work|runs)\//.test(key));

test('erases one input with its results, and can be repeated', async () => {
  await arrange();
  const others = await privateKeys();
  await arrange();
  for (const _ of ['once', 'again']) expect((await stack.send('DELETE', path)).status).toBe(204);
  expect(await privateKeys()).toEqual(others);
  for (const route of ['', '/status', '/outcomes']) expect((await stack.send('GET', path + route)).status).toBe(404);
  expect((await stack.send('PATCH', path)).status).toBe(404);
});

test.each(['r', 'requests', '..%2Fresults', '%2A'])('%s is no id, and erases nothing', async (id) => {
  await arrange();
  expect((await stack.send('DELETE', `/matchings/${id}`)).status).toBe(404);
  expect((await stack.send('GET', path)).status).toBe(200);
});

describe('old versions, which the local S3 has to be told of', () => {
  /** Each prefix lists one old version and a delete marker, until they have been deleted. */
  function keepVersions(answerToDelete = '<DeleteResult/>') {
    const [listed, deleted] = [new Set(), []];
    stack.wiretap.intercept = ({ url, body }, forward) => {
      const query = new URL(url, stack.apiUrl).searchParams;
      if (query.has('delete') && String(body).includes('old')) {
        deleted.push(
          ...[...String(body).matchAll(/<Key>(.*?)<\/Key><VersionId>(.*?)</g)].map(
            ([, key, version]) => `${key.split('/')[0]} ${version}`,
          ),
        );
        return { status: 200, body: answerToDelete };
      }
      const prefix = query.get('prefix');
      if (!query.has('versions') || listed.has(prefix)) return forward();
      listed.add(prefix);
      const entry = (tag, version) =>
        `<${tag}><Key>${prefix}</Key><VersionId>${version}</VersionId><IsLatest>false</IsLatest></${tag}>`;
      return {
        status: 200,
        body: `<ListVersionsResult>${entry('Version', 'old')}${entry('DeleteMarker', 'marker')}</ListVersionsResult>`,
      };
    };
    return deleted;
  }

  test.each(['DELETE', 'PATCH'])('go with %s', async (method) => {
    await arrange();
    const deleted = keepVersions();
    await stack.send(method, path);
    expect(deleted.sort()).toEqual(['requests marker', 'requests old', 'results marker', 'results old']);
  });

  test('go with an evening', async () => {
    const deleted = keepVersions();
    await stack.send('DELETE', `/evenings/${'a'.repeat(24)}`);
    expect(deleted).toEqual(expect.arrayContaining(['evenings old', 'requests old', 'results old']));
  });

  test("that S3 couldn't delete are a failure, though it answered 200", async () => {
    await arrange();
    keepVersions('<DeleteResult><Error><Code>InternalError</Code></Error></DeleteResult>');
    expect((await stack.send('DELETE', path)).status).toBe(503);
  });
});

describe.each(Object.entries(FAULTS))('after %s at any one S3 call', (_, fault) => {
  test('erasing can be repeated', () =>
    atEachCall(fault, {
      arrange,
      leastCalls: 6,
      ...retried(() => stack.send('DELETE', path)),
      check: async () => expect(await privateKeys()).toEqual([]),
    }));
});

test('after a fault at any one S3 call, changing the options can be repeated', () =>
  atEachCall(FAULTS['a lost answer'], {
    arrange,
    act: () => stack.send('PATCH', `${path}?least=6`),
    async check() {
      await stack.send('PATCH', `${path}?least=6`);
      expect((await stack.send('GET', path)).body).toMatchObject({ least: 6, events: [{ pairs: [] }] });
    },
  }));

test('a batch run finishes an erasure that was cut short', async () => {
  await arrange();
  stack.wiretap.intercept = ({ url }, forward) => (url.includes('delete') ? undefined : forward());
  expect((await stack.send('DELETE', path)).status).toBe(503);
  stack.wiretap.intercept = undefined;
  expect((await stack.send('GET', path)).status).toBe(404);
  await stack.runBatch();
  expect(await privateKeys()).toEqual([]);
});

test("erasing at any point of a late trigger's or a batch run's work isn't undone by it", () => {
  const id = `r${'a'.repeat(32)}`;
  return atEachCall((forward) => stack.send('DELETE', `/matchings/${id}`).then(forward), {
    arrange: () => stack.put(`requests/${id}`, oneCouple(5)),
    act: () => stack.invoke(uploadEvent(`requests/${id}`)),
    check: async () => expect(await privateKeys()).toEqual([]),
  });
});

test('an upload that arrives after it was erased is erased too', async () => {
  const { body: ticket } = await stack.send('POST', '/uploads');
  await stack.send('DELETE', `/matchings/${ticket.id}`);
  expect((await sendWithTicket(ticket, oneCouple(5))).status).toBe(204);
  await expect.poll(privateKeys, EVENTUALLY).toEqual([]);
});

import { beforeEach, describe, expect, test } from 'vitest';
import { AWS_FAULTS, atEachCall, retried } from '../support/faults.ts';
import { oneCouple } from '../support/files.ts';
import { EVENTUALLY, sendWithTicket, testStack } from '../support/stack.ts';

// The SDK's own retries would hide a single fault from the code under test.
const stack = await testStack({ environment: { AWS_MAX_ATTEMPTS: '1' } });
beforeEach(stack.empty);

let path = '';
async function arrange() {
  path = (await stack.send('POST', '/matchings', oneCouple(5))).headers.get('location');
}
const privateKeys = async () => (await stack.keys('')).filter((key) => !/^(work|runs)\//.test(key));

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

describe.each(Object.entries(AWS_FAULTS))('after %s at any one S3 call', (_, fault) => {
  test('erasing can be repeated', () =>
    atEachCall(stack, fault, {
      arrange,
      leastCalls: 6,
      ...retried(() => stack.send('DELETE', path)),
      check: async () => expect(await privateKeys()).toEqual([]),
    }));
});

test('a batch run finishes an erasure that was cut short', async () => {
  await arrange();
  stack.wiretap.intercept = ({ url }, forward) => (url.includes('delete') ? undefined : forward());
  expect((await stack.send('DELETE', path)).status).toBe(503);
  stack.wiretap.intercept = undefined;
  expect((await stack.send('GET', path)).status).toBe(404);
  await stack.runBatch();
  expect(await privateKeys()).toEqual([]);
});

test('an upload that arrives after it was erased is erased too', async () => {
  const { body: ticket } = await stack.send('POST', '/uploads');
  await stack.send('DELETE', `/matchings/${ticket.id}`);
  expect((await sendWithTicket(ticket, oneCouple(5))).status).toBe(204);
  await expect.poll(privateKeys, EVENTUALLY).toEqual([]);
});

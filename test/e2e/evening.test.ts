// What an evening does that only the stack can show. test/jobs has the rest.
import { expect, test } from 'vitest';
import { host, yes } from '../support/evening.ts';
import { testStack } from '../support/stack.ts';
import { s3Error } from '../support/wiretap.ts';

const stack = await testStack();
const GUESTS = ['Annika', 'Cyrus'];

test('a stalled S3 call is tried again', async () => {
  const evening = await host(stack, GUESTS);
  let stalls = 1;
  stack.wiretap.intercept = (_, forward) => (stalls-- > 0 ? new Promise(() => {}) : forward());
  expect((await evening.answer('Annika', 'Cyrus', yes(5))).status).toBe(200);
});

test('on a stack with no mail, asking for letters says why there are none', async () => {
  const { body } = await (await host(stack, GUESTS)).send('POST', '/mail', { kind: 'invitation' });
  expect([body.status, body.detail]).toEqual([409, expect.stringContaining('mailFrom')]);
});

test("a missing card, which S3 reports to the guests' function as a 403, is a 401 and is logged", async () => {
  const evening = await host(stack, GUESTS);
  stack.wiretap.intercept = () => s3Error(403, 'AccessDenied');
  expect(await evening.card('Annika')).toMatchObject({ status: 401 });
  await expect.poll(() => stack.logs.join()).toMatch(/S3 denied a read.*"ReadsDenied":1/s);
});

test('keys, names and answers stay out of the logs, even when calls fail', async () => {
  const evening = await host(stack, GUESTS);
  await evening.answer('Annika', 'Cyrus', yes(8));
  await evening.answer('Cyrus', 'Annika', yes(7));
  await evening.close();
  stack.wiretap.intercept = () => s3Error(400, 'InvalidRequest');
  await evening.answer('Annika', 'Cyrus', yes(3));
  await evening.send('POST', '/publish');
  await expect.poll(() => stack.logs.join()).toContain('POST /evenings/{id}/publish');
  const secret = evening.keyOf('Annika').split('.')[2];
  expect(stack.logs.join()).not.toMatch(new RegExp(`Annika|Cyrus|example\\.com|decision|${secret}`));
});

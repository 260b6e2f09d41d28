import { execFile } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../lib/local/serve.ts';
import { script } from '../support/scripts.ts';
import { testStack } from '../support/stack.ts';

const stack = await testStack();
const WORKFLOW = 'arn:aws:states:eu-west-2:000000000000:stateMachine:Batch';

function smoke(environment, ...args) {
  const env = {
    ...stack.services.environment,
    MATCHMAKER_URL: stack.apiUrl,
    MATCHMAKER_TOKEN: stack.token,
    ...environment,
  };
  return new Promise((resolve) => {
    execFile(process.execPath, script('bin/smoke.ts', ...args), { env }, (error, stdout) =>
      resolve({ status: error?.code ?? 0, lines: stdout.trim().split('\n') }),
    );
  });
}

test('passes, with a line for each check, and leaves nothing behind', async () => {
  expect(await smoke()).toEqual({ status: 0, lines: Array(9).fill(expect.stringMatching(/^ok /)) });
  expect((await stack.keys('')).filter((key) => !key.startsWith('work/'))).toEqual(['evenings/index.json']);
});

test('fails with a wrong token', async () => {
  const { status, lines } = await smoke({ MATCHMAKER_TOKEN: 'wrong' });
  expect([status, lines[2]]).toEqual([1, expect.stringMatching(/^FAILED .* answered 403/)]);
});

test('needs an address', async () => {
  expect((await smoke({ MATCHMAKER_URL: '' })).status).toBe(2);
});

test.each([
  ['SUCCEEDED', 0],
  ['FAILED', 1],
])('starts a batch run if asked, and reports that it %s', async (ending, status) => {
  const answers = [{ executionArn: 'run' }, { status: 'RUNNING' }, { status: ending }];
  const workflows = await serve((_request, _body, response) => response.end(JSON.stringify(answers.shift())));
  onTestFinished(workflows.stop);
  const outcome = await smoke({ AWS_ENDPOINT_URL: workflows.url }, '--batch', WORKFLOW);
  expect([outcome.status, outcome.lines.at(-1), answers]).toEqual([status, expect.stringContaining('a batch run'), []]);
});

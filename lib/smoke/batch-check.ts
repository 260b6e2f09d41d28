import { DescribeExecutionCommand, SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import type { Check } from './checks.ts';
import { ensure, waitFor } from './client.ts';

/** Starts a batch run with the caller's own AWS credentials, and waits for it. */
export function batchCheck(stateMachineArn: string): Check {
  return async () => {
    const workflows = new SFNClient({ region: stateMachineArn.split(':')[3] });
    const { executionArn } = await workflows.send(new StartExecutionCommand({ stateMachineArn }));
    let status: string | undefined;
    await waitFor('the run', 900, async () => {
      ({ status } = await workflows.send(new DescribeExecutionCommand({ executionArn })));
      return status !== 'RUNNING';
    });
    ensure(status === 'SUCCEEDED', `the run ended as ${status}`);
  };
}

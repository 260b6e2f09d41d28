import { OptionError } from '../lambda/input/options.ts';
import { parseFlags } from '../lib/command/flags.ts';
import { CHECKS } from '../lib/smoke/checks.ts';
import { Client } from '../lib/smoke/client.ts';

const USAGE = 'Usage: MATCHMAKER_URL=… MATCHMAKER_TOKEN=… npm run smoke [-- --batch WORKFLOW_ARN]';
const { MATCHMAKER_URL: url = '', MATCHMAKER_TOKEN: token } = process.env;

try {
  const { flag } = parseFlags(process.argv.slice(2), { batch: { takes: 'WORKFLOW_ARN', help: '' } });
  if (!URL.canParse(url) || !token) throw new OptionError("Give the stack's address and its token.");
  const workflow = flag('batch');
  const batch = workflow && {
    'a batch run succeeds': (await import('../lib/smoke/batch-check.ts')).batchCheck(workflow),
  };
  const client = new Client(url, token);
  for (const [name, check] of Object.entries({ ...CHECKS, ...batch })) {
    try {
      await check(client);
      console.log(`ok      ${name}`);
    } catch (error) {
      const { message, cause } = error as Error;
      console.log(`FAILED  ${name}: ${cause instanceof Error ? cause.message : message}`);
      process.exitCode = 1;
    }
  }
} catch (error) {
  if (!(error instanceof OptionError)) throw error;
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
}

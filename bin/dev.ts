import { SAMPLE_EVENING } from '../lambda/evening/sample.ts';
import type { EveningView } from '../lambda/evening/views/types.ts';
import { startLocalStack } from '../lib/local/stack.ts';

const port = process.env.PORT || '3000';
const { apiUrl, token, services, inboxUrl, tick } = await startLocalStack({
  port: Number(port),
  withMail: true,
  token: process.env.MATCHMAKER_TOKEN || undefined,
  log: (line) => line.startsWith('{"_aws"') || console.error(line),
}).catch((error: NodeJS.ErrnoException) => {
  if (!['EADDRINUSE', 'EACCES', 'ERR_SOCKET_BAD_PORT'].includes(error.code ?? '')) throw error;
  console.error(`Can't listen on port ${port}. Set PORT to a free one.`);
  process.exit(2);
});

const sample = await fetch(`${apiUrl}/evenings`, {
  method: 'POST',
  headers: { authorization: `Bearer ${token}` },
  body: JSON.stringify(SAMPLE_EVENING),
});
const { id, guests } = (await sample.json()) as EveningView;
const bucketUrl = `${services.url}/${services.bucket}`;
console.log(`The AWS stack is running on this machine. It keeps nothing once you stop it with Ctrl+C.

Page:    ${apiUrl}/
Token:   ${token}
Mail:    ${inboxUrl}

Play a sample evening in two tabs:
  as its organiser   ${apiUrl}/#/evenings/${id}
  as ${guests[0].name}, a guest   ${apiUrl}${guests[0].link}

Solve a file through the API:
  curl -H 'Authorization: Bearer ${token}' --data-binary @events/inputs/sample.txt '${apiUrl}/matchings?format=text'

Or through the bucket:
  curl -T events/inputs/sample.txt -H 'Content-Type: application/octet-stream' ${bucketUrl}/incoming/sample.txt
  curl ${bucketUrl}/results/incoming/sample.txt/matching.txt
`);

// The stack looks at deadlines once a minute, which is a long wait when you are trying one.
setInterval(() => tick().catch(console.error), 1_000);

// Exiting on purpose lets the temporary cloud assembly be removed.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());

import { renderUnicodeCompact } from 'uqr';
import { type Addresses, isLoopback } from './addresses.ts';
import type { ServeOptions } from './options.ts';

interface Start {
  readonly isNew?: boolean;
  /** The one secret that is ever printed, and only as it is made. */
  readonly madeToken?: string;
}
export function greeting(
  options: ServeOptions,
  { organiser, guests }: Addresses,
  { isNew, madeToken }: Start = {},
): string {
  const newness = isNew
    ? '\nThat folder is new and empty. If you have evenings already, stop, and give their folder with --data.'
    : '';
  return [
    `Matchmaker is running, until Ctrl+C. Everything is kept in ${options.folder}${newness}`,
    signIn(options, organiser, madeToken),
    phones(options, guests),
    options.smtp
      ? `Letters go from ${options.smtp.from}.`
      : 'There is no mail. To send some, set MATCHMAKER_SMTP and give --mail-from.',
  ].join('\n\n');
}

function signIn({ token }: ServeOptions, address: string, madeToken?: string): string {
  if (madeToken)
    return `Open this link to sign in. Keep it to yourself: it opens everything, and is shown only now.\n  ${address}/#/sign-in/${madeToken}`;
  const how = token
    ? 'Sign in with MATCHMAKER_TOKEN.'
    : 'If you have lost your sign-in link, start again with --new-token.';
  return `Open ${address}/\n${how}`;
}

function phones({ host, port, url }: ServeOptions, address?: string): string {
  const isDirect = !url || (url.startsWith('http:') && !isLoopback(host) && Number(new URL(url).port || 80) === port);
  if (!isDirect)
    return `Guests' links lead to ${url}/, which works only if a proxy there passes requests to ${host} port ${port}.`;
  if (address)
    return [
      `Phones on this network reach it at ${address}/`,
      'Scan this to try one. If that address is wrong, give the right one with --url.',
      renderUnicodeCompact(`${address}/`, { border: 2 }),
      'This is plain HTTP, which others on the network can overhear.',
    ].join('\n');
  return host === '0.0.0.0' || host === '::'
    ? "This machine isn't on a network, so no phone can reach it. Join the wi-fi, and start again."
    : 'Only this machine can reach it. To let phones on the same wi-fi in, start it with --host 0.0.0.0';
}

import { renderUnicodeCompact } from 'uqr';
import type { Addresses } from './addresses.ts';
import type { ServeOptions } from './options.ts';

/** What a start prints. `madeToken` is the one secret that is ever printed, and only as it is made. */
export function greeting(options: ServeOptions, { organiser, guests }: Addresses, madeToken?: string): string {
  return [
    `Matchmaker is running. Everything is kept in ${options.folder}\nCtrl+C stops it.`,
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

function phones({ host }: ServeOptions, address?: string): string {
  if (address?.startsWith('https:')) return `Guests' links lead to ${address}/`;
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

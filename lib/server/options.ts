import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isAddress } from '../../lambda/common/address.ts';
import { OptionError } from '../../lambda/input/options.ts';
import { describeFlags, parseFlags } from '../command/flags.ts';
import type { SmtpSettings } from './smtp-mailer.ts';

const SHORTEST_TOKEN = 16;

const FLAGS = {
  data: { takes: 'DIR', help: 'where everything is kept (default: ~/matchmaker-data)' },
  port: { takes: 'NUMBER', help: 'the port to listen on (default: 8080)' },
  host: {
    takes: 'ADDRESS',
    help: 'where to listen (default: 127.0.0.1, this machine alone); 0.0.0.0 lets phones on the same network in',
  },
  url: { takes: 'URL', help: 'the address that links and QR codes carry, such as https://dates.example.com' },
  'mail-from': { takes: 'ADDRESS', help: "the address that guests' letters come from" },
  'retention-days': { takes: 'NUMBER', help: 'erase files and evenings after this long (default: keep them)' },
  'new-token': { help: 'replace the token, and print a new sign-in link' },
  help: { short: 'h', help: 'show this help' },
};

export const SERVE_HELP = `Usage: matchmaker serve [options]

Runs all of Matchmaker on this machine, until Ctrl+C.

${describeFlags(FLAGS)}

Environment:
  MATCHMAKER_SMTP
      the mail server, as smtp://USER:PASSWORD@HOST:PORT or smtps://…
  MATCHMAKER_TOKEN
      the token to sign in with (default: the first start makes one)`;

export interface ServeOptions {
  readonly folder: string;
  readonly host: string;
  readonly port: number;
  readonly url?: string;
  readonly smtp?: SmtpSettings;
  readonly retentionDays?: number;
  readonly token?: string;
  readonly wantsNewToken: boolean;
}

export function parseServeOptions(args: string[], environment: NodeJS.ProcessEnv): ServeOptions | 'help' {
  const { files, flag } = parseFlags(args, FLAGS);
  if (flag('help')) return 'help';
  if (files.length > 0) throw new OptionError(`serve takes only options, and was given "${files[0]}".`);
  const [url, retention, wantsNewToken] = [flag('url'), flag('retention-days'), flag('new-token') !== undefined];
  return {
    // It is the same wherever the command is run, or a restart elsewhere would find no evening.
    folder: resolve(flag('data') || join(homedir(), 'matchmaker-data')),
    host: flag('host') || '127.0.0.1',
    port: parseWhole('--port', flag('port') ?? '8080', 0, 65_535),
    url: url === undefined ? undefined : parseUrl(url),
    smtp: parseSmtp(environment.MATCHMAKER_SMTP, flag('mail-from')),
    retentionDays: retention === undefined ? undefined : parseWhole('--retention-days', retention, 1, 36_500),
    token: parseToken(environment.MATCHMAKER_TOKEN?.trim(), wantsNewToken),
    wantsNewToken,
  };
}

function parseWhole(name: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new OptionError(`${name} must be a whole number from ${least} to ${most}.`);
}

function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new OptionError('--url must be like https://dates.example.com, with no path.');
}

/** No message quotes the URL, which holds a password. */
function parseSmtp(url: string | undefined, from: string | undefined): SmtpSettings | undefined {
  if (from !== undefined && !isAddress(from)) throw new OptionError('--mail-from must be one email address.');
  if (!url) return undefined;
  const isWellFormed = /^smtps?:\/\/[^/?#]+\/?$/.test(url) && URL.canParse(url) && !/%(?![0-9a-f]{2})/i.test(url);
  if (!isWellFormed)
    throw new OptionError(
      'MATCHMAKER_SMTP must be like smtps://USER:PASSWORD@HOST. In a password, write / as %2F, ? as %3F, # as %23 and % as %25.',
    );
  if (!from)
    throw new OptionError('MATCHMAKER_SMTP is set, so give --mail-from too: the address that letters come from.');
  return { url, from };
}

function parseToken(token: string | undefined, wantsNew: boolean): string | undefined {
  if (!token) return undefined;
  if (wantsNew) throw new OptionError('MATCHMAKER_TOKEN is set, so change that in place of giving --new-token.');
  if (token.length >= SHORTEST_TOKEN && /^[!-~]+$/.test(token)) return token;
  throw new OptionError(`MATCHMAKER_TOKEN must be at least ${SHORTEST_TOKEN} ASCII characters, with no space.`);
}

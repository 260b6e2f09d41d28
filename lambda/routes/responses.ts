import { STATUS_CODES } from 'node:http';
import type { Problem } from '../matching/model.ts';
import type { Reading } from '../matching/reading.ts';
import { type Format, OUTPUTS } from '../output/formats.ts';

export interface Response {
  readonly status: number;
  readonly headers: Headers;
  readonly body: string | Uint8Array;
}

type Headers = Readonly<Record<string, string>>;

/** Ends a request with a problem document. */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  readonly status: number;

  constructor(status: number, detail: string) {
    super(detail);
    this.status = status;
  }
}

export function tooLarge(mostBytes: number): HttpError {
  return new HttpError(413, `The body is too large. The limit is ${mostBytes} bytes.`);
}

export function respond(status: number, contentType: string, body: string, headers: Headers = {}): Response {
  return {
    status,
    headers: {
      'content-type': contentType,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
    body,
  };
}

export function json(status: number, value: unknown, headers?: Headers): Response {
  return respond(status, 'application/json', `${JSON.stringify(value)}\n`, headers);
}

/** A result in one of its formats. */
export function output(status: number, format: Format, body: string): Response {
  const { file, contentType } = OUTPUTS[format];
  return respond(status, contentType, body, {
    'content-disposition': `inline; filename="${file}"`,
    vary: 'Accept',
  });
}

export function noContent(): Response {
  return { status: 204, headers: { 'cache-control': 'no-store' }, body: '' };
}

export function webPage({ source, policy }: { source: string; policy: string }, headers?: Headers): Response {
  return respond(200, 'text/html; charset=utf-8', source, {
    'content-security-policy': policy,
    'referrer-policy': 'no-referrer',
    ...headers,
  });
}

/** An RFC 9457 problem document. */
export function problem(status: number, detail: string, headers?: Headers, more?: object): Response {
  const document = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    detail,
    problems: [{ message: detail }],
    ...more,
  };
  return respond(status, 'application/problem+json', `${JSON.stringify(document)}\n`, headers);
}

export function refusal({ problems, reading }: { problems: readonly Problem[]; reading?: Reading }): Response {
  return problem(422, 'The file was refused.', undefined, { problems, reading });
}

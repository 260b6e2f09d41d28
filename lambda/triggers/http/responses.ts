import { STATUS_CODES } from 'node:http';
import type { APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import type { Problem } from '../../matching/model.ts';
import type { Reading } from '../../matching/reading.ts';
import { type Format, OUTPUTS } from '../../output/formats.ts';

export type Response = APIGatewayProxyStructuredResultV2;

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

export function respond(statusCode: number, contentType: string, body: string, headers: Headers = {}): Response {
  return {
    statusCode,
    headers: {
      'content-type': contentType,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
    body,
  };
}

export function json(statusCode: number, value: unknown, headers?: Headers): Response {
  return respond(statusCode, 'application/json', `${JSON.stringify(value)}\n`, headers);
}

/** A result in one of its formats. */
export function output(statusCode: number, format: Format, body: string): Response {
  const { file, contentType } = OUTPUTS[format];
  return respond(statusCode, contentType, body, {
    'content-disposition': `inline; filename="${file}"`,
    vary: 'Accept',
  });
}

export function noContent(): Response {
  return { statusCode: 204, headers: { 'cache-control': 'no-store' } };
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

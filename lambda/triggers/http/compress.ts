import { gzipSync } from 'node:zlib';
import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import type { Response } from './responses.ts';

/** Less than this fits in a packet or two as it is. */
const LEAST_LENGTH = 4_000;

/** An HTTP API compresses nothing itself, and a venue's signal is slow. */
export function compressed(response: Response, { headers }: APIGatewayProxyEventV2): Response {
  const { body = '' } = response;
  const takesGzip = /\bgzip\b(?! *; *q=0(\.0*)? *(,|$))/i.test(headers['accept-encoding'] ?? '');
  if (body.length < LEAST_LENGTH || !takesGzip) return response;
  const vary = [response.headers?.vary, 'Accept-Encoding'].filter(Boolean).join(', ');
  return {
    ...response,
    headers: { ...response.headers, 'content-encoding': 'gzip', vary },
    body: gzipSync(body).toString('base64'),
    isBase64Encoded: true,
  };
}

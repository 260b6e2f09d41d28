// What API Gateway does on AWS: limits on a body's size and speed, and on the rate of requests.

import type { IncomingMessage } from 'node:http';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { hashOf } from '../../lambda/evening/keys.ts';
import { LIMITS } from '../../lambda/input/limits.ts';
import { HttpError, tooLarge } from '../../lambda/routes/responses.ts';
import type { Route, Who } from '../../lambda/routes/route.ts';

const STALL_MILLISECONDS = 10_000;
/** For a route that reads none, or only a few fields. */
const SMALL_BODY = 100_000;
const WINDOW_SECONDS = 5;
/** In one window. A whole room shares a join key. */
const MOST_REQUESTS = { guest: 100, join: 1_500, other: 300 };

/** It counts by key, since a whole venue shares one address. */
export class RateLimit {
  private readonly counts = new RateLimiterMemory({ points: Number.MAX_SAFE_INTEGER, duration: WINDOW_SECONDS });

  /** Gives the seconds to wait, or 0 to go on. */
  async secondsToWait(key: string, who: Who): Promise<number> {
    const { consumedPoints, msBeforeNext } = await this.counts.consume(hashOf(key));
    const most = MOST_REQUESTS[who === 'guest' || who === 'join' ? who : 'other'];
    return consumedPoints > most ? Math.max(1, Math.ceil(msBeforeNext / 1000)) : 0;
  }
}

/** A body that says it is too large is refused before any of it is read. */
export async function readBody(request: IncomingMessage, { body }: Route): Promise<Buffer<ArrayBuffer>> {
  const mostBytes = body === 'files' ? LIMITS.bytes + SMALL_BODY : (body?.mostBytes ?? SMALL_BODY);
  if (Number(request.headers['content-length']) > mostBytes) throw tooLarge(mostBytes);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stall = setTimeout(() => reject(new HttpError(408, 'The body stopped arriving.')), STALL_MILLISECONDS);
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > mostBytes) return reject(tooLarge(mostBytes));
      chunks.push(chunk);
      stall.refresh();
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('close', () => {
      clearTimeout(stall);
      if (!request.complete) reject(new HttpError(400, 'The body was cut off.'));
    });
  });
}

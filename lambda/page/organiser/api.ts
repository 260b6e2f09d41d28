import type { Problem } from '../../matching/model.ts';
import type { Reading } from '../../matching/reading.ts';
import { recall, remember } from '../storage.ts';

export const TOKEN_KEY = 'matchmaker-token';
const MOST_TRIES = 4;

/** A request failed, for a reason that is fit to show. */
export class ApiError extends Error {
  readonly response?: Response;
  readonly problems: readonly Problem[];
  /** How a refused file was read. */
  readonly reading?: Reading;

  constructor(message: string, response?: Response, problems: readonly Problem[] = [], reading?: Reading) {
    super(message);
    this.response = response;
    this.problems = problems;
    this.reading = reading;
  }
}

/** Calls a route with the token. A body that isn't a file is sent as JSON. */
export async function call(
  method: string,
  path: string,
  body?: Blob | object,
  token = recall(TOKEN_KEY) ?? '',
): Promise<Response> {
  const isFile = body instanceof Blob;
  const request = {
    method,
    headers: {
      authorization: `Bearer ${token}`,
      ...(body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
    },
    body: isFile ? body : JSON.stringify(body),
  };
  for (let tries = 1; ; tries++) {
    const response = await fetch(path, request).catch(() => {
      throw new ApiError("Matchmaker couldn't be reached. Check your connection, and try again.");
    });
    if (response.ok) return response;
    // A throttled request did nothing, and a read is safe to repeat.
    const canRepeat = response.status === 429 || (method === 'GET' && response.status >= 500);
    if (!canRepeat || tries === MOST_TRIES) throw await errorIn(response);
    await pause(300 * 2 ** tries);
  }
}

export async function callForJson<Value>(method: string, path: string, body?: Blob | object): Promise<Value> {
  return (await call(method, path, body)).json();
}

export function queryFor(options: Readonly<Record<string, string | undefined>>): string {
  return String(
    new URLSearchParams(Object.entries(options).flatMap(([name, value]) => (value ? [[name, value]] : []))),
  );
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

async function errorIn(response: Response): Promise<ApiError> {
  const { status, redirected } = response;
  if ([401, 403].includes(status) && !redirected) {
    remember(TOKEN_KEY);
    return new ApiError("That token wasn't accepted. Check it, and try again.", response);
  }
  const { detail, problems, reading } = await response.json().catch(() => ({}));
  const message = detail ?? `Matchmaker couldn't answer (${status}). Try again in a moment.`;
  return new ApiError(message, response, status === 422 ? problems : [], reading);
}

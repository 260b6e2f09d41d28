import { findKey } from '../../common/link-keys.ts';
import type { Problem } from '../../matching/model.ts';
import type { Reading } from '../../matching/reading.ts';
import { randomKey } from '../shared/random-key.ts';
import { recall, remember } from '../storage.ts';
import { CALL_WAITS, CHANGE_WAITS } from './delays.ts';

export const TOKEN_KEY = 'matchmaker-token';
const LONGEST_LOOK = 10_000;
const UNREACHABLE = "Matchmaker couldn't be reached. Check that it is running, and your connection.";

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

/** Calls a route with the token. A body that isn't a file is sent as JSON. Only a read is repeated after a fault. */
export function call(method: string, path: string, body?: Blob | object, token?: string): Promise<Response> {
  return persist(path, requestFor(method, body, token), method === 'GET', CALL_WAITS);
}

/** Makes a change that is safe to repeat, and repeats it after a fault. With one key, it is made only once. */
export function change(method: string, path: string, body?: object, key = randomKey()): Promise<Response> {
  const request = requestFor(method, body);
  request.headers.set('idempotency-key', key);
  return persist(path, request, true, CHANGE_WAITS);
}

/** Calls one of a guest's routes with their own key. Each is safe to repeat. */
export async function callAsGuest<Value>(key: string, method: string, path: string, body?: object): Promise<Value> {
  return (await persist(path, requestFor(method, body, key), true, CHANGE_WAITS)).json();
}

/** Reads once, and gives up soon, since the next poll is seconds away. */
export async function poll<Value>(path: string): Promise<Value> {
  const request = { ...requestFor('GET'), signal: AbortSignal.timeout(LONGEST_LOOK) };
  return (await persist(path, request, false, [])).json();
}

export async function callForJson<Value>(method: string, path: string, body?: Blob | object): Promise<Value> {
  return (await call(method, path, body)).json();
}

/** A helper's link holds the door key, which is used in place of any token and never stored. */
export function doorKeyInAddress(): string | undefined {
  return location.hash.startsWith('#/door/') ? (findKey('door', location.hash) ?? 'door.damaged') : undefined;
}

export function queryFor(options: Readonly<Record<string, string | undefined>>): string {
  return String(
    new URLSearchParams(Object.entries(options).flatMap(([name, value]) => (value ? [[name, value]] : []))),
  );
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

function requestFor(
  method: string,
  body?: Blob | object,
  token = doorKeyInAddress() ?? recall(TOKEN_KEY) ?? '',
): RequestInit & { headers: Headers } {
  const isFile = body instanceof Blob;
  const headers = new Headers({ authorization: `Bearer ${token}` });
  if (body) headers.set('content-type', isFile ? 'application/octet-stream' : 'application/json');
  return { method, headers, body: isFile ? body : JSON.stringify(body) };
}

async function persist(
  path: string,
  request: RequestInit,
  isSafeToRepeat: boolean,
  [wait, ...laterWaits]: readonly number[],
): Promise<Response> {
  const response = await fetch(path, request).catch(() => undefined);
  if (response?.ok) return response;
  // A throttled request did nothing. After any other fault, nobody knows.
  const isFault = !response || response.status >= 500;
  const canRepeat = response?.status === 429 || (isFault && isSafeToRepeat);
  if (!canRepeat || wait === undefined) throw response ? await errorIn(response) : new ApiError(UNREACHABLE);
  await pause(wait);
  return persist(path, request, isSafeToRepeat, laterWaits);
}

async function errorIn(response: Response): Promise<ApiError> {
  const { status, redirected } = response;
  const { detail, problems, reading } = await response.json().catch(() => ({}));
  // The gateway turns a key away with no detail. Our own refusals have one, and are about the request.
  if ([401, 403].includes(status) && !redirected && !detail) {
    if (doorKeyInAddress())
      return new ApiError("This door link doesn't work. Ask the organiser for a new one.", response);
    remember(TOKEN_KEY);
    return new ApiError("That token wasn't accepted. Check it, and try again.", response);
  }
  const message = detail ?? `Matchmaker couldn't answer (${status}). Try again in a moment.`;
  return new ApiError(message, response, status === 422 ? problems : [], reading);
}

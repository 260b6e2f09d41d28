import { gzipSync } from 'node:zlib';
import * as v from 'valibot';
import { InvalidError, KeyError, MissingError, StateError, StorageFullError } from '../common/errors.ts';
import { ownerOf } from '../jobs/callers.ts';
import { isOwnedBy } from '../jobs/ids.ts';
import type { Log, Ports } from '../jobs/ports.ts';
import { RefusalError } from '../matching/refusal.ts';
import { HttpError, problem, type Response, refusal, tooLarge } from './responses.ts';
import { bearerIn, type JsonBody, needsRole, type RawRequest, ROLES, type Route } from './route.ts';

/** Less than this fits in a packet or two as it is. */
const LEAST_TO_COMPRESS = 4_000;

/** Checks the caller and the body, and runs the handler. It never throws. */
export async function dispatch(routes: readonly Route[], raw: RawRequest, ports: Ports): Promise<Response> {
  try {
    const route = routes.find(({ key }) => key === raw.route);
    if (!route) return problem(404, 'There is no such route.');
    checkAccess(route, raw);
    const request = {
      ...raw,
      query: new URLSearchParams(raw.query),
      body: typeof route.body === 'object' ? parseBody(route.body, raw.bytes) : undefined,
      id: raw.params.id ?? '',
      owner: raw.caller ? ownerOf(raw.caller) : '',
      key: bearerIn(raw.headers) ?? '',
    };
    return compress(await route.handle(request, ports), raw.headers['accept-encoding']);
  } catch (error) {
    return problemFor(error, raw.route, ports.log);
  }
}

export function problemFor(error: unknown, route: string, log: Log): Response {
  if (error instanceof HttpError) return problem(error.status, error.message);
  if (error instanceof RefusalError) return refusal(error);
  if (error instanceof InvalidError) return problem(400, error.message);
  if (error instanceof KeyError) return problem(401, error.message, { 'www-authenticate': 'Bearer' });
  if (error instanceof MissingError) return problem(404, error.message);
  if (error instanceof StateError) return problem(409, error.message);
  log.fault('Request failed', error, { route });
  if (error instanceof StorageFullError) return problem(507, error.message);
  return problem(503, 'Something went wrong on our side. Try again in a moment.', { 'retry-after': '5' });
}

/** A role opens its own ids alone. Somebody else's is answered as if unknown. */
function checkAccess({ who }: Route, { caller, params: { id }, headers }: RawRequest): void {
  if (who === 'anyone') return;
  if (!needsRole(who)) {
    if (bearerIn(headers) === undefined) throw new KeyError();
    return;
  }
  if (!caller || ROLES.indexOf(caller.role) < ROLES.indexOf(who)) throw new HttpError(403, "This key can't do that.");
  if (id !== undefined && !isOwnedBy(ownerOf(caller), id)) throw new MissingError('There is nothing with this id.');
}

/** A refusal names the field at fault. */
function parseBody({ schema, mostBytes, isOptional }: JsonBody<unknown>, bytes: Uint8Array): unknown {
  if (bytes.length > mostBytes) throw tooLarge(mostBytes);
  const result = v.safeParse(
    v.pipe(
      v.string(),
      v.parseJson(undefined, "The body isn't valid JSON"),
      v.check((body) => !Array.isArray(body), 'Expected an object'),
      schema,
    ),
    isOptional && bytes.length === 0 ? '{}' : Buffer.from(bytes).toString(),
  );
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  throw new HttpError(400, `${field ? `In ${field}: ` : ''}${causeOf(issue)}.`);
}

function causeOf({ expected, received, message }: v.BaseIssue<unknown>): string {
  if (expected === 'never') return 'There is no such field';
  return received === 'undefined' ? 'This field is needed' : message;
}

/** Neither home compresses anything itself, and a venue's signal is slow. */
function compress(response: Response, acceptEncoding = ''): Response {
  if (response.body.length < LEAST_TO_COMPRESS) return response;
  if (!/\bgzip\b(?! *; *q=0(\.0*)? *(,|$))/i.test(acceptEncoding)) return response;
  const vary = [response.headers.vary, 'Accept-Encoding'].filter(Boolean).join(', ');
  const headers = { ...response.headers, 'content-encoding': 'gzip', vary };
  return { ...response, headers, body: gzipSync(response.body) };
}

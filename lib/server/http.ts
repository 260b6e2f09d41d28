import { createServer, type IncomingMessage, type RequestListener, type Server, STATUS_CODES } from 'node:http';
import { type Caller, identify } from '../../lambda/jobs/callers.ts';
import type { Ports } from '../../lambda/jobs/ports.ts';
import { dispatch, problemFor } from '../../lambda/routes/dispatch.ts';
import { json, problem, type Response } from '../../lambda/routes/responses.ts';
import { bearerIn, needsRole, type RawRequest, type Route } from '../../lambda/routes/route.ts';
import { routerFor } from '../../lambda/routes/router.ts';
import { ROUTES, ROUTES_BY_FUNCTION } from '../../lambda/routes/table.ts';
import { RateLimit, readBody } from './limits.ts';
import type { Threads } from './thread.ts';
import { termsOf, UPLOAD_ROUTE_KEY, uploadRoute } from './uploads.ts';

/** Long enough for a client to read why its body was refused. */
const LINGER_MILLISECONDS = 2_000;
/** Node cuts small buffers from a shared pool, which can't be handed to a thread. */
const LEAST_TO_TRANSFER = 65_536;
const PUBLIC_ROUTES = [...ROUTES_BY_FUNCTION.guests, ...ROUTES_BY_FUNCTION.signUps];

interface App {
  readonly ports: Ports;
  readonly threads: Threads;
  readonly formSecret: string;
  tokenHash(): Promise<string>;
}

export function createHttpServer(): Server {
  return createServer({
    headersTimeout: 10_000,
    requestTimeout: 900_000,
    connectionsCheckingInterval: 1_000,
    // Longer than a proxy keeps a connection, so that it never reuses one that is being closed.
    keepAliveTimeout: 130_000,
  });
}

/** Guests are answered on this thread, and organisers on a worker. */
export function requestListener({ ports, threads, formSecret, tokenHash }: App): RequestListener {
  const findRoute = routerFor([...ROUTES, uploadRoute(formSecret)]);
  const rateLimit = new RateLimit();

  async function answer(request: IncomingMessage): Promise<Response> {
    const [, path, query = ''] = /^([^?]*)(?:\?(.*))?$/.exec(request.url ?? '') ?? [];
    if (path === '/health') return json(200, { status: 'ok' });
    const found = findRoute(request.method ?? '', path);
    if (!found) return problem(404, 'There is no such route.');
    const { route, params } = found;
    try {
      const headers = request.headers as RawRequest['headers'];
      const key = bearerIn(headers);
      const wait = key === undefined ? 0 : await rateLimit.secondsToWait(key, route.who);
      if (wait > 0) return problem(429, 'This key has made too many requests.', { 'retry-after': String(wait) });

      // Who is calling is checked first, so that a stranger can't make the server hold a large body.
      let caller: Caller | undefined;
      if (needsRole(route.who)) {
        caller = key === undefined ? undefined : await identify(ports.store, key, tokenHash);
        if (!caller) return refuseCaller(headers.authorization ? 403 : 401);
      }
      if (route.key === UPLOAD_ROUTE_KEY) termsOf(params.form, formSecret);

      const bytes = await readBody(request, route);
      const raw = { route: route.key, params, query, headers, bytes, origin: originOf(headers), caller };
      if (PUBLIC_ROUTES.includes(route)) return await dispatch(PUBLIC_ROUTES, raw, ports);
      const thread = isAboutFiles(route) ? threads.files : threads.evenings;
      return await thread.call('request', raw, bytes.length >= LEAST_TO_TRANSFER ? [bytes.buffer] : []);
    } catch (error) {
      return problemFor(error, route.key, ports.log);
    }
  }

  return async (request, response) => {
    const { status, headers, body } = await answer(request);
    response.statusCode = status;
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    response.end(body);
    if (!request.complete) setTimeout(() => request.complete || request.destroy(), LINGER_MILLISECONDS).unref();
  };
}

/** As API Gateway does. The page knows a key that isn't accepted by there being no `detail`. */
function refuseCaller(status: 401 | 403): Response {
  return json(status, { message: STATUS_CODES[status] });
}

/** It is only ever told back to the caller, so a forged header misleads nobody else. */
function originOf(headers: RawRequest['headers']): string {
  return `${headers['x-forwarded-proto'] === 'https' ? 'https' : 'http'}://${headers['x-forwarded-host'] ?? headers.host}`;
}

function isAboutFiles({ key, body }: Route): boolean {
  return body === 'files' || / \/(matchings\/|matchings$|uploads)/.test(key);
}

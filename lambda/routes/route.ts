import type * as v from 'valibot';
import type { Caller } from '../jobs/callers.ts';
import type { Ports } from '../jobs/ports.ts';
import type { Replies } from './replies.ts';
import type { Response } from './responses.ts';

/** A request as either home receives it. It is plain data, so that it can be passed to another thread. */
export interface RawRequest {
  /** The key of the route that it matched. */
  readonly route: string;
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly query: string;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly bytes: Uint8Array;
  /** The address that the caller reached, such as `https://dates.example.com`. */
  readonly origin: string;
  /** For a route that needs a role. */
  readonly caller?: Caller;
}

/** A request as a handler is given it: let in, and with its body checked. */
export interface Request<Body = unknown> extends Omit<RawRequest, 'query'> {
  readonly query: URLSearchParams;
  readonly body: Body;
  /** The path's `{id}`, which is the caller's own. */
  readonly id: string;
  /** What the ids of the caller's evenings and files begin with. */
  readonly owner: string;
  /** The key from a guest's link or a join link. */
  readonly key: string;
}

/** Each may do all that those before it may. */
export const ROLES = ['door', 'organiser', 'deployer'] as const;

/** A guest's key and a join key are checked by the job, since it reads the same objects anyway. */
export type Who = 'anyone' | 'guest' | 'join' | (typeof ROLES)[number];

export interface JsonBody<Body> {
  readonly schema: v.GenericSchema<unknown, Body>;
  readonly mostBytes: number;
  /** No body is then the same as `{}`. */
  readonly isOptional?: true;
}

/** By name: a JSON schema, with what the parameter is for. */
export type Parameters = Readonly<
  Record<string, { readonly description: string; readonly [keyword: string]: unknown }>
>;

/** The router, the gateway's routes, the OpenAPI file and the access test are all made from these. */
export interface Route<Body = unknown> {
  /** A method and a path, as API Gateway writes them. */
  readonly key: `${'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;
  readonly who: Who;
  readonly summary: string;
  readonly description?: string;
  readonly query?: Parameters;
  readonly headers?: Parameters;
  readonly body?: JsonBody<Body> | 'files';
  /** By status. Any route may also answer with a problem document. */
  readonly replies: Readonly<Record<number, keyof Replies>>;
  handle(request: Request<Body>, ports: Ports): Promise<Response>;
}

/** It gives the handler the type of its body. */
export function route<Body>(declared: Route<Body>): Route {
  return declared;
}

export function needsRole(who: Who): who is (typeof ROLES)[number] {
  return ROLES.some((role) => role === who);
}

export function bearerIn(headers: RawRequest['headers'] = {}): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

export const IDEMPOTENCY_KEY: Parameters = { 'Idempotency-Key': { description: 'A repeat of a request acts once.' } };

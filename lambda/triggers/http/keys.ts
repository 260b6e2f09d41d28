import * as v from 'valibot';
import { StateError } from '../../common/errors.ts';
import { listOrganisers, makeKey, revokeKey } from '../../jobs/organisers.ts';
import { isSigned } from './caller.ts';
import { name } from './guest-body.ts';
import { jsonBody } from './json-body.ts';
import { idIn } from './path.ts';
import type { Request } from './request.ts';
import { json, noContent, type Response } from './responses.ts';

const LARGEST_BODY = 1_000;
const NOT_AN_ID = "Expected a key's id";

const NEW_KEY = v.strictObject({
  name,
  replaces: v.optional(v.pipe(v.string(NOT_AN_ID), v.regex(/^[0-9a-f]{12}$/, NOT_AN_ID))),
});

/** `POST /keys` */
export async function postKey(request: Request): Promise<Response> {
  if (isSigned(request)) throw new StateError('This stack lets callers in by IAM, so a key would open nothing.');
  const { name, replaces } = jsonBody(request, NEW_KEY, LARGEST_BODY);
  const made = await makeKey(name, replaces);
  return json(201, made, { location: `/keys/${made.id}` });
}

/** `GET /keys` */
export async function getKeys(): Promise<Response> {
  return json(200, { keys: await listOrganisers() });
}

/** `DELETE /keys/{id}` */
export async function deleteKey(request: Request): Promise<Response> {
  await revokeKey(idIn(request));
  return noContent();
}

import * as v from 'valibot';
import { StateError } from '../common/errors.ts';
import { listOrganisers, makeKey, revokeKey } from '../jobs/organisers.ts';
import { described, name } from './fields.ts';
import { json, noContent } from './responses.ts';
import { type Route, route } from './route.ts';

const NOT_AN_ID = "Expected a key's id";

const NEW_KEY = v.strictObject({
  name,
  replaces: described(
    v.optional(v.pipe(v.string(NOT_AN_ID), v.regex(/^[0-9a-f]{12}$/, NOT_AN_ID))),
    'The id of a lost or revoked key, whose events this one takes.',
  ),
});

export const KEY_ROUTES: readonly Route[] = [
  route({
    key: 'POST /keys',
    who: 'deployer',
    summary: 'Makes a key for an organiser.',
    body: { schema: NEW_KEY, mostBytes: 1_000 },
    replies: { 201: 'NewKey' },
    async handle({ body, caller }, { store }) {
      if (caller?.role === 'deployer' && caller.isSigned)
        throw new StateError('This stack lets callers in by IAM, so a key would open nothing.');
      const made = await makeKey(store, body.name, body.replaces);
      return json(201, made, { location: `/keys/${made.id}` });
    },
  }),
  route({
    key: 'GET /keys',
    who: 'deployer',
    summary: 'Lists the organisers who have a key.',
    replies: { 200: 'Keys' },
    handle: async (_, { store }) => json(200, { keys: await listOrganisers(store) }),
  }),
  route({
    key: 'DELETE /keys/{id}',
    who: 'deployer',
    summary: 'Revokes a key, within a minute. Its events stay, and the token reaches them.',
    replies: { 204: 'Nothing' },
    handle: ({ id }, { store }) => revokeKey(store, id).then(noContent),
  }),
];

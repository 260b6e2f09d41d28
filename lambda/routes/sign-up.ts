import { readForm, signUp } from '../jobs/evening/sign-up.ts';
import { guest } from './fields.ts';
import { HttpError, json, webPage } from './responses.ts';
import { IDEMPOTENCY_KEY, type Route, route } from './route.ts';

const LARGEST_BODY = 2_000;
/** The card's secret is made from the key, so it must be hard to guess. */
const SHORTEST_KEY = 16;

export const SIGN_UP_ROUTES: readonly Route[] = [
  route({
    key: 'GET /join',
    who: 'anyone',
    summary: 'The sign-up page.',
    replies: { 200: 'Page' },
    handle: async () => webPage((await import('../page/sign-up-page.ts')).JOIN_PAGE),
  }),
  route({
    key: 'GET /sign-ups',
    who: 'join',
    summary: 'What the sign-up page shows.',
    replies: { 200: 'SignUpForm' },
    handle: async ({ key }, { store }) => json(200, await readForm(store, key)),
  }),
  route({
    key: 'POST /sign-ups',
    who: 'join',
    summary: 'Signs a guest up. It answers alike whether or not that name or contact is already there.',
    description: `It is a 409 once sign-up is closed or the waiting list is full. An \`Idempotency-Key\` must have at least ${SHORTEST_KEY} random characters, since the guest's own key is made from it.`,
    headers: IDEMPOTENCY_KEY,
    body: { schema: guest, mostBytes: LARGEST_BODY },
    replies: { 201: 'SignedUp' },
    async handle({ key, body, headers }, ports) {
      const idempotencyKey = headers['idempotency-key'];
      if (idempotencyKey !== undefined && idempotencyKey.length < SHORTEST_KEY)
        throw new HttpError(400, `In Idempotency-Key: Expected at least ${SHORTEST_KEY} random characters.`);
      return json(201, await signUp(ports, key, body, idempotencyKey));
    },
  }),
];

import * as v from 'valibot';
import { readForm, readPreview, requestLink, signUp } from '../jobs/evening/sign-up.ts';
import { contact, guest } from './fields.ts';
import { HttpError, json, webPage } from './responses.ts';
import { IDEMPOTENCY_KEY, type Route, route } from './route.ts';

const BY_MAIL = { byMail: true };
const LARGEST_BODY = 2_000;
/** The card's secret is made from the key, so it must be hard to guess. */
const SHORTEST_KEY = 16;

export const SIGN_UP_ROUTES: readonly Route[] = [
  route({
    key: 'GET /join',
    who: 'anyone',
    summary: 'The sign-up page.',
    replies: { 200: 'Page' },
    query: {
      e: { description: "The code from `linkToPost`, which puts the evening's name in the page's preview tags." },
    },
    async handle({ query }, { store }) {
      const { signUpPage } = await import('../page/sign-up-page.ts');
      return webPage(signUpPage(await readPreview(store, query.get('e') ?? '')));
    },
  }),
  route({
    key: 'GET /sign-ups',
    who: 'join',
    summary: 'What the sign-up page shows.',
    replies: { 200: 'SignUpForm' },
    handle: async ({ key }, ports) => json(200, await readForm(ports, key)),
  }),
  route({
    key: 'POST /sign-ups',
    who: 'join',
    summary: 'Signs a guest up. It answers alike whether or not that name or contact is already there.',
    description: `It is a 409 once sign-up is closed or the waiting list is full. An \`Idempotency-Key\` must have at least ${SHORTEST_KEY} random characters, since the guest's own key is made from it.`,
    headers: IDEMPOTENCY_KEY,
    body: { schema: guest, mostBytes: LARGEST_BODY },
    replies: { 201: 'SignedUp', 202: 'ByMail' },
    async handle({ key, body, headers }, ports) {
      const idempotencyKey = headers['idempotency-key'];
      if (idempotencyKey !== undefined && idempotencyKey.length < SHORTEST_KEY)
        throw new HttpError(400, `In Idempotency-Key: Expected at least ${SHORTEST_KEY} random characters.`);
      const signedUp = await signUp(ports, key, body, idempotencyKey);
      return signedUp ? json(201, signedUp) : json(202, BY_MAIL);
    },
  }),
  route({
    key: 'POST /sign-ups/link',
    who: 'join',
    summary:
      'Mails a guest their link again, at most once in ten minutes and five times in all. It is a 409 with no mail.',
    body: { schema: v.strictObject({ contact }), mostBytes: LARGEST_BODY },
    replies: { 202: 'ByMail' },
    handle: ({ key, body }, ports) => requestLink(ports, key, body.contact).then(() => json(202, BY_MAIL)),
  }),
];

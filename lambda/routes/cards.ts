import * as v from 'valibot';
import { DECISIONS } from '../evening/cards/scorecard.ts';
import { eraseGuest, readScorecard, saveAnswer, saveContact, takeAnswerBack } from '../jobs/evening/cards.ts';
import { contact, described } from './fields.ts';
import { json, noContent, respond, webPage } from './responses.ts';
import { type Route, route } from './route.ts';

const LARGEST_BODY = 1_000;
const NOT_A_RATING = 'Expected a rating from 1 to 10';
/** The page holds no data, so even a browser with no service worker may keep it for when there is no signal. */
const KEEP_FOR_THE_EVENING = { 'cache-control': 'max-age=21600' };

const ANSWER = v.pipe(
  v.strictObject({
    rating: v.nullish(v.pipe(v.number(NOT_A_RATING), v.minValue(1, NOT_A_RATING), v.maxValue(10, NOT_A_RATING))),
    decision: v.nullish(v.picklist(DECISIONS, 'Expected yes, friend or no')),
  }),
  v.transform(({ rating, decision }) => ({ rating: rating ?? undefined, decision: decision ?? undefined })),
  v.check(
    ({ rating, decision }) => rating !== undefined || decision !== undefined,
    'Expected a rating, a decision or both',
  ),
);
const CHOICE = v.strictObject({
  contact: described(
    v.nullable(contact),
    "Empty text shares nothing, and null shares the organiser's address for them.",
  ),
});

export const CARD_ROUTES: readonly Route[] = [
  route({
    key: 'GET /card',
    who: 'anyone',
    summary: "The guest's page.",
    description: "With `?worker`, it gives the page's service worker, as `text/javascript`.",
    replies: { 200: 'Page' },
    async handle({ query }) {
      const { CARD_PAGE, CARD_WORKER } = await import('../page/card-page.ts');
      if (query.has('worker')) return respond(200, 'text/javascript; charset=utf-8', CARD_WORKER);
      return webPage(CARD_PAGE, KEEP_FOR_THE_EVENING);
    },
  }),
  route({
    key: 'GET /scorecard',
    who: 'guest',
    summary: "A guest's own dates and answers.",
    replies: { 200: 'Scorecard' },
    handle: async ({ key }, { store }) => json(200, await readScorecard(store, key)),
  }),
  route({
    key: 'PATCH /scorecard',
    who: 'guest',
    summary: "Chooses what the guest's matches get, until publishing.",
    body: { schema: CHOICE, mostBytes: LARGEST_BODY },
    replies: { 200: 'Scorecard' },
    handle: async ({ key, body }, { store }) => json(200, await saveContact(store, key, body.contact ?? undefined)),
  }),
  route({
    key: 'PUT /scorecard/{badge}',
    who: 'guest',
    summary: "Replaces a guest's answer about one of their dates, with a rating, a decision or both.",
    description: 'It is a 409 before that round, and once closed.',
    body: { schema: ANSWER, mostBytes: LARGEST_BODY },
    replies: { 200: 'Scorecard' },
    handle: async ({ key, params, body }, { store }) =>
      json(200, await saveAnswer(store, key, Number(params.badge), body)),
  }),
  route({
    key: 'DELETE /scorecard/{badge}',
    who: 'guest',
    summary: 'Takes an answer back, in any state. Any match that it made goes from both cards.',
    replies: { 200: 'Scorecard' },
    handle: async ({ key, params }, { store }) => json(200, await takeAnswerBack(store, key, Number(params.badge))),
  }),
  route({
    key: 'DELETE /scorecard',
    who: 'guest',
    summary: 'Erases the guest, in any state. The card is emptied at once, and the rest follows in the background.',
    replies: { 204: 'Nothing' },
    handle: ({ key }, { store }) => eraseGuest(store, key).then(noContent),
  }),
];

import Negotiator from 'negotiator';
import * as v from 'valibot';
import { mendedPath } from '../common/link-keys.ts';
import { DECISIONS } from '../evening/cards/scorecard.ts';
import {
  eraseGuest,
  readCalendar,
  readScorecard,
  saveAnswer,
  saveChoices,
  takeAnswerBack,
} from '../jobs/evening/cards.ts';
import { chooseLanguage } from '../words/languages.ts';
import { contact, described, flag } from './fields.ts';
import { json, noContent, problem, respond, webPage } from './responses.ts';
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
const CHOICES = v.pipe(
  v.strictObject({
    contact: described(
      v.nullish(contact),
      "What their matches get, until publishing. Empty text shares nothing, and null the organiser's contact for them.",
    ),
    coming: described(flag, 'False gives up their place, and true asks for one again, until round 1.'),
  }),
  v.check((choices) => Object.keys(choices).length > 0, 'Expected contact or coming'),
);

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
    summary: "Saves a guest's own choices.",
    body: { schema: CHOICES, mostBytes: LARGEST_BODY },
    replies: { 200: 'Scorecard' },
    handle: async ({ key, body }, { store }) => json(200, await saveChoices(store, key, body)),
  }),
  route({
    key: 'GET /scorecard/calendar',
    who: 'guest',
    summary: 'The evening, for a calendar. It is a 409 while it has no date.',
    replies: { 200: 'Calendar' },
    handle: async ({ key }, { store }) =>
      respond(200, 'text/calendar; charset=utf-8', await readCalendar(store, key), {
        'content-disposition': 'attachment; filename="evening.ics"',
      }),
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
    summary:
      'Takes an answer back, in any state. Any match that it made goes from this card at once, and from the other within seconds.',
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
  route({
    key: 'GET /{path+}',
    who: 'anyone',
    summary: "Any other address. A guest's link that a chat app has mangled is redirected to what it was.",
    replies: { 302: 'Nothing', 404: 'WrongLink' },
    async handle({ params, headers }) {
      const location = mendedPath(`/${params.path}`);
      if (location) return respond(302, 'text/plain', '', { location });
      const isProgram = headers.authorization !== undefined || /^application\/\S*json/.test(headers.accept ?? '');
      if (isProgram) return problem(404, 'There is no such route.');
      const { wrongLinkPage } = await import('../page/wrong-link-page.ts');
      const language = chooseLanguage(new Negotiator({ headers }).languages());
      return { ...webPage(wrongLinkPage(language)), status: 404 };
    },
  }),
];

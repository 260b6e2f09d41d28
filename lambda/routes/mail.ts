import * as v from 'valibot';
import { readEvening } from '../jobs/evening/changes.ts';
import { eveningMailing } from '../jobs/mail/evening.ts';
import { readFileMailing } from '../jobs/mail/file.ts';
import type { Mailing } from '../jobs/mail/mailing.ts';
import { checkMailIsOn, queueLetters, queueTest, type SendOptions } from '../jobs/mail/queue.ts';
import { readMailView } from '../jobs/mail/view.ts';
import type { Ports, Queue } from '../jobs/ports.ts';
import { LETTER_KINDS, type LetterKind } from '../output/mail/status.ts';
import { LANGUAGES } from '../words/languages.ts';
import { address, described, language } from './fields.ts';
import { json, type Response } from './responses.ts';
import { type Route, route } from './route.ts';

const LARGEST_BODY = 100_000;
const WHAT_BECAME = "What has become of each letter, with previews. It is a 409 where mail isn't set up.";

const choices = {
  again: described(v.optional(v.array(v.string(), 'Expected a list of names')), 'Guests whose letter to repeat.'),
  test: described(v.optional(address), 'Sends a sample to this address, and nothing to guests.'),
};
const FOR_EVENING = v.strictObject({
  kind: v.picklist(LETTER_KINDS, `Expected one of ${LETTER_KINDS.join(', ')}`),
  ...choices,
});
const FOR_FILE = v.strictObject({ replyTo: v.optional(address), language, ...choices });

export const MAIL_ROUTES: readonly Route[] = [
  route({
    key: 'GET /evenings/{id}/mail',
    who: 'organiser',
    summary: WHAT_BECAME,
    replies: { 200: 'Mail' },
    async handle({ id }, ports) {
      checkMailIsOn(ports);
      return json(200, await readMailView(ports.store, eveningMailing(await readEvening(ports, id), ports.site)));
    },
  }),
  route({
    key: 'POST /evenings/{id}/mail',
    who: 'organiser',
    summary: "Queues one kind of letter for each guest who is due it and hasn't had it.",
    body: { schema: FOR_EVENING, mostBytes: LARGEST_BODY },
    replies: { 202: 'Mail' },
    async handle({ id, body: { kind, ...options } }, ports) {
      checkMailIsOn(ports);
      return send(ports, eveningMailing(await readEvening(ports, id), ports.site), kind, options);
    },
  }),
  route({
    key: 'GET /matchings/{id}/mail',
    who: 'organiser',
    summary: WHAT_BECAME,
    query: { language: { description: "The previews' language.", enum: LANGUAGES } },
    replies: { 200: 'Mail' },
    async handle({ id, query }, ports) {
      checkMailIsOn(ports);
      const language = LANGUAGES.find((own) => own === query.get('language'));
      return json(200, await readMailView(ports.store, await readFileMailing(ports, id, { language })));
    },
  }),
  route({
    key: 'POST /matchings/{id}/mail',
    who: 'organiser',
    summary: 'Queues each guest of a file their own matches. It is a 409 while a question is open.',
    body: { schema: FOR_FILE, mostBytes: LARGEST_BODY, isOptional: true },
    replies: { 202: 'Mail' },
    async handle({ id, body }, ports) {
      checkMailIsOn(ports);
      return send(ports, await readFileMailing(ports, id, body), 'results', body);
    },
  }),
];

async function send(
  ports: Ports & { queue: Queue },
  mailing: Mailing,
  kind: LetterKind,
  { test, again, ...sender }: SendOptions & { test?: string },
): Promise<Response> {
  if (test) await queueTest(ports.queue, mailing, kind, test, sender);
  else await queueLetters(ports, mailing, kind, { again, ...sender });
  return json(202, await readMailView(ports.store, mailing));
}

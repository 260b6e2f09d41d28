import * as v from 'valibot';
import { readEvening } from '../../jobs/evening/host.ts';
import { eveningMailing } from '../../jobs/mail/evening.ts';
import { readFileMailing } from '../../jobs/mail/file.ts';
import type { Mailing } from '../../jobs/mail/mailing.ts';
import { mailViewOf, type Posting, post, postTest } from '../../jobs/mail/post.ts';
import { checkMailIsOn } from '../../jobs/mail/queue.ts';
import { LETTER_KINDS, type LetterKind } from '../../output/mail/status.ts';
import { LANGUAGES } from '../../words/languages.ts';
import { address, jsonBody, language } from './json-body.ts';
import { idIn } from './path.ts';
import { queryOf, type Request } from './request.ts';
import { json, type Response } from './responses.ts';

const LARGEST_BODY = 100_000;

const choices = { again: v.optional(v.array(v.string(), 'Expected a list of names')), test: v.optional(address) };
const FOR_EVENING = v.strictObject({
  kind: v.picklist(LETTER_KINDS, 'Expected invitation, reminder or results'),
  ...choices,
});
const FOR_FILE = v.strictObject({ replyTo: v.optional(address), language, ...choices });

/** `GET /evenings/{id}/mail` */
export async function getEveningMail(request: Request): Promise<Response> {
  checkMailIsOn();
  return json(200, await mailViewOf(eveningMailing(await readEvening(idIn(request)))));
}

/** `POST /evenings/{id}/mail` */
export async function postEveningMail(request: Request): Promise<Response> {
  checkMailIsOn();
  const { kind, ...posting } = jsonBody(request, FOR_EVENING, LARGEST_BODY);
  return send(eveningMailing(await readEvening(idIn(request))), kind, posting);
}

/** `GET /matchings/{id}/mail` */
export async function getFileMail(request: Request): Promise<Response> {
  checkMailIsOn();
  const asked = LANGUAGES.find((own) => own === queryOf(request).get('language'));
  return json(200, await mailViewOf(await readFileMailing(idIn(request), { language: asked })));
}

/** `POST /matchings/{id}/mail` */
export async function postFileMail(request: Request): Promise<Response> {
  checkMailIsOn();
  const posting = request.body ? jsonBody(request, FOR_FILE, LARGEST_BODY) : {};
  return send(await readFileMailing(idIn(request), posting), 'results', posting);
}

async function send(
  mailing: Mailing,
  kind: LetterKind,
  { test, again, ...sender }: Posting & { test?: string },
): Promise<Response> {
  await (test ? postTest(mailing, kind, test, sender) : post(mailing, kind, { again, ...sender }));
  return json(202, await mailViewOf(mailing));
}

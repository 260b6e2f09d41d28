import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import * as v from 'valibot';
import { DECISIONS } from '../../evening/scorecard.ts';
import { eraseGuest, readScorecard, saveAnswer, saveContact, takeAnswerBack } from '../../jobs/evening/guest.ts';
import { bearerOf } from './bearer.ts';
import { contact, jsonBody } from './json-body.ts';
import { json, noContent, type Response } from './responses.ts';

type Request = APIGatewayProxyEventV2;

const LARGEST_BODY = 1_000;
const NOT_A_RATING = 'Expected a rating from 1 to 10';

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
const CHOICE = v.strictObject({ contact: v.nullable(contact) });

/** `GET /scorecard` */
export async function getScorecard(request: Request): Promise<Response> {
  return json(200, await readScorecard(bearerOf(request)));
}

/** `PATCH /scorecard` */
export async function patchScorecard(request: Request): Promise<Response> {
  const key = bearerOf(request);
  return json(200, await saveContact(key, jsonBody(request, CHOICE, LARGEST_BODY).contact ?? undefined));
}

/** `DELETE /scorecard` */
export async function deleteScorecard(request: Request): Promise<Response> {
  await eraseGuest(bearerOf(request));
  return noContent();
}

/** `PUT /scorecard/{badge}` */
export async function putAnswer(request: Request): Promise<Response> {
  return json(200, await saveAnswer(bearerOf(request), badgeIn(request), jsonBody(request, ANSWER, LARGEST_BODY)));
}

/** `DELETE /scorecard/{badge}` */
export async function deleteAnswer(request: Request): Promise<Response> {
  return json(200, await takeAnswerBack(bearerOf(request), badgeIn(request)));
}

function badgeIn({ pathParameters }: Request): number {
  return Number(pathParameters?.badge);
}

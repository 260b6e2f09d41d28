import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import * as v from 'valibot';
import { DECISIONS, type Scorecard } from '../../evening/scorecard.ts';
import { KeyError, readScorecard, saveAnswer } from '../../jobs/evening/answer.ts';
import { jsonBody } from './json-body.ts';
import { json, problem, type Response } from './responses.ts';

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

/** `GET /scorecard` */
export function getScorecard(request: APIGatewayProxyEventV2): Promise<Response> {
  return withKey(request, readScorecard);
}

/** `PUT /scorecard/{badge}` */
export function putAnswer(request: APIGatewayProxyEventV2): Promise<Response> {
  return withKey(request, (key) =>
    saveAnswer(key, Number(request.pathParameters?.badge), jsonBody(request, ANSWER, LARGEST_BODY)),
  );
}

async function withKey(
  { headers }: APIGatewayProxyEventV2,
  use: (key: string) => Promise<Scorecard>,
): Promise<Response> {
  try {
    const [, key] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
    if (key === undefined) throw new KeyError();
    return json(200, await use(key));
  } catch (error) {
    if (error instanceof KeyError) return problem(401, error.message, { 'www-authenticate': 'Bearer' });
    throw error;
  }
}

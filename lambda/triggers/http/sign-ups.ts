import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { readForm, signUp } from '../../jobs/evening/sign-up.ts';
import { bearerOf } from './bearer.ts';
import { guest } from './guest-body.ts';
import { jsonBody } from './json-body.ts';
import { HttpError, json, type Response } from './responses.ts';

const LARGEST_BODY = 2_000;
/** The card's secret is made from the key, so it must be hard to guess. */
const SHORTEST_KEY = 16;

/** `GET /sign-ups` */
export async function getSignUpForm(request: APIGatewayProxyEventV2): Promise<Response> {
  return json(200, await readForm(bearerOf(request)));
}

/** `POST /sign-ups` */
export async function postSignUp(request: APIGatewayProxyEventV2): Promise<Response> {
  const joinKey = bearerOf(request);
  const key = request.headers['idempotency-key'];
  if (key !== undefined && key.length < SHORTEST_KEY)
    throw new HttpError(400, `In Idempotency-Key: Expected at least ${SHORTEST_KEY} random characters.`);
  return json(201, await signUp(joinKey, jsonBody(request, guest, LARGEST_BODY), key));
}

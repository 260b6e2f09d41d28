import type { APIGatewayProxyEventV2, Context } from 'aws-lambda';
import { logger } from './jobs/telemetry.ts';
import { JOIN_PAGE } from './page/join-page.ts';
import { dispatch, type Route } from './triggers/http/dispatch.ts';
import { type Response, webPage } from './triggers/http/responses.ts';
import { getSignUpForm, postSignUp } from './triggers/http/sign-ups.ts';

const ROUTES = new Map<string, Route>([
  ['GET /join', async () => webPage(JOIN_PAGE)],
  ['GET /sign-ups', getSignUpForm],
  ['POST /sign-ups', postSignUp],
]);

/** The sign-up function's entry point. A join link is public, so this can read nothing that names a guest. */
export function handler(request: APIGatewayProxyEventV2, context: Context): Promise<Response> {
  logger.addContext(context);
  return dispatch(ROUTES, request);
}

import type { APIGatewayProxyEventV2, Context } from 'aws-lambda';
import { logger } from './jobs/telemetry.ts';
import { CARD_PAGE } from './page/card-page.ts';
import { dispatch, type Route } from './triggers/http/dispatch.ts';
import { type Response, webPage } from './triggers/http/responses.ts';
import { getScorecard, putAnswer } from './triggers/http/scorecard.ts';

const ROUTES = new Map<string, Route>([
  ['GET /card', async () => webPage(CARD_PAGE)],
  ['GET /scorecard', getScorecard],
  ['PUT /scorecard/{badge}', putAnswer],
]);

/** The guests' function's entry point. Anyone can call it, so it is small, and can reach nothing but cards. */
export function handler(request: APIGatewayProxyEventV2, context: Context): Promise<Response> {
  logger.addContext(context);
  return dispatch(ROUTES, request);
}

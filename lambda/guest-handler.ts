import type { APIGatewayProxyEventV2, Context } from 'aws-lambda';
import { logger } from './jobs/telemetry.ts';
import { CARD_PAGE, CARD_WORKER } from './page/card-page.ts';
import { dispatch, type Route } from './triggers/http/dispatch.ts';
import { type Response, respond, webPage } from './triggers/http/responses.ts';
import { deleteAnswer, deleteScorecard, getScorecard, patchScorecard, putAnswer } from './triggers/http/scorecard.ts';

/** The page holds no data, so even a browser with no service worker may keep it for when there is no signal. */
const KEEP_FOR_THE_EVENING = { 'cache-control': 'max-age=21600' };

const ROUTES = new Map<string, Route>([
  ['GET /card', getCard],
  ['GET /scorecard', getScorecard],
  ['PATCH /scorecard', patchScorecard],
  ['DELETE /scorecard', deleteScorecard],
  ['PUT /scorecard/{badge}', putAnswer],
  ['DELETE /scorecard/{badge}', deleteAnswer],
]);

/** The guests' function's entry point. Anyone can call it, so it is small, and can read nothing but cards and boards. */
export function handler(request: APIGatewayProxyEventV2, context: Context): Promise<Response> {
  logger.addContext(context);
  return dispatch(ROUTES, request);
}

/** `GET /card`, and with `?worker` the script that keeps the page on the phone. */
async function getCard({ rawQueryString }: APIGatewayProxyEventV2): Promise<Response> {
  if (rawQueryString === 'worker') return respond(200, 'text/javascript; charset=utf-8', CARD_WORKER);
  return webPage(CARD_PAGE, KEEP_FOR_THE_EVENING);
}

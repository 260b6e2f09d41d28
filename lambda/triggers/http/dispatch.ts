import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { InvalidError, KeyError, MissingError, StateError } from '../../common/errors.ts';
import { reportFault } from '../../jobs/telemetry.ts';
import { RefusalError } from '../../matching/refusal.ts';
import { compressed } from './compress.ts';
import { HttpError, problem, type Response, refusal } from './responses.ts';

export type Route = (request: APIGatewayProxyEventV2) => Promise<Response>;

/** Runs the route that API Gateway has matched, and turns each kind of error into its problem document. */
export async function dispatch(routes: ReadonlyMap<string, Route>, request: APIGatewayProxyEventV2): Promise<Response> {
  try {
    const route = routes.get(request.routeKey);
    return route ? compressed(await route(request), request) : problem(404, 'There is no such route.');
  } catch (error) {
    if (error instanceof HttpError) return problem(error.status, error.message);
    if (error instanceof RefusalError) return refusal(error);
    if (error instanceof InvalidError) return problem(400, error.message);
    if (error instanceof KeyError) return problem(401, error.message, { 'www-authenticate': 'Bearer' });
    if (error instanceof MissingError) return problem(404, error.message);
    if (error instanceof StateError) return problem(409, error.message);
    reportFault('Request failed', error, { route: request.routeKey });
    return problem(503, 'Something went wrong on our side. Try again in a moment.', { 'retry-after': '5' });
  }
}

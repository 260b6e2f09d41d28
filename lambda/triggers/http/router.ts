import { OptionError } from '../../input/options.ts';
import { logger } from '../../jobs/telemetry.ts';
import { createMatching, getMatching } from './matchings.ts';
import type { Request } from './request.ts';
import { HttpError, problem, type Response } from './responses.ts';

/** API Gateway has matched the route already. The imports keep presigning and the page out of a cold start. */
const ROUTES = new Map<string, (request: Request) => Promise<Response>>([
  ['POST /matchings', createMatching],
  ['GET /matchings/{id}', getMatching],
  ['POST /uploads', async (request) => (await import('./uploads.ts')).createUpload(request)],
  ['GET /', async () => (await import('./page.ts')).getPage()],
]);

export async function onRequest(request: Request): Promise<Response> {
  try {
    return (await ROUTES.get(request.routeKey)?.(request)) ?? problem(404, 'There is no such route.');
  } catch (error) {
    if (error instanceof HttpError) return problem(error.status, error.message);
    if (error instanceof OptionError) return problem(400, error.message);
    logger.error('Request failed', { route: request.routeKey, error });
    return problem(503, 'Something went wrong on our side. Try again in a moment.', undefined, { 'retry-after': '5' });
  }
}

import { dispatch, type Route } from './dispatch.ts';
import {
  changeMatching,
  createMatching,
  deleteMatching,
  getMatching,
  getOutcomes,
  getStatus,
  listMatchings,
} from './matchings.ts';
import type { Request } from './request.ts';
import type { Response } from './responses.ts';

// The imports keep presigning, the page and evenings out of a cold start.
const page: Route = async (request) => (await import('./page.ts')).getPage(request);
const evenings =
  (name: keyof typeof import('./evenings.ts')): Route =>
  async (request) =>
    (await import('./evenings.ts'))[name](request);

const ROUTES = new Map<string, Route>([
  ['GET /', page],
  ['HEAD /', page],
  ['POST /matchings', createMatching],
  ['GET /matchings', listMatchings],
  ['GET /matchings/{id}', getMatching],
  ['GET /matchings/{id}/status', getStatus],
  ['GET /matchings/{id}/outcomes', getOutcomes],
  ['PATCH /matchings/{id}', changeMatching],
  ['DELETE /matchings/{id}', deleteMatching],
  ['POST /uploads', async (request) => (await import('./uploads.ts')).createUpload(request)],
  ['POST /guest-lists', async (request) => (await import('./guest-lists.ts')).postGuestList(request)],
  ['POST /evenings', evenings('postEvening')],
  ['GET /evenings', evenings('getEvenings')],
  ['GET /evenings/{id}', evenings('getEvening')],
  ['PATCH /evenings/{id}', evenings('patchEvening')],
  ['DELETE /evenings/{id}', evenings('deleteEvening')],
  ['POST /evenings/{id}/close', evenings('postClose')],
  ['POST /evenings/{id}/publish', evenings('postPublish')],
]);

export function onRequest(request: Request): Promise<Response> {
  return dispatch(ROUTES, request);
}

import { isEveningMatching } from '../../jobs/ids.ts';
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
import { idIn } from './path.ts';
import type { Request } from './request.ts';
import type { Response } from './responses.ts';

// The imports keep presigning, the page and evenings out of a cold start.
const page: Route = async (request) => (await import('./page.ts')).getPage(request);
const evenings =
  (name: keyof typeof import('./evenings.ts')): Route =>
  async (request) =>
    (await import('./evenings.ts'))[name](request);
/** A matching comes from a file, or from closing an evening. */
const ofEither =
  (name: keyof typeof import('./evening-matchings.ts'), ofFile: Route): Route =>
  async (request) =>
    (isEveningMatching(idIn(request)) ? (await import('./evening-matchings.ts'))[name] : ofFile)(request);

const ROUTES = new Map<string, Route>([
  ['GET /', page],
  ['HEAD /', page],
  ['POST /matchings', createMatching],
  ['GET /matchings', listMatchings],
  ['GET /matchings/{id}', ofEither('getMatching', getMatching)],
  ['GET /matchings/{id}/status', ofEither('getStatus', getStatus)],
  ['GET /matchings/{id}/outcomes', ofEither('getOutcomes', getOutcomes)],
  ['PATCH /matchings/{id}', changeMatching],
  ['DELETE /matchings/{id}', ofEither('deleteMatching', deleteMatching)],
  ['POST /uploads', async (request) => (await import('./uploads.ts')).createUpload(request)],
  ['POST /guest-lists', async (request) => (await import('./guest-lists.ts')).postGuestList(request)],
  ['POST /evenings', evenings('postEvening')],
  ['GET /evenings', evenings('getEvenings')],
  ['GET /evenings/{id}', evenings('getEvening')],
  ['GET /evenings/{id}/progress', evenings('getProgress')],
  ['PATCH /evenings/{id}', evenings('patchEvening')],
  ['DELETE /evenings/{id}', evenings('eraseEvening')],
  ['POST /evenings/{id}/preview', evenings('postPreview')],
  ['POST /evenings/{id}/close', evenings('postClose')],
  ['POST /evenings/{id}/publish', evenings('postPublish')],
]);

export function onRequest(request: Request): Promise<Response> {
  return dispatch(ROUTES, request);
}

import { isEveningMatching } from '../../jobs/ids.ts';
import { from } from './access.ts';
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

/** Keeps presigning, the page and evenings out of a cold start. */
function lazy<Name extends string>(load: () => Promise<Record<NoInfer<Name>, Route>>, name: Name): Route {
  return async (request) => (await load())[name](request);
}

const page = lazy(() => import('./page.ts'), 'getPage');
const evenings = () => import('./evenings.ts');
const mail = () => import('./mail.ts');
const keys = () => import('./keys.ts');

/** A matching comes from a file, or from closing an evening. */
const ofEither =
  (name: keyof typeof import('./evening-matchings.ts'), ofFile: Route): Route =>
  async (request) =>
    (isEveningMatching(idIn(request)) ? (await import('./evening-matchings.ts'))[name] : ofFile)(request);

const ROUTES = new Map<string, Route>([
  ['GET /', page],
  ['HEAD /', page],
  ['POST /matchings', from('organiser', createMatching)],
  ['GET /matchings', from('organiser', listMatchings)],
  ['GET /matchings/{id}', from('organiser', ofEither('getMatching', getMatching))],
  ['GET /matchings/{id}/status', from('organiser', ofEither('getStatus', getStatus))],
  ['GET /matchings/{id}/outcomes', from('organiser', ofEither('getOutcomes', getOutcomes))],
  ['PATCH /matchings/{id}', from('organiser', changeMatching)],
  ['DELETE /matchings/{id}', from('organiser', ofEither('deleteMatching', deleteMatching))],
  [
    'POST /uploads',
    from(
      'organiser',
      lazy(() => import('./uploads.ts'), 'createUpload'),
    ),
  ],
  [
    'POST /guest-lists',
    from(
      'organiser',
      lazy(() => import('./guest-lists.ts'), 'postGuestList'),
    ),
  ],
  ['POST /evenings', from('organiser', lazy(evenings, 'postEvening'))],
  ['GET /evenings', from('organiser', lazy(evenings, 'getEvenings'))],
  ['GET /evenings/{id}', from('door', lazy(evenings, 'getEvening'))],
  ['GET /evenings/{id}/progress', from('door', lazy(evenings, 'getProgress'))],
  ['PATCH /evenings/{id}', from('door', lazy(evenings, 'patchEvening'))],
  ['DELETE /evenings/{id}', from('organiser', lazy(evenings, 'eraseEvening'))],
  ['POST /evenings/{id}/preview', from('organiser', lazy(evenings, 'postPreview'))],
  ['POST /evenings/{id}/close', from('organiser', lazy(evenings, 'postClose'))],
  ['POST /evenings/{id}/publish', from('organiser', lazy(evenings, 'postPublish'))],
  ['GET /evenings/{id}/mail', from('organiser', lazy(mail, 'getEveningMail'))],
  ['POST /evenings/{id}/mail', from('organiser', lazy(mail, 'postEveningMail'))],
  ['GET /matchings/{id}/mail', from('organiser', lazy(mail, 'getFileMail'))],
  ['POST /matchings/{id}/mail', from('organiser', lazy(mail, 'postFileMail'))],
  ['POST /keys', from('deployer', lazy(keys, 'postKey'))],
  ['GET /keys', from('deployer', lazy(keys, 'getKeys'))],
  ['DELETE /keys/{id}', from('deployer', lazy(keys, 'deleteKey'))],
]);

export function onRequest(request: Request): Promise<Response> {
  return dispatch(ROUTES, request);
}

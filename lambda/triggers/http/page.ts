import { linkOrigin } from '../../jobs/links.ts';
import { organiserPage } from '../../page/organiser-page.ts';
import type { Request } from './request.ts';
import { type Response, webPage } from './responses.ts';

/** `GET /` and `HEAD /` */
export async function getPage({ routeKey }: Request): Promise<Response> {
  const response = webPage(organiserPage(await linkOrigin()));
  return routeKey.startsWith('HEAD') ? { ...response, body: '' } : response;
}

// The routes of a matching, where closing an evening made it.

import { describeMatching, eraseMatching, tryOtherChoices, writeMatching } from '../../jobs/evening/matching.ts';
import { idIn } from './path.ts';
import { formatOf, queryOf, type Request } from './request.ts';
import { json, noContent, output, type Response } from './responses.ts';

/** `GET /matchings/{id}` */
export async function getMatching(request: Request): Promise<Response> {
  const format = formatOf(request, queryOf(request));
  return output(200, format, await writeMatching(idIn(request), format));
}

/** `GET /matchings/{id}/status` */
export async function getStatus(request: Request): Promise<Response> {
  return json(200, await describeMatching(idIn(request)));
}

/** `GET /matchings/{id}/outcomes` */
export async function getOutcomes(request: Request): Promise<Response> {
  return json(200, await tryOtherChoices(idIn(request)));
}

/** `DELETE /matchings/{id}` */
export async function deleteMatching(request: Request): Promise<Response> {
  await eraseMatching(idIn(request));
  return noContent();
}

import { bringUpToDate } from '../../jobs/bring-up-to-date.ts';
import { getText, head, put } from '../../jobs/bucket.ts';
import { changeOptions } from '../../jobs/change-options.ts';
import { erase } from '../../jobs/erase.ts';
import { inputKeyOf, newId, unknownId } from '../../jobs/ids.ts';
import { resultKey } from '../../jobs/keys.ts';
import { describeInput, listInputs } from '../../jobs/listing.ts';
import { toMetadata } from '../../jobs/metadata.ts';
import { type Status, standingOf } from '../../jobs/status.ts';
import { isTicketOpen } from '../../jobs/tickets.ts';
import { tryChoices } from '../../jobs/try-choices.ts';
import { type Format, OUTPUTS } from '../../output/formats.ts';
import { write } from '../../output/write.ts';
import { ownerOf } from './caller.ts';
import { idIn } from './path.ts';
import { formatOf, optionsIn, queryOf, type Request, submissionOf } from './request.ts';
import { HttpError, json, noContent, output, type Response, refusal, respond } from './responses.ts';

/** A Lambda response holds 6 MB, and escaping a body for it can double its size. */
const LARGEST_BODY = 2_500_000;
const [USUAL_PAGE, LARGEST_PAGE] = [20, 100];

/** `POST /matchings` */
export async function createMatching(request: Request): Promise<Response> {
  const { file, fields } = await submissionOf(request);
  const format = formatOf(request, fields);
  const id = newId('r', ownerOf(request));
  const key = inputKeyOf(id);
  // The options go with the stored input, so that whichever trigger solves it gets the same result.
  await put(key, file, 'application/octet-stream', toMetadata(optionsIn(fields), fields.get('filename') ?? undefined));
  const { status } = await bringUpToDate(key);
  const response = await present(key, status, format, 201);
  const location = `/matchings/${id}`;
  return { ...response, headers: { location, link: `<${location}>; rel="canonical"`, ...response.headers } };
}

/** `GET /matchings` */
export async function listMatchings(request: Request): Promise<Response> {
  const query = queryOf(request);
  const limit = Number(query.get('limit') ?? USUAL_PAGE);
  if (!Number.isInteger(limit) || limit < 1 || limit > LARGEST_PAGE)
    throw new HttpError(400, `The limit must be from 1 to ${LARGEST_PAGE}.`);
  const cursor = query.get('cursor') ?? undefined;
  if (cursor !== undefined && !/^\d+-\w+$/.test(cursor))
    throw new HttpError(400, 'The cursor must be the "next" of an earlier page.');
  return json(200, await listInputs(ownerOf(request), limit, cursor));
}

/** `GET /matchings/{id}` */
export async function getMatching(request: Request): Promise<Response> {
  const id = idIn(request);
  const key = inputKeyOf(id);
  const format = formatOf(request, queryOf(request));
  const { state, status } = await standingOf(key);
  return state === 'stale' || (state === 'deleted' && !status && (await isTicketOpen(id)))
    ? json(202, { id, state: 'pending' }, { 'retry-after': '1' })
    : present(key, status, format, 200);
}

/** `GET /matchings/{id}/status` */
export async function getStatus(request: Request): Promise<Response> {
  const described = await describeInput(idIn(request));
  if (!described) throw unknownId();
  return json(200, described);
}

/** `GET /matchings/{id}/outcomes` */
export async function getOutcomes(request: Request): Promise<Response> {
  return json(200, await tryChoices(idIn(request)));
}

/** `PATCH /matchings/{id}` */
export async function changeMatching(request: Request): Promise<Response> {
  await changeOptions(idIn(request), optionsIn(queryOf(request)));
  return getStatus(request);
}

/** `DELETE /matchings/{id}` */
export async function deleteMatching(request: Request): Promise<Response> {
  await erase(inputKeyOf(idIn(request)));
  return noContent();
}

async function present(key: string, status: Status | undefined, format: Format, statusCode: number): Promise<Response> {
  if (!status) throw unknownId();
  if (status.state === 'refused') return refusal(status);
  const { file } = OUTPUTS[format];
  const outputKey = resultKey(key, file);
  if (((await head(outputKey))?.ContentLength ?? 0) > LARGEST_BODY) {
    const { downloadLink } = await import('../../jobs/links.ts');
    return respond(303, 'text/plain', '', { location: await downloadLink(outputKey) });
  }
  const body = file in status.outputs ? await getText(outputKey) : await writtenFromJson(key, format);
  if (body === undefined) throw unknownId();
  return output(statusCode, format, body);
}

/** A result that was stored before a format existed gives it all the same, from the couples that it has. */
async function writtenFromJson(key: string, format: Format): Promise<string | undefined> {
  const stored = await getText(resultKey(key, OUTPUTS.json.file));
  return stored && write(JSON.parse(stored), format);
}

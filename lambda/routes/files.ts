// A matching comes from a file, or from closing an evening. Its id says which.

import { GUEST_ROLES } from '../input/guest-list/model.ts';
import { LIMITS } from '../input/limits.ts';
import { gatherOptions, parseColumns, parseOptions } from '../input/options.ts';
import { erase } from '../jobs/erase.ts';
import { describeMatching, eraseMatching, tryOtherChoices, writeMatching } from '../jobs/evening/matching.ts';
import { describeInput, listInputs } from '../jobs/files/list.ts';
import { toMetadata } from '../jobs/files/metadata.ts';
import { changeOptions, tryOptions } from '../jobs/files/options.ts';
import { bringUpToDate } from '../jobs/files/solve.ts';
import { readInputState, type Status } from '../jobs/files/status.ts';
import { isUploadExpected, recordUploadForm, UPLOAD_SECONDS } from '../jobs/files/upload-forms.ts';
import { inputKeyOf, isEveningMatching, newId, unknownId } from '../jobs/ids.ts';
import { getJson, getText } from '../jobs/json.ts';
import { resultKey } from '../jobs/layout.ts';
import type { Metadata, Ports, Store } from '../jobs/ports.ts';
import type { Result } from '../matching/result.ts';
import { FORMATS, type Format, OUTPUTS } from '../output/formats.ts';
import { write } from '../output/write.ts';
import { MOST_GUESTS } from '../rounds/model.ts';
import { formatOf, optionParameters, optionsIn, submissionOf } from './file-requests.ts';
import { HttpError, json, noContent, output, type Response, refusal, respond } from './responses.ts';
import { type Parameters, type Route, route } from './route.ts';

const [USUAL_PAGE, LARGEST_PAGE] = [20, 100];

const FORMAT: Parameters = {
  format: { description: 'Without it, `Accept` chooses among JSON, text, CSV and HTML.', enum: FORMATS },
};
const FILE_OPTIONS: Parameters = { ...optionParameters(), filename: { description: 'A name to list the file under.' } };

export const FILE_ROUTES: readonly Route[] = [
  route({
    key: 'POST /matchings',
    who: 'organiser',
    summary: 'Stores a file, solves it, and answers with the result.',
    query: { ...FILE_OPTIONS, ...FORMAT },
    body: 'files',
    replies: { 201: 'Result', 303: 'LargeResult', 422: 'Refusal' },
    async handle(request, ports) {
      const { file, fields } = await submissionOf(request);
      const format = formatOf(request, fields);
      const id = newId('r', request.owner);
      const key = inputKeyOf(id);
      await ports.store.put(key, { body: file, type: 'application/octet-stream', metadata: metadataFrom(fields) });
      const { status } = await bringUpToDate(ports, key);
      const response = await showResult(ports, key, status, format, 201);
      const location = `/matchings/${id}`;
      return { ...response, headers: { location, link: `<${location}>; rel="canonical"`, ...response.headers } };
    },
  }),
  route({
    key: 'GET /matchings',
    who: 'organiser',
    summary: 'Lists the files that came through the API, and closed evenings, newest first.',
    query: {
      limit: { description: 'How many.', type: 'integer', minimum: 1, maximum: LARGEST_PAGE, default: USUAL_PAGE },
      cursor: { description: 'The `next` of the page before.' },
    },
    replies: { 200: 'Listing' },
    async handle({ query, owner }, ports) {
      const limit = Number(query.get('limit') ?? USUAL_PAGE);
      if (!Number.isInteger(limit) || limit < 1 || limit > LARGEST_PAGE)
        throw new HttpError(400, `The limit must be from 1 to ${LARGEST_PAGE}.`);
      const cursor = query.get('cursor') ?? undefined;
      if (cursor !== undefined && !/^\d+-\w+$/.test(cursor))
        throw new HttpError(400, 'The cursor must be the "next" of an earlier page.');
      return json(200, await listInputs(ports, owner, limit, cursor));
    },
  }),
  route({
    key: 'GET /matchings/{id}',
    who: 'organiser',
    summary: 'A stored result.',
    query: FORMAT,
    replies: { 200: 'Result', 202: 'Pending', 303: 'LargeResult', 422: 'Refusal' },
    async handle(request, ports) {
      const { id } = request;
      const key = inputKeyOf(id);
      const format = formatOf(request, request.query);
      if (isEveningMatching(id)) return output(200, format, await writeMatching(ports, id, format));
      const { state, status } = await readInputState(ports, key);
      return state === 'stale' || (state === 'deleted' && !status && (await isUploadExpected(ports.store, id)))
        ? json(202, { id, state: 'pending' }, { 'retry-after': '1' })
        : showResult(ports, key, status, format, 200);
    },
  }),
  route({
    key: 'GET /matchings/{id}/status',
    who: 'organiser',
    summary: "A file's state and options.",
    replies: { 200: 'Status' },
    handle: ({ id }, ports) => showStatus(ports, id),
  }),
  route({
    key: 'GET /matchings/{id}/outcomes',
    who: 'organiser',
    summary: 'What other values of `matches` and of `least` would give. It stores nothing.',
    replies: { 200: 'Outcomes' },
    handle: async ({ id }, ports) => json(200, await (isEveningMatching(id) ? tryOtherChoices : tryOptions)(ports, id)),
  }),
  route({
    key: 'PATCH /matchings/{id}',
    who: 'organiser',
    summary: 'Replaces all the options of a stored file, and solves it again. An upload is then pending.',
    query: optionParameters(),
    replies: { 200: 'Status' },
    async handle({ id, query }, ports) {
      await changeOptions(ports, id, optionsIn(query));
      return showStatus(ports, id);
    },
  }),
  route({
    key: 'DELETE /matchings/{id}',
    who: 'organiser',
    summary: 'Erases the file and its results, with their old versions. It is safe to repeat.',
    description: "A published evening's matching only leaves the list. It is erased with its evening.",
    replies: { 204: 'Nothing' },
    async handle({ id }, ports) {
      await (isEveningMatching(id) ? eraseMatching(ports, id) : erase(ports.store, inputKeyOf(id)));
      return noContent();
    },
  }),
  route({
    key: 'POST /uploads',
    who: 'organiser',
    summary: 'Gives a form that uploads one large file, which is solved in the background.',
    query: FILE_OPTIONS,
    replies: { 201: 'UploadForm' },
    async handle(request, { store, transfers }) {
      const { fields } = await submissionOf(request);
      const id = newId('u', request.owner);
      const form = await transfers.uploadForm(inputKeyOf(id), metadataFrom(fields), request.origin);
      await recordUploadForm(store, id);
      const limits = { maxBytes: LIMITS.bytes, expiresIn: UPLOAD_SECONDS };
      return json(201, { id, ...form, ...limits }, { location: `/matchings/${id}` });
    },
  }),
  route({
    key: 'POST /guest-lists',
    who: 'organiser',
    summary: 'Reads a guest list from a spreadsheet, or from names a line each. It stores nothing.',
    query: {
      ...optionParameters(['means']),
      columns: { description: `ROLE=HEADER,...: the roles are ${GUEST_ROLES.join(', ')}` },
    },
    body: 'files',
    replies: { 200: 'GuestList', 422: 'Refusal' },
    async handle(request) {
      const { file, fields } = await submissionOf(request);
      const { means, columns } = gatherOptions((name) => fields.getAll(name));
      const options = { ...parseOptions({ means }), columns: columns ? parseColumns(columns, GUEST_ROLES) : {} };
      const { readGuestList } = await import('../input/guest-list/read.ts');
      return json(200, await readGuestList(Buffer.from(file), MOST_GUESTS, options));
    },
  }),
];

/** The options go with the stored file, so that whichever trigger solves it gets the same result. */
function metadataFrom(fields: URLSearchParams): Metadata {
  return toMetadata(optionsIn(fields), fields.get('filename') ?? undefined);
}

async function showStatus(ports: Ports, id: string): Promise<Response> {
  const described = await (isEveningMatching(id) ? describeMatching : describeInput)(ports, id);
  if (!described) throw unknownId();
  return json(200, described);
}

async function showResult(
  { store, transfers }: Ports,
  key: string,
  status: Status | undefined,
  format: Format,
  statusCode: number,
): Promise<Response> {
  if (!status) throw unknownId();
  if (status.state === 'refused') return refusal(status);
  const { file } = OUTPUTS[format];
  const outputKey = resultKey(key, file);
  const location = await transfers.linkIfLarge(outputKey);
  if (location) return respond(303, 'text/plain', '', { location });
  const body = file in status.outputs ? await getText(store, outputKey) : await writeFromJson(store, key, format);
  if (body === undefined) throw unknownId();
  return output(statusCode, format, body);
}

/** A result that was stored before a format existed gives it all the same, from the couples that it has. */
async function writeFromJson(store: Store, key: string, format: Format): Promise<string | undefined> {
  const result = await getJson<Result>(store, resultKey(key, OUTPUTS.json.file));
  return result && write(result, format);
}

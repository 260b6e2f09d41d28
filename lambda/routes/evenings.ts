import { listed, quote } from '../common/wording.ts';
import type { Evening } from '../evening/cards/card.ts';
import type { Site } from '../evening/links.ts';
import { doorViewOf } from '../evening/views/door.ts';
import { progressOf, viewOf } from '../evening/views/organiser.ts';
import { OPTION_NAMES, type OptionText } from '../input/options.ts';
import {
  changeAtDoor,
  changeEvening,
  checkDoorKey,
  createEvening,
  pollEvening,
  previewChanges,
  readEvening,
} from '../jobs/evening/changes.ts';
import { deleteEvening } from '../jobs/evening/delete.ts';
import { listEvenings } from '../jobs/evening/list.ts';
import { closeEvening, publishEvening } from '../jobs/evening/results.ts';
import type { Ports } from '../jobs/ports.ts';
import { CHANGES, NEW_EVENING } from './evening-bodies.ts';
import { optionParameters, optionsIn } from './file-requests.ts';
import { HttpError, json, noContent, type Response } from './responses.ts';
import { IDEMPOTENCY_KEY, type Request, type Route, route } from './route.ts';

const LARGEST_BODY = 1_000_000;
/** The others would change how answers are read, and a no must stay a no. */
const CLOSING_OPTIONS = ['least', 'matches', 'solver'];
const DOOR_FIELDS = [
  'arrived',
  'expected',
  'add',
  'absent',
  'present',
  'fromRound',
  'afresh',
  'round',
  'timer',
  'minutes',
  'breakMinutes',
];

export const EVENING_ROUTES: readonly Route[] = [
  route({
    key: 'POST /evenings',
    who: 'organiser',
    summary: 'Plans an evening.',
    headers: IDEMPOTENCY_KEY,
    body: { schema: NEW_EVENING, mostBytes: LARGEST_BODY },
    replies: { 201: 'Evening' },
    handle: (request, ports) =>
      show(createEvening(ports, request.owner, request.body, idempotencyKeyIn(request)), ports.site, 201),
  }),
  route({
    key: 'GET /evenings',
    who: 'organiser',
    summary: 'Lists the evenings.',
    replies: { 200: 'Evenings' },
    async handle({ owner }, { store, site }) {
      const evenings = (await listEvenings(store, owner)).map(({ summary }) => summary);
      return json(200, { evenings, hasMail: site.hasMail });
    },
  }),
  route({
    key: 'GET /evenings/{id}',
    who: 'door',
    summary: 'One evening.',
    replies: { 200: 'Evening' },
    async handle(request, ports) {
      if (!(await isDoor(request, ports))) return show(readEvening(ports, request.id), ports.site);
      return json(200, doorViewOf((await pollEvening(ports, request.id)).plan, ports.site, Date.now()));
    },
  }),
  route({
    key: 'GET /evenings/{id}/progress',
    who: 'door',
    summary: 'The round, the timer and the latest answers. It is cheap enough to call every few seconds.',
    query: { since: { description: 'An earlier `asOf`. Without it no guest is listed.' } },
    replies: { 200: 'Progress' },
    async handle(request, ports) {
      const since = (await isDoor(request, ports)) ? null : request.query.get('since');
      if (since !== null && Number.isNaN(Date.parse(since)))
        throw new HttpError(400, 'In since: Expected the "asOf" of an earlier answer.');
      const asOf = Date.now();
      const { plan, cards } = await pollEvening(ports, request.id, since === null ? undefined : Date.parse(since));
      return json(200, progressOf(plan, cards, asOf, Date.now()));
    },
  }),
  route({
    key: 'PATCH /evenings/{id}',
    who: 'door',
    summary: 'Makes all of these changes to an evening, or none.',
    description: `Guests are given by their names from before the request. The round changes first. The door key may send only ${DOOR_FIELDS.join(', ')}.`,
    headers: IDEMPOTENCY_KEY,
    body: { schema: CHANGES, mostBytes: LARGEST_BODY },
    replies: { 200: 'Evening' },
    async handle(request, ports) {
      const { id, body: changes } = request;
      if (!(await isDoor(request, ports)))
        return show(changeEvening(ports, id, changes, idempotencyKeyIn(request)), ports.site);
      const forbidden = Object.keys(changes).find((field) => !DOOR_FIELDS.includes(field));
      if (forbidden) throw new HttpError(403, `In ${forbidden}: The door key can't change this.`);
      const { plan, changeId } = await changeAtDoor(ports, id, changes, idempotencyKeyIn(request));
      return json(200, doorViewOf(plan, ports.site, Date.now(), changeId));
    },
  }),
  route({
    key: 'POST /evenings/{id}/preview',
    who: 'organiser',
    summary: 'What some changes would do to the rounds. It changes nothing.',
    body: { schema: CHANGES, mostBytes: LARGEST_BODY },
    replies: { 200: 'Preview' },
    handle: async ({ id, body }, ports) => json(200, await previewChanges(ports, id, body)),
  }),
  route({
    key: 'POST /evenings/{id}/close',
    who: 'organiser',
    summary: 'Stops the answers and solves them. It can be repeated until publishing.',
    query: optionParameters(CLOSING_OPTIONS),
    replies: { 200: 'Evening', 422: 'Refusal' },
    handle({ id, query }, ports) {
      return show(closeEvening(ports, id, closingOptionsIn(query)), ports.site);
    },
  }),
  route({
    key: 'POST /evenings/{id}/publish',
    who: 'organiser',
    summary: 'Lets each guest see their own matches. After this a match can be withdrawn, and none can be made.',
    query: { matching: { description: 'The matching that was reviewed. Any other is a 409.' } },
    replies: { 200: 'Evening' },
    handle: ({ id, query }, ports) => show(publishEvening(ports, id, query.get('matching') ?? undefined), ports.site),
  }),
  route({
    key: 'DELETE /evenings/{id}',
    who: 'organiser',
    summary: 'Erases the evening, its cards and its results, with their old versions. It is safe to repeat.',
    replies: { 204: 'Nothing' },
    handle: ({ id }, { store }) => deleteEvening(store, id).then(noContent),
  }),
];

async function show(job: Promise<Evening>, site: Site, status = 200): Promise<Response> {
  const asOf = Date.now();
  const view = viewOf(await job, site, asOf, Date.now());
  return json(status, view, status === 201 ? { location: `/evenings/${view.id}` } : {});
}

/** A file's other options are passed over, so that a program can send both the same. A misspelt one is refused. */
function closingOptionsIn(query: URLSearchParams): OptionText {
  const unknown = [...query.keys()].find((name) => ![...OPTION_NAMES, 'format'].includes(name));
  if (unknown !== undefined)
    throw new HttpError(400, `There is no option ${quote(unknown)}. Closing takes ${listed(CLOSING_OPTIONS)}.`);
  return optionsIn(new URLSearchParams([...query].filter(([name]) => CLOSING_OPTIONS.includes(name))));
}

function idempotencyKeyIn({ headers }: Request): string | undefined {
  return headers['idempotency-key'] || undefined;
}

/** It throws for a door key that has been replaced, which API Gateway would go on letting in for a minute. */
async function isDoor({ caller }: Request, { store }: Ports): Promise<boolean> {
  if (caller?.role !== 'door') return false;
  await checkDoorKey(store, caller.evening, caller.secretHash);
  return true;
}

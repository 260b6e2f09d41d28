import type { Evening } from '../../evening/evening.ts';
import { doorViewOf } from '../../evening/for-door.ts';
import { progressOf, viewOf } from '../../evening/for-organiser.ts';
import { allEvenings } from '../../jobs/evening/all.ts';
import { closeEvening, publishEvening } from '../../jobs/evening/close.ts';
import { deleteEvening } from '../../jobs/evening/delete.ts';
import {
  changeAtDoor,
  changeEvening,
  createEvening,
  previewChanges,
  readEvening,
  watchEvening,
} from '../../jobs/evening/host.ts';
import { SITE } from '../../jobs/evening/site.ts';
import { callerOf, ownerOf } from './caller.ts';
import { CHANGES, NEW_EVENING } from './evening-bodies.ts';
import { jsonBody } from './json-body.ts';
import { idIn } from './path.ts';
import { optionsIn, queryOf, type Request } from './request.ts';
import { HttpError, json, noContent, type Response } from './responses.ts';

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

/** `POST /evenings` */
export function postEvening(request: Request): Promise<Response> {
  return show(
    createEvening(ownerOf(request), jsonBody(request, NEW_EVENING, LARGEST_BODY), idempotencyKeyIn(request)),
    201,
  );
}

/** `GET /evenings` */
export async function getEvenings(request: Request): Promise<Response> {
  return json(200, { evenings: (await allEvenings(ownerOf(request))).map(({ summary }) => summary) });
}

/** `GET /evenings/{id}` */
export async function getEvening(request: Request): Promise<Response> {
  if (isDoor(request)) return json(200, doorViewOf((await watchEvening(idIn(request))).plan, SITE, Date.now()));
  return show(readEvening(idIn(request)));
}

/** `GET /evenings/{id}/progress` */
export async function getProgress(request: Request): Promise<Response> {
  const since = isDoor(request) ? null : queryOf(request).get('since');
  if (since !== null && Number.isNaN(Date.parse(since)))
    throw new HttpError(400, 'In since: Expected the "asOf" of an earlier answer.');
  const asOf = Date.now();
  const { plan, cards } = await watchEvening(idIn(request), since === null ? undefined : Date.parse(since));
  return json(200, progressOf(plan, cards, asOf, Date.now()));
}

/** `PATCH /evenings/{id}` */
export async function patchEvening(request: Request): Promise<Response> {
  const changes = jsonBody(request, CHANGES, LARGEST_BODY);
  if (!isDoor(request)) return show(changeEvening(idIn(request), changes, idempotencyKeyIn(request)));
  const forbidden = Object.keys(changes).find((field) => !DOOR_FIELDS.includes(field));
  if (forbidden) throw new HttpError(403, `In ${forbidden}: The door key can't change this.`);
  const { plan, changeId } = await changeAtDoor(idIn(request), changes, idempotencyKeyIn(request));
  return json(200, doorViewOf(plan, SITE, Date.now(), changeId));
}

/** `POST /evenings/{id}/preview` */
export async function postPreview(request: Request): Promise<Response> {
  return json(200, await previewChanges(idIn(request), jsonBody(request, CHANGES, LARGEST_BODY)));
}

/** `POST /evenings/{id}/close` */
export function postClose(request: Request): Promise<Response> {
  const fields = new URLSearchParams([...queryOf(request)].filter(([option]) => CLOSING_OPTIONS.includes(option)));
  return show(closeEvening(idIn(request), optionsIn(fields)));
}

/** `POST /evenings/{id}/publish` */
export function postPublish(request: Request): Promise<Response> {
  return show(publishEvening(idIn(request), queryOf(request).get('matching') ?? undefined));
}

/** `DELETE /evenings/{id}` */
export async function eraseEvening(request: Request): Promise<Response> {
  await deleteEvening(idIn(request));
  return noContent();
}

async function show(job: Promise<Evening>, status = 200): Promise<Response> {
  const asOf = Date.now();
  const view = viewOf(await job, SITE, asOf, Date.now());
  return json(status, view, status === 201 ? { location: `/evenings/${view.id}` } : {});
}

function idempotencyKeyIn({ headers }: Request): string | undefined {
  return headers['idempotency-key'] || undefined;
}

function isDoor(request: Request): boolean {
  return callerOf(request).role === 'door';
}

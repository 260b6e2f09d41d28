import * as v from 'valibot';
import { nameKey } from '../../common/names.ts';
import { tidy } from '../../input/containers/cell.ts';
import { LIMITS } from '../../input/limits.ts';
import { closeEvening, publishEvening } from '../../jobs/evening/close.ts';
import { changeEvening, createEvening, readEvening } from '../../jobs/evening/host.ts';
import { allPlans, eraseEvening } from '../../jobs/evening/store.ts';
import { summaryOf, viewOf } from '../../jobs/evening/view.ts';
import { MOST_ROUNDS } from '../../rounds/model.ts';
import { jsonBody } from './json-body.ts';
import { optionsIn, queryOf, type Request } from './request.ts';
import { json, noContent, type Response } from './responses.ts';

const LARGEST_BODY = 1_000_000;
/** Each name is in the evening once for each round, and that must fit in a response. */
const LONGEST_NAME = 60;
/** The others would change how answers are read, and a no must stay a no. */
const CLOSING_OPTIONS = ['least', 'matches', 'solver'];

const text = (longest: number) =>
  v.pipe(v.string('Expected text'), v.transform(tidy), v.maxLength(longest, `The limit is ${longest} characters`));
const name = v.pipe(
  text(LONGEST_NAME),
  v.check((own) => nameKey(own) !== '', 'Expected a name'),
);
const round = v.pipe(
  v.number(),
  v.integer('Expected a whole number'),
  v.minValue(1, 'Rounds start at 1'),
  v.maxValue(MOST_ROUNDS, `The limit is ${MOST_ROUNDS} rounds`),
);
const guest = v.strictObject({
  name,
  contact: v.optional(text(LIMITS.nameLength)),
  group: v.optional(text(LONGEST_NAME)),
  seeks: v.optional(v.pipe(v.array(text(LONGEST_NAME)), v.maxLength(20))),
});
const apart = v.optional(v.array(v.strictTuple([name, name])));

const NEW_EVENING = v.strictObject({
  name,
  date: v.optional(v.pipe(v.string(), v.isoDate('Expected a date like 2026-03-06'))),
  guests: v.pipe(v.array(guest), v.minLength(2, 'An evening needs at least two guests')),
  apart,
  rounds: v.optional(round),
});

const CHANGES = v.strictObject({
  add: v.optional(v.array(guest)),
  absent: v.optional(v.array(name)),
  present: v.optional(v.array(name)),
  apart,
  newLink: v.optional(name),
  fromRound: v.optional(round),
  rounds: v.optional(round),
  reopen: v.optional(v.boolean()),
});

/** `POST /evenings` */
export async function postEvening(request: Request): Promise<Response> {
  const evening = viewOf(await createEvening(jsonBody(request, NEW_EVENING, LARGEST_BODY)));
  return json(201, evening, { location: `/evenings/${evening.id}` });
}

/** `GET /evenings` */
export async function getEvenings(): Promise<Response> {
  const evenings = (await allPlans()).map(summaryOf).sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  return json(200, { evenings });
}

/** `GET /evenings/{id}` */
export async function getEvening(request: Request): Promise<Response> {
  return json(200, viewOf(await readEvening(idIn(request))));
}

/** `PATCH /evenings/{id}` */
export async function patchEvening(request: Request): Promise<Response> {
  return json(200, viewOf(await changeEvening(idIn(request), jsonBody(request, CHANGES, LARGEST_BODY))));
}

/** `POST /evenings/{id}/close` */
export async function postClose(request: Request): Promise<Response> {
  const fields = new URLSearchParams([...queryOf(request)].filter(([option]) => CLOSING_OPTIONS.includes(option)));
  return json(200, viewOf(await closeEvening(idIn(request), optionsIn(fields))));
}

/** `POST /evenings/{id}/publish` */
export async function postPublish(request: Request): Promise<Response> {
  return json(200, viewOf(await publishEvening(idIn(request))));
}

/** `DELETE /evenings/{id}` */
export async function deleteEvening(request: Request): Promise<Response> {
  await eraseEvening(idIn(request));
  return noContent();
}

function idIn({ pathParameters }: Request): string {
  return pathParameters?.id ?? '';
}

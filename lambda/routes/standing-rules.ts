import * as v from 'valibot';
import { contactKeys } from '../common/address.ts';
import { addRule, deleteRule, listRules } from '../jobs/evening/standing-rules.ts';
import { contact, described, text } from './fields.ts';
import { json, noContent } from './responses.ts';
import { type Route, route } from './route.ts';

const person = v.pipe(
  contact,
  v.check((own) => contactKeys(own).length > 0, 'Expected an email address, a phone number or a handle'),
);
const note = v.pipe(
  text(200),
  v.check((own) => !/\S@\S+\.\S/.test(own), 'A rule outlives erasure, so leave addresses out of its note'),
);

const NEW_RULE = v.pipe(
  v.strictObject({
    apart: described(v.optional(v.strictTuple([person, person], 'Expected two contacts')), 'Keeps these two apart.'),
    bar: described(v.optional(person), 'Holds this guest on the waiting list.'),
    note: described(
      v.optional(note),
      'All that will say whom the rule is about, since contacts are kept only as hashes.',
    ),
  }),
  v.check(({ apart, bar }) => (apart === undefined) !== (bar === undefined), 'Expected either apart or bar'),
);

export const STANDING_RULE_ROUTES: readonly Route[] = [
  route({
    key: 'POST /standing-rules',
    who: 'organiser',
    summary: "Adds a rule for all the caller's evenings, past and to come. It is safe to repeat.",
    body: { schema: NEW_RULE, mostBytes: 4_000 },
    replies: { 201: 'Rule' },
    async handle({ owner, body: { apart, bar = '', note } }, ports) {
      const rule = await addRule(ports, owner, apart ? 'apart' : 'bar', apart ?? [bar], note);
      return json(201, rule, { location: `/standing-rules/${rule.id}` });
    },
  }),
  route({
    key: 'GET /standing-rules',
    who: 'organiser',
    summary: "Lists the caller's own rules.",
    replies: { 200: 'Rules' },
    handle: async ({ owner }, { store }) => json(200, { rules: await listRules(store, owner) }),
  }),
  route({
    key: 'DELETE /standing-rules/{id}',
    who: 'organiser',
    summary: "Deletes one of the caller's own rules. A pair stay apart at the evenings that there are already.",
    replies: { 204: 'Nothing' },
    handle: ({ owner, id }, ports) => deleteRule(ports, owner, id).then(noContent),
  }),
];

// Writes docs/openapi.yaml: routes and bodies from the table of routes, and responses from their TypeScript types.

import { toJsonSchema } from '@valibot/to-json-schema';
import { generateSchema, getProgramFromFiles } from 'typescript-json-schema';
import type { GenericSchema } from 'valibot';
import { Document, visit } from 'yaml';
import { guest } from '../lambda/routes/fields.ts';
import { MEDIA_TYPES, type Replies } from '../lambda/routes/replies.ts';
import type { Parameters, Route, Who } from '../lambda/routes/route.ts';
import { ROUTES } from '../lambda/routes/table.ts';

type Schema = Record<string, unknown>;

const INFO = {
  title: 'Matchmaker',
  version: '1',
  description:
    'Finds the best couples from speed-dating answers, and hosts evenings. A later release may add fields to any response. A missing or wrong token gets a plain `{ "message": … }`, as do API Gateway\'s own 413 and 429. On AWS with IAM auth, sign the request in place of sending a token.',
  license: { name: 'MIT', identifier: 'MIT' },
};

const KEYS = {
  token: 'The token, which opens everything.',
  organiserKey: "An organiser's key, which opens what was made with it.",
  doorKey: "An evening's `doorKey`.",
  joinKey: 'What follows the # in a join link.',
  guestKey: "What follows the # in a guest's link.",
};

const KEYS_FOR: Readonly<Record<Who, readonly (keyof typeof KEYS)[]>> = {
  anyone: [],
  guest: ['guestKey'],
  join: ['joinKey'],
  door: ['token', 'organiserKey', 'doorKey'],
  organiser: ['token', 'organiserKey'],
  deployer: ['token'],
};

const FILES = {
  required: true,
  content: {
    'application/octet-stream': {},
    'multipart/form-data': {
      schema: {
        description: 'One file or several, with any options as fields.',
        properties: { file: { type: 'array', items: { contentMediaType: 'application/octet-stream' } } },
      },
    },
  },
};

export function openApiText(): string {
  const paths: Record<string, Schema> = {};
  for (const route of ROUTES) {
    const [method, path] = route.key.replace('+}', '}').split(' ');
    paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(route) };
  }
  const { responses, schemas } = replies();
  const securitySchemes = mapValues(KEYS, (description) => ({ type: 'http', scheme: 'bearer', description }));
  const components = { securitySchemes, responses, schemas: { ...schemas, NewGuest: jsonSchemaOf(guest) } };
  return toYaml({ openapi: '3.1.0', info: INFO, paths, components });
}

function operationOf({ key, who, summary, description, query, headers, body, replies }: Route): Schema {
  const inPath = [...key.matchAll(/\{(\w+)\+?\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const parameters = [...inPath, ...parametersOf(query, 'query'), ...parametersOf(headers, 'header')];
  return {
    summary,
    description,
    security: KEYS_FOR[who].map((name) => ({ [name]: [] })),
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: requestBodyOf(body),
    responses: mapValues({ ...replies, default: 'Problem' }, (name) => ({ $ref: `#/components/responses/${name}` })),
  };
}

function parametersOf(parameters: Parameters = {}, place: 'query' | 'header'): Schema[] {
  return Object.entries(parameters).map(([name, { description, ...schema }]) => ({
    name,
    in: place,
    description,
    schema: { type: 'string', ...schema },
  }));
}

function requestBodyOf(body: Route['body']): Schema | undefined {
  if (typeof body !== 'object') return body && FILES;
  const schema = body.schema === guest ? { $ref: '#/components/schemas/NewGuest' } : jsonSchemaOf(body.schema);
  return {
    description: `At most ${body.mostBytes} bytes.`,
    required: !body.isOptional,
    content: { 'application/json': { schema } },
  };
}

/** Checks that JSON Schema can't express, such as that a name isn't blank, are left out. */
function jsonSchemaOf(root: GenericSchema): Schema {
  const { $schema, ...schema } = toJsonSchema(root, {
    target: 'draft-2020-12',
    errorMode: 'ignore',
    overrideSchema({ valibotSchema, jsonSchema }) {
      if (valibotSchema === guest && root !== guest) return { $ref: '#/components/schemas/NewGuest' };
      return 'description' in valibotSchema
        ? { ...jsonSchema, description: String(valibotSchema.description) }
        : undefined;
    },
  });
  return schema;
}

function replies(): { responses: Schema; schemas: Schema } {
  const program = getProgramFromFiles(['lambda/routes/replies.ts'], { strict: true, lib: ['es2023'], types: [] });
  const settings = { required: true, strictNullChecks: true, ignoreErrors: true };
  const { properties, definitions } = generateSchema(program, 'Replies', settings) as Record<
    string,
    Record<string, Schema>
  >;
  const named = Object.entries(definitions).filter(([name]) => isPlainName(name));
  const schemas = simplify(Object.fromEntries(named), definitions);
  const responses = mapValues(simplify(properties, definitions), ({ description, ...schema }, name) => {
    const types = MEDIA_TYPES[name as keyof Replies] ?? ['application/json'];
    const content = Object.fromEntries(types.map((type) => [type, type.endsWith('json') ? { schema } : {}]));
    return { description, content: types.length > 0 ? content : undefined };
  });
  return { responses, schemas };
}

/** Writes out types that have no name of their own, such as `Pick<…>`, and makes an intersection one object. */
function simplify<Value>(value: Value, definitions: Record<string, Schema>): Value {
  return JSON.parse(JSON.stringify(value), (_, part) => {
    const { $ref, allOf, ...rest } = part ?? {};
    const resolve = (ref: string): string => decodeURIComponent(ref.slice(ref.lastIndexOf('/') + 1));
    if ($ref && isPlainName(resolve($ref))) return { $ref: `#/components/schemas/${resolve($ref)}`, ...rest };
    if ($ref) return { ...simplify(definitions[resolve($ref)], definitions), ...valuesOf(resolve($ref)), ...rest };
    // A tuple is written as JSON Schema's draft 7 had it.
    if (Array.isArray(rest.items)) return { ...rest, items: undefined, prefixItems: rest.items };
    if (!allOf) return part;
    const members = allOf.map((own: { $ref?: string }) =>
      own.$ref ? simplify(definitions[resolve(own.$ref)], definitions) : own,
    );
    const properties = Object.assign({}, ...members.map((own: Schema) => own.properties));
    return { ...rest, type: 'object', properties, required: members.flatMap((own: Schema) => own.required ?? []) };
  });
}

/** The generator says of a record only that it is an object. */
function valuesOf(name: string): Schema {
  const type = /^Record<string,(string|number)/.exec(name)?.[1];
  return type ? { additionalProperties: { type } } : {};
}

function isPlainName(name: string): boolean {
  return /^[\w.]+$/.test(name);
}

/** Whatever fits on a line is written on one. */
function toYaml(value: Schema): string {
  // Some readers use YAML 1.1, in which a plain yes or no is a boolean.
  const document = new Document(value, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(document, {
    Collection(_, node) {
      node.flow = JSON.stringify(node).length <= 110;
    },
  });
  document.commentBefore = ' Generated by `npm run openapi` from lambda/routes. Change it there.';
  return document.toString({ lineWidth: 0 });
}

function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { OPTION_NAMES } from '../../lambda/input/options.ts';
import { FORMATS } from '../../lambda/output/formats.ts';
import { routerFor } from '../../lambda/routes/router.ts';
import { ROUTES } from '../../lambda/routes/table.ts';
import { openApiText } from '../../lib/openapi.ts';
import { host, inGroups, yes } from '../support/evening.ts';
import { example, oneCouple, SAMPLE, workbook } from '../support/files.ts';
import { testStack } from '../support/stack.ts';

const stack = await testStack({ withMail: true });
const validator = new Validator();
const verdict = await validator.validate('docs/openapi.yaml');
const document = validator.resolveRefs();
const ajv = new Ajv2020({ validateFormats: false, strictTypes: false });

const findRoute = routerFor(ROUTES);
const OPERATIONS = new Map(
  Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation]),
  ),
);

/** The document allows for fields of a later release. Here every field must be in it. */
const closed = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.type === 'object' ? { additionalProperties: false, ...part } : part,
  );

function expectToFit(schema, value, route) {
  expect(ajv.validate(closed(schema), value), `${route}: ${JSON.stringify(ajv.errors)}`).toBe(true);
}

test('is what `npm run openapi` writes', () => {
  expect(readFileSync('docs/openapi.yaml', 'utf8') === openApiText()).toBe(true);
});

test('is a valid OpenAPI 3.1 document, with every option and format', () => {
  expect([verdict, validator.version]).toEqual([{ valid: true }, '3.1']);
  const { parameters } = OPERATIONS.get('POST /matchings');
  expect(parameters.map(({ name }) => name)).toEqual([...OPTION_NAMES, 'filename', 'format']);
  expect(parameters.at(-1).schema.enum).toEqual(FORMATS);
});

test("has the template's routes, and says which need the token", () => {
  const routes = stack.template
    .all('AWS::ApiGatewayV2::Route')
    .map(({ properties }) => [properties.RouteKey.replace('+', ''), properties.AuthorizationType !== 'NONE']);
  const documented = [...OPERATIONS].map(([route, { security }]) => [route, security.some(({ token }) => token)]);
  expect(documented.sort()).toEqual(routes.sort());
});

test('fits the real requests and responses of every route', async () => {
  const tried = new Set();
  async function send(method, path, body, token) {
    const response = await stack.send(method, path, body, token);
    const route = findRoute(method, path.split('?')[0]).route.key.replace('+', '');
    const { requestBody, responses } = OPERATIONS.get(route);
    if (body?.constructor === Object) expectToFit(requestBody.content['application/json'].schema, body, route);
    const { content } = responses[response.status] ?? (response.status >= 400 ? responses.default : undefined);
    if (response.body !== '') {
      const { schema } = content[response.headers.get('content-type').split(';')[0]];
      if (schema) expectToFit(schema, response.body, route);
    }
    if (response.status < 400) tried.add(route);
    return response;
  }

  for (const [method, path] of [
    ['GET', '/'],
    ['HEAD', '/'],
    ['GET', '/card'],
    ['GET', '/join'],
    ['GET', '/card/'],
    ['GET', '/nowhere'],
    ['GET', '/matchings/none'],
  ])
    await send(method, path);
  const sheets = await workbook({ Notes: ['Bring pens'], Ratings: [...oneCouple(5).trim().split('\n'), 'Bea,All,4'] });
  for (const file of [SAMPLE, example('yes-or-no.csv'), example('one-pool.csv'), sheets, oneCouple(77)]) {
    const path = (await send('POST', '/matchings?matches=2&filename=a.csv', file)).headers.get('location');
    await send('PATCH', `${path}?least=2&name=Spring&date=2026-03-06`);
    for (const rest of ['/status', '/outcomes', ...FORMATS.map((format) => `?format=${format}`)])
      await send('GET', path + rest);
  }
  const solved = (await send('POST', '/matchings', oneCouple(5))).headers.get('location');
  await send('POST', `${solved}/mail`, { language: 'fr' });
  await send('GET', `${solved}/mail`);
  await send('GET', '/matchings?limit=2');
  const { body: ticket } = await send('POST', '/uploads');
  await send('GET', `/matchings/${ticket.id}`);
  await send('DELETE', `/matchings/${ticket.id}`);

  await send('POST', '/guest-lists', 'Name,Email,Group,Seeks,Age\nAl,al@example.com,men,women,30');
  const evening = await host({ send }, inGroups({ men: ['Al', 'Cy'], women: ['Bea'] }), {
    date: '2026-03-06',
    rounds: 3,
    time: '19:30',
    timeZone: 'Europe/Berlin',
    venue: 'The Lantern',
    about: 'Come early.',
    matches: 'all',
    firstNames: true,
    keepDays: 90,
    closeAt: '2999-01-01T12:00:00+01:00',
    replyTo: 'host@example.com',
    kind: 'friends',
    language: 'de',
    accent: '#225588',
  });
  await evening.answer('Al', 'Bea', yes(7));
  await evening.answer('Bea', 'Al', yes(8));
  await evening.send('PATCH', '', {
    absent: ['Cy'],
    add: [{ name: 'Di', group: 'women', seeks: ['men'] }],
    apart: [['Di', 'Cy']],
  });
  await evening.send('POST', '/preview', {
    tables: 1,
    add: [{ name: 'Ed', group: 'men', age: 30, ages: [20, 40], stays: true }],
  });
  await evening.send('PATCH', '', { round: 1, timer: 'start', edit: [{ name: 'Di', to: { contact: '@di' } }] });
  await evening.send('GET', `/progress?since=${evening.asOf}`);
  await evening.as('Al', 'PATCH', { contact: '@al' });
  for (const step of ['/publish', '/close?matches=all', '/publish']) await evening.send('POST', step);
  await evening.send('POST', '/mail', { kind: 'results' });
  await evening.send('GET', '/mail');
  await evening.card('Al');
  await send('GET', '/scorecard/calendar', undefined, evening.keyOf('Al'));
  await evening.takeBack('Al', 'Bea');
  await evening.as('Cy', 'DELETE');
  await send('GET', '/evenings');
  for (const method of ['GET', 'DELETE']) await evening.send(method);
  const { body: open } = await send('POST', '/evenings', {
    name: 'Open',
    signUp: { places: { All: 1 }, askAge: true },
  });
  const joinKey = open.joinLink.split('#')[1];
  await send('GET', '/sign-ups', undefined, joinKey);
  for (const age of [30, 40]) await send('POST', '/sign-ups', { name: 'Al', age }, joinKey);
  await send('GET', `/evenings/${open.id}`);
  await send('PATCH', `/evenings/${open.id}`, { arrived: ['Al'], add: [{ name: 'Bo' }] }, open.doorKey);
  await send('PATCH', `/evenings/${open.id}`, { signUp: { byMail: true }, venue: null });
  await send('POST', '/sign-ups', { name: 'Cy', contact: 'cy@example.com', age: 30 }, joinKey);
  await send('POST', '/sign-ups/link', { contact: 'cy@example.com' }, joinKey);
  const { body: rule } = await send('POST', '/standing-rules', { bar: 'cy@example.com', note: 'May' });
  await send('GET', `/evenings/${open.id}`);
  await send('GET', '/standing-rules');
  await send('DELETE', `/standing-rules/${rule.id}`);
  const { body: key } = await send('POST', '/keys', { name: 'Olga' });
  await send('GET', '/keys');
  await send('DELETE', `/keys/${key.id}`);
  expect([...tried].sort()).toEqual([...OPERATIONS.keys()].sort());
});

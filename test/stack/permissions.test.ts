import { runSimulation } from '@cloud-copilot/iam-simulate';
import { expect, test } from 'vitest';
import { ACCOUNT, REGION } from '../../lib/local/template.ts';
import { host } from '../support/evening.ts';
import { manyEvents, oneCouple, SAMPLE } from '../support/files.ts';
import { sendWithTicket, testStack, uploadEvent } from '../support/stack.ts';
import { bounce, complaint, mailOf } from '../support/stack-mail.ts';

const stack = await testStack({ withMail: true, isTriggered: false });
const { template } = stack;
const BUCKET = `arn:aws:s3:::${stack.services.bucket}`;
const ACTIONS = { GET: 's3:GetObject', HEAD: 's3:GetObject', PUT: 's3:PutObject', DELETE: 's3:DeleteObject' };

const ROLES = {
  Solver: stack.functionNamed('Solver').properties.Role,
  Guests: stack.functionNamed('Guests').properties.Role,
  SignUps: stack.functionNamed('SignUps').properties.Role,
  Mailer: stack.functionNamed('Mail').properties.Role,
  Authorizer: stack.functionNamed('Authorizer').properties.Role,
  Workflow: template.only('AWS::StepFunctions::StateMachine').properties.RoleArn,
};

async function may(who, action, resource, context = {}) {
  const role = template.find(ROLES[who]).id;
  const identityPolicies = template
    .all('AWS::IAM::Policy')
    .filter(({ id, properties }) => properties.Roles.includes(role) && id.includes('DefaultPolicy'))
    .map(({ id, properties }) => ({ name: id, policy: properties.PolicyDocument }));
  const isS3 = action.startsWith('s3:');
  const bucketPolicy = JSON.stringify(template.only('AWS::S3::BucketPolicy').properties.PolicyDocument);
  const simulation = {
    request: {
      principal: `arn:aws:iam::${ACCOUNT}:role/${role}`,
      action,
      resource: { resource, accountId: ACCOUNT },
      contextVariables: {
        'aws:SecureTransport': 'true',
        's3:TlsVersion': '1.3',
        's3:authType': 'REST-HEADER',
        ...context,
      },
    },
    identityPolicies,
    // The simulator wants every condition value as text, which IAM doesn't.
    resourcePolicy: isS3 ? JSON.parse(bucketPolicy.replace(':1.2', ':"1.2"')) : undefined,
    serviceControlPolicies: [],
    resourceControlPolicies: [],
  };
  const { errors, overallResult } = await runSimulation(simulation, {});
  expect(errors).toBeUndefined();
  return overallResult === 'Allowed';
}

/** What IAM is asked for one call: who, which action, on what, and in what context. */
function requestsOf({ method, key, url, headers, target, body }) {
  if (target) return [['Authorizer', target.replace('.', ':'), JSON.parse(body).SecretId]];
  const query = new URL(url, stack.apiUrl).searchParams;
  const on = (action, own, context) => ['Solver', action, `${BUCKET}/${own}`, context];
  if (query.has('delete'))
    return [...String(body).matchAll(/<Key>(.*?)<\/Key>/g)].map(([, own]) => on('s3:DeleteObjectVersion', own));
  if (method === 'GET' && key === '')
    return [['Solver', query.has('versions') ? 's3:ListBucketVersions' : 's3:ListBucket', BUCKET]];
  // A presigned form acts with its signer's rights.
  if (method === 'POST') return [on('s3:PutObject', /name="key"\r\n\r\n(.*)/.exec(body)[1], { 's3:authType': 'POST' })];
  const directive = headers['x-amz-metadata-directive'];
  if (directive)
    return [on('s3:GetObject', key), on('s3:PutObject', key, { 's3:x-amz-metadata-directive': directive })];
  return [on(ACTIONS[method], key)];
}

test('every AWS call that the handlers make or sign is allowed', async () => {
  await stack.put('incoming/a.txt', SAMPLE);
  await stack.put('batch/b.txt', SAMPLE);
  await stack.runBatch();
  await stack.put('batch/b.txt', oneCouple('x'));
  await stack.runBatch();
  await stack.call((await stack.call('/matchings', SAMPLE)).headers.get('location'));
  await fetch((await stack.call('/matchings?format=html', manyEvents(10_000))).headers.get('location'));
  const ticket = await (await stack.call('/uploads', '')).json();
  await sendWithTicket(ticket, SAMPLE);
  await stack.invoke(uploadEvent(ticket.fields.key));
  await stack.send('PATCH', `/matchings/${ticket.id}?least=5`);
  await stack.send('GET', '/matchings');
  await stack.send('DELETE', `/matchings/${ticket.id}`);
  const evening = await host(stack, ['Al', 'Bea']);
  await evening.answer('Al', 'Bea', { decision: 'yes' });
  await stack.send('GET', '/evenings');
  for (const step of ['close', 'close?least=4', 'publish']) await evening.send('POST', `/${step}`);
  await evening.send('PATCH', '', { remove: ['Al'] });
  await stack.send('DELETE', (await stack.send('POST', '/standing-rules', { bar: '@bea' })).headers.get('location'));
  await evening.send('DELETE');
  await stack.send('DELETE', (await stack.send('POST', '/keys', { name: 'Olga' })).headers.get('location'));
  await stack.runBatch();

  const requests = new Map(
    stack.wiretap.calls.flatMap(requestsOf).map((request) => [JSON.stringify(request), request]),
  );
  const actions = new Set([...requests.values()].map(([, action]) => action));
  expect(actions).toEqual(
    new Set([
      ...Object.values(ACTIONS),
      's3:ListBucket',
      's3:ListBucketVersions',
      's3:DeleteObjectVersion',
      'secretsmanager:GetSecretValue',
    ]),
  );
  for (const [name, request] of requests) expect(await may(...request), name).toBe(true);
});

test("the guests' function may make every call that it does, and may not list the bucket", async () => {
  const evening = await host(stack, ['Al', 'Bea']);
  stack.wiretap.calls.length = 0;
  await evening.answer('Al', 'Bea', { decision: 'yes' });
  const requests = stack.wiretap.calls.flatMap(requestsOf);
  expect(requests.map(([, action]) => action)).toEqual(['s3:GetObject', 's3:GetObject', 's3:PutObject']);
  expect(await may('Guests', 's3:PutObject', `${BUCKET}/work/calls/${evening.id}`)).toBe(true);
  for (const [, ...request] of requests) expect(await may('Guests', ...request)).toBe(true);
  expect(await may('Guests', 's3:ListBucket', BUCKET)).toBe(false);
});

test('the sign-up function may make every call that it does, and may only create and count', async () => {
  const { body: evening } = await stack.send('POST', '/evenings', { name: 'Open', signUp: { places: { All: 2 } } });
  stack.wiretap.calls.length = 0;
  await stack.send('POST', '/sign-ups', { name: 'Al' }, evening.joinLink.split('#')[1]);
  const calls = stack.wiretap.calls.slice(0, 5);
  expect(calls.map(({ method }) => method)).toEqual(['GET', 'GET', 'PUT', 'PUT', 'PUT']);
  for (const call of calls) {
    const [[, action, resource]] = requestsOf(call);
    const prefix = new URL(call.url, stack.apiUrl).searchParams.get('prefix');
    const context = prefix
      ? { 's3:prefix': prefix }
      : call.method === 'PUT' && { 's3:if-none-match': call.headers['if-none-match'] };
    expect(await may('SignUps', action, resource, context || {}), call.url).toBe(true);
  }
  expect(await may('SignUps', 's3:ListBucket', BUCKET, { 's3:prefix': 'evenings/' })).toBe(false);
});

test('the solver may queue letters, and the mailer may make every call that it does, from its own address alone', async () => {
  const mail = mailOf(stack);
  const queue = template.only('AWS::Lambda::EventSourceMapping').properties.EventSourceArn;
  expect([await may('Solver', 'sqs:SendMessage', queue), await may('Mailer', 'sqs:ReceiveMessage', queue)]).toEqual([
    true,
    true,
  ]);
  await (await host(stack, ['Al', 'Bea'])).send('POST', '/mail', { kind: 'invitation' });
  await stack.send('POST', `${(await stack.send('POST', '/matchings', oneCouple(5))).headers.get('location')}/mail`);
  stack.wiretap.calls.length = 0;
  await mail.deliver();
  for (const event of [bounce('Permanent', 'General'), complaint()]) await mail.report(event);
  const toS3 = stack.wiretap.calls.filter(({ url }) => !url.startsWith('/v2/email')).flatMap(requestsOf);
  for (const [name, [, ...request]] of new Map(toS3.map((own) => [own.join(), own])))
    expect(await may('Mailer', ...request), name).toBe(true);

  const set = template.only('AWS::SES::ConfigurationSet').id;
  const maySend = (resource, from) =>
    may('Mailer', 'ses:SendEmail', `arn:aws:ses:${REGION}:${ACCOUNT}:${resource}`, { 'ses:FromAddress': from });
  for (const resource of ['identity/example.com', `configuration-set/${set}`])
    expect(await maySend(resource, 'matchmaker@example.com')).toBe(true);
  expect([
    await maySend('identity/example.com', 'boss@example.com'),
    await may('Mailer', 'ses:GetAccount', '*'),
  ]).toEqual([false, true]);
});

test('the authorizer may read the hashes of keys', async () => {
  for (const key of ['organisers/a.json', 'evenings/a/board.json'])
    expect(await may('Authorizer', 's3:GetObject', `${BUCKET}/${key}`)).toBe(true);
});

test('the solver may list the bucket, so a missing key is a 404', async () => {
  expect(await may('Solver', 's3:ListBucket', BUCKET)).toBe(true);
});

test.each([
  ['Solver', 's3:PutObject', 'incoming/a.txt'],
  ['Solver', 's3:PutObject', 'incoming/uploads/a.txt'],
  ['Solver', 's3:PutObject', 'batch/a.txt'],
  ['Solver', 's3:DeleteObject', 'incoming/a.txt'],
  ['Solver', 's3:DeleteObject', 'batch/a.txt'],
  ['Solver', 's3:DeleteObjectVersion', 'incoming/a.txt'],
  ['Solver', 's3:DeleteObjectVersion', 'runs/a.json'],
  ['Guests', 's3:GetObject', 'evenings/a/plan.json'],
  ['Guests', 's3:PutObject', 'evenings/a/plan.json'],
  ['Guests', 's3:PutObject', 'evenings/a/board.json'],
  ['Guests', 's3:GetObject', 'evenings/index.json'],
  ['Guests', 's3:PutObject', 'work/erased/evenings/a'],
  ['Guests', 's3:DeleteObject', 'evenings/a/cards/1.json'],
  ['Guests', 's3:GetObject', 'requests/a'],
  ['Guests', 's3:GetObject', 'rules/token.json'],
  ['SignUps', 's3:GetObject', 'rules/token.json'],
  ['Guests', 's3:GetObject', 'incoming/a.txt'],
  ['Guests', 's3:GetObject', 'results/requests/a/matching.json'],
  ['Guests', 's3:GetObject', 'evenings/a/tickets/0/1'],
  ['SignUps', 's3:GetObject', 'evenings/a/tickets/0/1'],
  ['SignUps', 's3:GetObject', 'evenings/a/cards/s1.json'],
  ['SignUps', 's3:GetObject', 'evenings/a/plan.json'],
  ['SignUps', 's3:PutObject', 'evenings/a/cards/s1.json'],
  ['Mailer', 's3:PutObject', 'evenings/a/plan.json'],
  ['Mailer', 's3:PutObject', 'results/requests/a/matching.json'],
  ['Authorizer', 's3:GetObject', 'evenings/a/plan.json'],
  ['Authorizer', 's3:GetObject', 'results/a/matching.json'],
  ['Workflow', 's3:GetObject', 'batch/a.txt'],
  ['Workflow', 's3:PutObject', 'batch/a.txt'],
])('%s may not %s on %s', async (who, action, key) => {
  expect(await may(who, action, `${BUCKET}/${key}`)).toBe(false);
});

test('the workflow may list the bucket and write its scratch files', async () => {
  expect(await may('Workflow', 's3:ListBucket', BUCKET)).toBe(true);
  expect(await may('Workflow', 's3:PutObject', `${BUCKET}/work/batch/1/manifest.json`)).toBe(true);
});

test('the bucket denies a call without TLS', async () => {
  expect(await may('Solver', 's3:GetObject', `${BUCKET}/batch/a`, { 'aws:SecureTransport': 'false' })).toBe(false);
});

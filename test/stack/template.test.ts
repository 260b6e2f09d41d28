import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import validateDefinition from 'asl-validator';
import { Template as Assertions } from 'aws-cdk-lib/assertions';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { createApp } from '../../lib/app.ts';
import { Template } from '../../lib/local/template.ts';
import { checkProps } from '../../lib/stack/props.ts';

const template = new Template(inject('assembly'));
const raw = Assertions.fromString(readFileSync(join(template.folder, 'Matchmaker.template.json'), 'utf8'));
const propertiesOf = (type, source = template) => source.all(type).map(({ properties }) => properties);
const definitionOf = (source) =>
  JSON.parse(source.only('AWS::StepFunctions::StateMachine').properties.DefinitionString);
const sweepsOf = (source) => Object.values(definitionOf(source).States).filter(({ Type }) => Type === 'Map');
const routesOf = (source) =>
  Object.fromEntries(propertiesOf('AWS::ApiGatewayV2::Route', source).map((r) => [r.RouteKey, r.AuthorizationType]));
const GUEST_ROUTES = [
  'DELETE /scorecard',
  'DELETE /scorecard/{badge}',
  'GET /card',
  'GET /scorecard',
  'GET /scorecard/calendar',
  'GET /{path+}',
  'PATCH /scorecard',
  'PUT /scorecard/{badge}',
];
const PUBLIC_ROUTES = [...GUEST_ROUTES, 'GET /join', 'GET /sign-ups', 'POST /sign-ups', 'POST /sign-ups/link'].sort();
const routesWithout = (type, source) =>
  Object.keys(routesOf(source))
    .filter((key) => routesOf(source)[key] !== type)
    .sort();
const expiriesOf = (source) =>
  source.only('AWS::S3::Bucket').properties.LifecycleConfiguration.Rules.filter((rule) => rule.ExpirationInDays);

test.each([
  ['AWS::S3::Bucket', 'ServiceBucket91D6FFCF'],
  ['AWS::SecretsManager::Secret', 'ServiceApiToken1FE6F1EE'],
  ['AWS::ApiGatewayV2::Api', 'ServiceApiMatchmakerCEEA1D93'],
  ['AWS::ApiGatewayV2::Stage', 'ServiceApiMatchmakerStage304A50C0'],
  ['AWS::SQS::Queue', 'ServiceDeadLetters886BE003'],
  ['AWS::SQS::Queue', 'ServiceMailQueueE01F5558'],
  ['AWS::SQS::Queue', 'ServiceMailDeadLettersA97281D8'],
  ['AWS::SNS::Topic', 'ServiceAlarmsTopic9264C83B'],
])('%s keeps its logical id, since a new one would replace it', (type, id) => {
  expect(template.all(type).map((resource) => resource.id)).toContain(id);
});

describe('the bucket', () => {
  test('is private, encrypted and versioned, and outlives the stack unless its first deploy fails', () => {
    raw.hasResource('AWS::S3::Bucket', { DeletionPolicy: 'RetainExceptOnCreate', UpdateReplacePolicy: 'Retain' });
    const { properties } = template.only('AWS::S3::Bucket');
    expect(Object.values(properties.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
    expect(JSON.stringify(properties.BucketEncryption)).toContain('AES256');
    expect(properties.VersioningConfiguration).toEqual({ Status: 'Enabled' });
  });

  test('expires only scratch files', () => {
    expect(expiriesOf(template)).toMatchObject([{ Prefix: 'work/' }]);
  });

  test('triggers the solver for new objects under incoming/, and for the calls of evenings', () => {
    expect(template.only('Custom::S3BucketNotifications').properties.NotificationConfiguration).toEqual({
      LambdaFunctionConfigurations: ['incoming/', 'work/calls/', 'work/erased/evenings/'].map((Value) => ({
        Events: ['s3:ObjectCreated:*'],
        Filter: { Key: { FilterRules: [{ Name: 'prefix', Value }] } },
        LambdaFunctionArn: expect.stringContaining('Solver'),
      })),
    });
  });

  test('drops the old versions that taps leave', () => {
    const { Rules } = template.only('AWS::S3::Bucket').properties.LifecycleConfiguration;
    expect(Rules.find(({ Prefix }) => Prefix === 'evenings/').NoncurrentVersionExpiration).toEqual({
      NoncurrentDays: 1,
    });
  });
});

test('our five functions run Node 24, and every log group has a retention period', () => {
  raw.resourcePropertiesCountIs('AWS::Lambda::Function', { Runtime: 'nodejs24.x', Handler: 'index.handler' }, 5);
  expect(propertiesOf('AWS::Logs::LogGroup').map(({ RetentionInDays }) => RetentionInDays)).toEqual(Array(6).fill(30));
});

test("the API is throttled and logged, and only the pages and the guests' routes need no token", () => {
  expect(template.only('AWS::ApiGatewayV2::Stage').properties).toMatchObject({
    DefaultRouteSettings: { ThrottlingRateLimit: 10, ThrottlingBurstLimit: 20 },
    RouteSettings: {
      'PUT /scorecard/{badge}': { ThrottlingRateLimit: 50, ThrottlingBurstLimit: 200 },
      'POST /sign-ups': { ThrottlingRateLimit: 20 },
    },
    AccessLogSettings: { DestinationArn: expect.stringContaining('AccessLogs') },
  });
  expect(routesWithout('CUSTOM', template)).toEqual(['GET /', ...PUBLIC_ROUTES, 'HEAD /'].sort());
  const guestRoutes = propertiesOf('AWS::ApiGatewayV2::Route').filter(({ Target }) =>
    template.find(Target).properties.IntegrationUri.includes('Guests'),
  );
  expect(guestRoutes.map(({ RouteKey }) => RouteKey).sort()).toEqual(GUEST_ROUTES);
});

describe('the workflow', () => {
  test('is valid', () => {
    // The local template's ARNs are made up, and only the real ones have to be well formed.
    const { isValid, errorsText } = validateDefinition(definitionOf(template), { checkArn: false, checkPaths: true });
    expect(isValid, errorsText()).toBe(true);
  });

  test('waits out a long throttle at every call of the function', () => {
    const calls = (states) =>
      Object.values(states).flatMap((state) =>
        state.ItemProcessor ? calls(state.ItemProcessor.States) : state.Parameters?.step ? [state] : [],
      );
    const rules = calls(definitionOf(template).States).map(({ Retry }) =>
      Retry.find(({ ErrorEquals }) => ErrorEquals.some((name) => /TooManyRequests|ALL/.test(name))),
    );
    expect(rules).toMatchObject(Array(7).fill({ MaxAttempts: 60, MaxDelaySeconds: 120 }));
  });

  test('runs nightly', () => {
    expect(template.only('AWS::Scheduler::Schedule').properties.ScheduleExpression).toBe('cron(0 2 * * ? *)');
  });

  test('sweeps each folder in bounded groups, and keeps listings and results out of its state', () => {
    expect(sweepsOf(template)).toMatchObject(
      ['batch/', 'incoming/', 'requests/'].map((Prefix) => ({
        ItemProcessor: { ProcessorConfig: { Mode: 'DISTRIBUTED' } },
        ItemReader: { Parameters: { Prefix } },
        ItemBatcher: { MaxItemsPerBatch: 5 },
        ResultWriter: { Parameters: { Prefix: expect.stringMatching(/^work\//) } },
        MaxConcurrency: 5,
      })),
    );
  });
});

test('dead letters, function errors, failed runs and 5xx answers raise alarms on the topic', () => {
  const alarms = propertiesOf('AWS::CloudWatch::Alarm');
  expect(alarms.map(({ AlarmActions }) => AlarmActions)).toEqual(Array(11).fill(['ServiceAlarmsTopic9264C83B']));
  expect(JSON.stringify(alarms)).toMatch(
    /ApproximateNumberOfMessagesVisible.*Errors.*ExecutionsFailed.*ExecutionsTimedOut.*5xx/,
  );
  expect(alarms.filter(({ Threshold }) => Threshold > 1)).toMatchObject([{ MetricName: '5xx' }]);
  // A timeout is stamped with its start, 15 minutes before it is counted.
  expect(alarms).toMatchObject(Array(11).fill({ Period: 300, EvaluationPeriods: 5, DatapointsToAlarm: 1 }));
  expect(propertiesOf('AWS::SNS::Subscription')).toMatchObject([{ Protocol: 'lambda' }]);
});

test('mail goes through one FIFO queue with dead letters, and SES reports bounces and complaints and tracks no click', () => {
  expect(propertiesOf('AWS::SQS::Queue').filter(({ RedrivePolicy }) => RedrivePolicy)).toMatchObject([
    { FifoQueue: true, VisibilityTimeout: 180, RedrivePolicy: { maxReceiveCount: 20 } },
  ]);
  expect(template.only('AWS::Lambda::EventSourceMapping').properties).toMatchObject({
    BatchSize: 1,
    ScalingConfig: { MaximumConcurrency: 2 },
  });
  const { EventDestination } = template.only('AWS::SES::ConfigurationSetEventDestination').properties;
  expect(EventDestination.MatchingEventTypes).toEqual(['bounce', 'complaint']);
});

test('a tick goes to an alias that neither retries nor leaves a dead letter', () => {
  const [{ Arn }] = template.only('AWS::Events::Rule').properties.Targets;
  const { Name, FunctionVersion } = template.find(Arn).properties;
  const { FunctionName, Qualifier, ...settings } = propertiesOf('AWS::Lambda::EventInvokeConfig').find(
    (own) => own.Qualifier !== '$LATEST',
  );
  expect([Name, FunctionVersion]).toEqual(['tick', '$LATEST']);
  expect(JSON.stringify(Qualifier)).toContain('Tick');
  expect(settings).toEqual({ MaximumRetryAttempts: 0, MaximumEventAgeInSeconds: 60 });
});

test('each function has one permission for the API, however many routes it has', () => {
  const forApi = propertiesOf('AWS::Lambda::Permission').filter(({ Principal }) => Principal.startsWith('apigateway'));
  expect([forApi.length, new Set(forApi.map(({ FunctionName }) => FunctionName)).size]).toEqual([4, 4]);
});

test('the outputs give the bucket, the URL and how to read the token', () => {
  expect(Object.keys(raw.findOutputs('*'))).toEqual(expect.arrayContaining(['BucketName', 'ApiUrl', 'TokenCommand']));
});

describe('settings', () => {
  const outdir = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
  afterAll(() => rmSync(outdir, { recursive: true }));

  test('reach the template, which still passes cdk-nag', () => {
    const context = {
      auth: 'iam',
      schedule: 'rate(6 hours)',
      timeZone: 'Europe/London',
      batchConcurrency: '40',
      retentionDays: '90',
      alarmEmail: 'ops@example.com',
      memory: '512',
      pollsPerSecond: '250',
      domainName: 'dates.example.com',
      certificateArn: 'arn:aws:acm:eu-west-2:123456789012:certificate/example',
    };
    createApp({ outdir, context }).synth();
    const changed = new Template(outdir);
    expect(routesWithout('AWS_IAM', changed)).toEqual(PUBLIC_ROUTES);
    const solver = changed.all('AWS::Lambda::Function').find(({ id }) => id.includes('Solver')).properties;
    expect(solver).toMatchObject({
      MemorySize: 512,
      Environment: {
        Variables: {
          MATCHMAKER_MEMORY_MIB: '512',
          RETENTION_DAYS: '90',
          POLLS_PER_SECOND: '250',
          PUBLIC_URL: 'https://dates.example.com',
        },
      },
    });
    expect(changed.only('AWS::ApiGatewayV2::DomainName').properties.DomainName).toBe('dates.example.com');
    const { RouteSettings } = changed.only('AWS::ApiGatewayV2::Stage').properties;
    expect(RouteSettings['GET /scorecard'].ThrottlingRateLimit).toBe(285);
    expect(changed.all('AWS::ApiGatewayV2::ApiMapping')).toHaveLength(1);
    expect(changed.only('AWS::S3::Bucket').properties.CorsConfiguration.CorsRules[0].AllowedOrigins).toContain(
      'https://dates.example.com',
    );
    expect(readFileSync(join(outdir, 'Matchmaker.template.json'), 'utf8')).not.toMatch(/AWS::SES|ServiceMail|MAIL_/);
    expect(changed.all('AWS::SecretsManager::Secret')).toEqual([]);
    expect(changed.only('AWS::Scheduler::Schedule').properties).toMatchObject({
      ScheduleExpression: 'rate(6 hours)',
      ScheduleExpressionTimezone: 'Europe/London',
    });
    expect(sweepsOf(changed)[0].MaxConcurrency).toBe(40);
    // Evenings are left out, since S3 would take one apart.
    expect(expiriesOf(changed).slice(1)).toMatchObject(
      ['batch/', 'incoming/', 'requests/', 'results/', 'runs/'].map((Prefix) => ({
        Prefix,
        ExpirationInDays: 90,
        NoncurrentVersionExpiration: { NoncurrentDays: 1 },
      })),
    );
    expect(changed.only('AWS::SNS::Subscription').properties.Endpoint).toBe('ops@example.com');
    expect(changed.only('AWS::S3::Bucket').id).toBe(template.only('AWS::S3::Bucket').id);
  });

  test.each(['cron(30 1 ? * MON-FRI *)', 'cron(0/15 * L * ? 2027)', 'cron(0 2 ? JAN,JUL 6#3 *)', 'rate(1 day)'])(
    '%s is a schedule',
    (schedule) => {
      expect(() => checkProps({ schedule, timeZone: 'Asia/Kolkata' })).not.toThrow();
    },
  );

  test.each([
    ['auth', 'none', 'auth must be'],
    ['schedule', 'nightly', 'schedule must be'],
    ['schedule', 'cron(0 2 * * *)', 'schedule must be'],
    ['schedule', 'cron(0 2 * * * *)', 'schedule must be'],
    ['schedule', 'cron(0 24 * * ? *)', 'schedule must be'],
    ['schedule', 'rate(6 hrs)', 'schedule must be'],
    ['timeZone', 'London', 'timeZone must be'],
    ['timeZone', 'Europe/london', 'timeZone must be'],
    ['timeZone', 'BST', 'timeZone must be'],
    ['alarmEmail', 'ops.example.com', 'alarmEmail must be'],
    ['mailFrom', 'Us <us@example.com>', 'mailFrom must be'],
    ['pollsPerSecond', '0', 'pollsPerSecond must be'],
    ['memory', '128', 'memory must be'],
    ['domainName', 'dates.example.com', 'given together'],
    ['batchConcurrency', '0', 'batchConcurrency must be'],
    ['retentionDays', '0', 'retention must be'],
  ])('a %s of %s is caught before a deploy', (name, value, message) => {
    expect(() => createApp({ outdir, context: { [name]: value } })).toThrow(message);
  });
});

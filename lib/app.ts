import { App, type AppProps, CfnOutput, Duration, Stack, Validations } from 'aws-cdk-lib';
import { Certificate } from 'aws-cdk-lib/aws-certificatemanager';
import { AwsSolutionsChecks } from 'cdk-nag';
import config from '../cdk.json' with { type: 'json' };
import { Matchmaker } from './stack/matchmaker.ts';
import type { MatchmakerProps } from './stack/props.ts';

/** The app that `npm run deploy` deploys. It reads cdk.json itself, because offline runs don't use the CDK command. */
export function createApp({ context, ...props }: AppProps = {}): App {
  const app = new App({ ...props, context: { ...config.context, ...context } });
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  const stack = new Stack(app, 'Matchmaker', { description: 'Finds the best couples from speed-dating ratings' });
  const { bucket, url, domainName, token, workflow, deadLetterQueue, alarmTopic } = new Matchmaker(
    stack,
    'Service',
    settingsOf(stack),
  );

  const output = (id: string, description: string, value: string): CfnOutput =>
    new CfnOutput(stack, id, { description, value });
  output('BucketName', 'Upload files under incoming/ or batch/', bucket.bucketName);
  output('ApiUrl', "The API, and the organiser's page", url);
  if (domainName) output('DomainTarget', "Point the domain's DNS record here", domainName.regionalDomainName);
  output('WorkflowArn', 'For the smoke test', workflow.stateMachineArn);
  output(
    'StartBatchCommand',
    'Starts a batch run',
    `aws stepfunctions start-execution --region ${stack.region} --state-machine-arn ${workflow.stateMachineArn}`,
  );
  output('DeadLetterQueueUrl', 'Files that failed on every retry', deadLetterQueue.queueUrl);
  output('AlarmTopicArn', 'Where alarms are sent', alarmTopic.topicArn);
  if (token) {
    const command = `aws secretsmanager get-secret-value --region ${stack.region} --secret-id ${token.secretArn} --query SecretString --output text`;
    output('TokenCommand', 'Prints the bearer token', command);
    output('TokenSecretArn', 'The secret that holds the token', token.secretArn);
  }
  return app;
}

/** Settings come from the context: cdk.json, or `-c name=value`, which gives text. */
function settingsOf(stack: Stack): MatchmakerProps {
  const { node } = stack;
  const [name, certificateArn] = ['domainName', 'certificateArn'].map((setting) => node.tryGetContext(setting));
  if (!name !== !certificateArn) throw new Error("Matchmaker's domainName and certificateArn must be given together.");
  const number = (name: string): number | undefined =>
    node.tryGetContext(name) === undefined ? undefined : Number(node.tryGetContext(name));
  const retentionDays = number('retentionDays');
  return {
    auth: node.tryGetContext('auth'),
    schedule: node.tryGetContext('schedule'),
    timeZone: node.tryGetContext('timeZone'),
    alarmEmail: node.tryGetContext('alarmEmail'),
    mailFrom: node.tryGetContext('mailFrom'),
    batchConcurrency: number('batchConcurrency'),
    memory: number('memory'),
    pollsPerSecond: number('pollsPerSecond'),
    domain: name && { name, certificate: Certificate.fromCertificateArn(stack, 'Certificate', certificateArn) },
    retention: retentionDays === undefined ? undefined : Duration.days(retentionDays),
  };
}

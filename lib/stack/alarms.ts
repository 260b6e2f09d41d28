import { ArnFormat, Stack } from 'aws-cdk-lib';
import type { IHttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import { Alarm, type IMetric, Metric, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';

/**
 * An alarm looks back over this many five-minute periods, and one fault in any of them raises it. Lambda stamps an
 * error with the time that the invocation began, so a timeout is 15 minutes old when it arrives.
 */
const PERIODS = 5;
/** A throttled function reaches its caller as a 5xx. Both pages retry, so a few in one period harm nobody. */
const MANY_THROTTLES = 50;

export interface AlarmsProps {
  readonly api: IHttpApi;
  readonly deadLetters: IQueue;
  readonly solver: IFunction;
  readonly guests: IFunction;
  readonly signUps: IFunction;
  readonly authorizer?: IFunction;
  readonly workflow: IStateMachine;
  readonly mail?: { readonly function: IFunction; readonly deadLetters: IQueue };
  readonly email?: string;
}

/** The alarms, and the topic that they go to. A refused file is the organiser's to mend, and raises none. */
export class Alarms extends Construct {
  readonly topic: Topic;

  constructor(
    scope: Construct,
    id: string,
    { api, deadLetters, solver, guests, signUps, authorizer, workflow, mail, email }: AlarmsProps,
  ) {
    super(scope, id);
    this.topic = new Topic(this, 'Topic', { enforceSSL: true });
    // Enforcing TLS replaces the topic's default policy, which is what lets alarms publish.
    const alarms = Stack.of(this).formatArn({
      service: 'cloudwatch',
      resource: 'alarm',
      resourceName: '*',
      arnFormat: ArnFormat.COLON_RESOURCE_NAME,
    });
    this.topic.grantPublish(
      new ServicePrincipal('cloudwatch.amazonaws.com', { conditions: { ArnLike: { 'aws:SourceArn': alarms } } }),
    );
    if (email) this.topic.addSubscription(new EmailSubscription(email));

    this.add('DeadLetters', 'A file failed on every retry.', deadLetters.metricApproximateNumberOfMessagesVisible());
    this.add('SolverErrors', 'The solver function threw, timed out or crashed.', solver.metricErrors());
    if (authorizer) this.add('AuthorizerErrors', "The authorizer couldn't check a token.", authorizer.metricErrors());
    this.add('FailedRuns', 'A batch run failed.', workflow.metricFailed());
    this.add('TimedOutRuns', 'A batch run timed out.', workflow.metricTimedOut());
    this.add('GuestErrors', "The guests' function threw, timed out or crashed.", guests.metricErrors());
    this.add('SignUpErrors', 'The sign-up function threw, timed out or crashed.', signUps.metricErrors());
    if (mail) {
      this.add(
        'MailDeadLetters',
        'A letter failed on every retry.',
        mail.deadLetters.metricApproximateNumberOfMessagesVisible(),
      );
      this.add('MailerErrors', 'The mailer threw, timed out or crashed.', mail.function.metricErrors());
    }
    this.add('Faults', 'A request, an evening or a letter met a fault.', this.counted('Faults'));
    this.add('ApiErrors', 'The API answered 5xx many times.', api.metricServerError(), MANY_THROTTLES);
  }

  /** One of the functions' own metrics. */
  private counted(metricName: string): IMetric {
    const dimensionsMap = { service: Stack.of(this).stackName };
    return new Metric({ namespace: 'Matchmaker', metricName, dimensionsMap, statistic: 'Sum' });
  }

  private add(id: string, meaning: string, metric: IMetric, threshold = 1): void {
    new Alarm(this, id, {
      metric,
      threshold,
      evaluationPeriods: PERIODS,
      datapointsToAlarm: 1,
      treatMissingData: TreatMissingData.NOT_BREACHING,
      alarmDescription: `${meaning} See "Alarms" in Matchmaker's docs/aws.md.`,
    }).addAlarmAction(new SnsAction(this.topic));
  }
}

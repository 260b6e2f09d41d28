import { Duration, TimeZone } from 'aws-cdk-lib';
import { Schedule, ScheduleExpression } from 'aws-cdk-lib/aws-scheduler';
import { StepFunctionsStartExecution } from 'aws-cdk-lib/aws-scheduler-targets';
import { DefinitionBody, StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { acknowledge } from './acknowledge.ts';
import { BatchStates, type BatchStatesProps } from './batch-states.ts';

export interface BatchProps extends BatchStatesProps {
  readonly schedule: string;
  readonly timeZone: string;
}

/** The batch workflow and the schedule that starts it. */
export class Batch extends Construct {
  readonly workflow: StateMachine;

  constructor(scope: Construct, id: string, { schedule, timeZone, ...props }: BatchProps) {
    super(scope, id);
    this.workflow = new StateMachine(this, 'Workflow', {
      definitionBody: DefinitionBody.fromChainable(new BatchStates(this, 'States', props).start),
      timeout: Duration.hours(23),
    });
    new Schedule(this, 'Schedule', {
      schedule: ScheduleExpression.expression(schedule, TimeZone.of(timeZone)),
      target: new StepFunctionsStartExecution(this.workflow, { deadLetterQueue: props.deadLetters }),
    });
    acknowledge(this.workflow, {
      SF1: "A standard workflow keeps its own history for 90 days, and each run's summary is in the bucket.",
      SF2: 'The workflow calls one function, so a trace would add nothing to its history.',
      IAM5: "The wildcards cover the workflow's own child executions, its scratch prefix and the solver's versions.",
    });
  }
}

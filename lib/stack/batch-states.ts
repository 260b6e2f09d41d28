import { Duration } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import * as sfn from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke, SqsSendMessage } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import { Construct } from 'constructs';
import type { BatchEvent } from '../../lambda/aws/batch.ts';
import { INPUT_PREFIXES, PREFIX } from '../../lambda/jobs/layout.ts';

/** With one match each, even a group of the slowest files fits the function's time: see docs/performance.md. */
const GROUP_SIZE = 5;

const { stringAt, objectAt } = sfn.JsonPath;
const BACKOFF = { interval: Duration.seconds(5), backoffRate: 2, jitterStrategy: sfn.JitterType.FULL };
/** A bulk upload can keep a small account's functions busy for a long time. This waits an hour or so in all. */
const WHEN_THROTTLED = {
  ...BACKOFF,
  errors: ['Lambda.TooManyRequestsException'],
  maxAttempts: 60,
  maxDelay: Duration.minutes(2),
};

export interface BatchStatesProps {
  readonly bucket: IBucket;
  readonly solver: IFunction;
  readonly deadLetters: IQueue;
  readonly concurrency: number;
}

/** The batch workflow: sweep each folder of inputs, write the summary, and fail if any file did. */
export class BatchStates extends Construct {
  readonly start: sfn.State;
  private readonly props: BatchStatesProps;

  constructor(scope: Construct, id: string, props: BatchStatesProps) {
    super(scope, id);
    this.props = props;
    // In an app without this flag, the CDK silently leaves the result writer out.
    this.node.setContext('@aws-cdk/aws-stepfunctions:useDistributedMapResultWriterV2', true);
    const summarise = this.invoke('Summarise', 'summarise', {
      run: stringAt('$.run'),
      startedAt: stringAt('$.startedAt'),
      sweeps: objectAt('$.sweeps'),
    }).addRetry({ maxAttempts: 3, ...BACKOFF });
    summarise.next(
      new sfn.Choice(this, 'Complete?')
        .when(sfn.Condition.booleanEquals('$.complete', true), new sfn.Succeed(this, 'Done'))
        .otherwise(
          new sfn.Fail(this, 'Incomplete', { error: 'FilesFailed', cause: `See the summary under ${PREFIX.runs}.` }),
        ),
    );

    const sweeps = INPUT_PREFIXES.reduceRight<sfn.State>((next, prefix) => this.sweep(prefix, next), summarise);
    const start = new sfn.Pass(this, 'Start', {
      parameters: { run: sfn.JsonPath.executionName, startedAt: sfn.JsonPath.executionStartTime, sweeps: {} },
    });
    start.next(sweeps);
    this.start = start;
  }

  /** The listing and the groups' results stay in S3, so the state doesn't grow with the number of files. */
  private sweep(prefix: string, next: sfn.State): sfn.State {
    const { bucket, concurrency } = this.props;
    const folder = prefix.slice(0, -1);
    const resultPath = `$.sweeps.${folder}`;
    const map = new sfn.DistributedMap(this, `Sweep ${folder}`, {
      itemReader: new sfn.S3ObjectsItemReader({ bucket, prefix }),
      itemBatcher: new sfn.ItemBatcher({ maxItemsPerBatch: GROUP_SIZE, batchInput: { 'run.$': '$.run' } }),
      maxConcurrency: concurrency,
      toleratedFailurePercentage: 100,
      resultWriterV2: new ScratchWriter({ bucket, prefix: `${PREFIX.work}${folder}` }),
      resultPath,
    });
    map.itemProcessor(this.solveGroup(folder)).addCatch(next, { resultPath }).next(next);
    return map;
  }

  /** If a group fails, even by a crash or a timeout, each of its files gets invocations of its own. */
  private solveGroup(folder: string): sfn.State {
    const run = stringAt('$.BatchInput.run');
    const oneByOne = new sfn.Map(this, `One by one in ${folder}`, {
      itemsPath: '$.Items',
      itemSelector: { run, key: stringAt('$$.Map.Item.Value.Key') },
      maxConcurrency: 1,
    }).itemProcessor(this.solveFile(folder));
    return this.invoke(`Solve group in ${folder}`, 'solve-group', { run, items: objectAt('$.Items') }).addCatch(
      oneByOne,
      { resultPath: sfn.JsonPath.DISCARD },
    );
  }

  private solveFile(folder: string): sfn.State {
    const file = { run: stringAt('$.run'), key: stringAt('$.key') };
    const failed = new sfn.Pass(this, `Failed in ${folder}`, { parameters: { key: file.key, outcome: 'failed' } });
    const deadLetter = new SqsSendMessage(this, `Dead letter from ${folder}`, {
      queue: this.props.deadLetters,
      messageBody: sfn.TaskInput.fromObject(file),
      resultPath: sfn.JsonPath.DISCARD,
    });
    deadLetter.addCatch(failed, { resultPath: sfn.JsonPath.DISCARD }).next(failed);
    return this.invoke(`Solve file in ${folder}`, 'solve-file', file)
      .addRetry({ maxAttempts: 2, ...BACKOFF })
      .addCatch(deadLetter, { resultPath: sfn.JsonPath.DISCARD });
  }

  private invoke(name: string, step: BatchEvent['step'], payload: Record<string, unknown>): sfn.TaskStateBase {
    return new LambdaInvoke(this, name, {
      lambdaFunction: this.props.solver,
      payload: sfn.TaskInput.fromObject({ step, ...payload }),
      payloadResponseOnly: true,
    }).addRetry(WHEN_THROTTLED);
  }
}

/** The CDK's own writer would let the workflow read and overwrite every input. */
class ScratchWriter extends sfn.ResultWriterV2 {
  override providePolicyStatements(): PolicyStatement[] {
    const actions = ['s3:PutObject', 's3:GetObject', 's3:ListMultipartUploadParts', 's3:AbortMultipartUpload'];
    return this.bucket
      ? [new PolicyStatement({ actions, resources: [this.bucket.arnForObjects(`${PREFIX.work}*`)] })]
      : [];
  }
}

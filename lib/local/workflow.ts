import { randomUUID } from 'node:crypto';
import type { Cloud } from './cloud.ts';
import { type OnProgress, runDistributedMap } from './distributed-map.ts';
import { fill, merge, StatesRuntimeError, select } from './state-paths.ts';
import type { Json } from './template.ts';

const LARGEST_STATE = 256 * 2 ** 10;

export interface Execution {
  readonly succeeded: boolean;
  readonly output: Json;
}

/** Runs the workflow that the schedule starts. It knows only the parts of the States Language that this one uses. */
export class Workflow {
  private readonly cloud: Cloud;
  private readonly onProgress: OnProgress;

  constructor(cloud: Cloud, onProgress: OnProgress) {
    this.cloud = cloud;
    this.onProgress = onProgress;
  }

  execute(): Promise<Execution> {
    const { template } = this.cloud;
    const machine = template.find(template.only('AWS::Scheduler::Schedule').properties.Target.Arn);
    const context = { Execution: { Name: randomUUID(), StartTime: new Date().toISOString() } };
    return this.run(JSON.parse(machine.properties.DefinitionString), {}, context);
  }

  private async run({ StartAt, States }: Json, input: Json, context: Json): Promise<Execution> {
    let data = input;
    for (let state = States[StartAt]; state; ) {
      if (JSON.stringify(data).length > LARGEST_STATE) throw new Error('Too much data passes between two states.');
      if (state.Type === 'Succeed' || state.Type === 'Fail')
        return { succeeded: state.Type === 'Succeed', output: data };
      if (state.Type === 'Choice') {
        const choice = state.Choices.find((rule: Json) => select(rule.Variable, data, context) === rule.BooleanEquals);
        state = States[choice?.Next ?? state.Default];
        continue;
      }
      try {
        data = merge(state.ResultPath, data, await this.withRetries(state, data, context));
        state = States[state.Next];
      } catch (error) {
        const catcher = state.Catch?.find(coversAll);
        if (!catcher || error instanceof StatesRuntimeError) throw error;
        data = merge(catcher.ResultPath, data, { Error: (error as Error).name });
        state = States[catcher.Next];
      }
    }
    return { succeeded: true, output: data };
  }

  /** Retries at once. Only catch-all rules apply, because Lambda's own errors can't happen here. */
  private async withRetries(state: Json, input: Json, context: Json): Promise<Json> {
    for (let retries = state.Retry?.find(coversAll)?.MaxAttempts ?? 0; ; retries--) {
      try {
        return await this.resultOf(state, input, context);
      } catch (error) {
        if (retries === 0 || error instanceof StatesRuntimeError) throw error;
      }
    }
  }

  private async resultOf(state: Json, input: Json, context: Json): Promise<Json> {
    const { services, functions } = this.cloud;
    const parameters = fill(state.Parameters, input, context);
    if (state.Type === 'Pass') return parameters;
    if (state.Resource?.endsWith(':sqs:sendMessage'))
      return services.enqueue(parameters.QueueUrl, parameters.MessageBody);
    if (state.Type === 'Task') return functions.invoke(state.Resource, parameters);
    if (state.Type !== 'Map') throw new Error(`The local run doesn't know the state type ${state.Type}.`);

    const runChild = async (item: Json): Promise<Json> => (await this.run(state.ItemProcessor, item, context)).output;
    if (state.ItemReader) {
      return runDistributedMap(
        state,
        fill(state.ItemBatcher.BatchInput, input, context),
        runChild,
        services,
        this.onProgress,
      );
    }
    const outputs: Json[] = [];
    for (const Value of select(state.ItemsPath, input, context)) {
      outputs.push(await runChild(fill(state.ItemSelector, input, { ...context, Map: { Item: { Value } } })));
    }
    return outputs;
  }
}

function coversAll(rule: Json): boolean {
  return rule.ErrorEquals.includes('States.ALL');
}

import { getJson, putJson } from '../json.ts';
import { isInputKey, isUnder, PREFIX, resultKey, STATUS_FILE } from '../layout.ts';
import type { Ports, Store } from '../ports.ts';
import { bringUpToDate } from './solve.ts';

/** What a batch run did with one file. It passes through the workflow's history, so it quotes nothing from the file. */
export interface FileReport {
  readonly key: string;
  readonly outcome: 'solved' | 'skipped' | 'refused' | 'failed';
  /** Why the file needs attention, if it does. */
  readonly attention?: string;
}

/** What a Distributed Map leaves in the workflow's state: where its results are, or why it stopped. */
interface Sweep {
  readonly ResultWriterDetails?: { readonly Key: string };
  readonly Error?: string;
}

export interface Run {
  readonly run: string;
  readonly startedAt: string;
  /** By the name of the folder that was listed. */
  readonly sweeps: Readonly<Record<string, Sweep>>;
}

/** The contents of a file under `runs/`. */
export interface RunSummary {
  readonly version: 1;
  readonly run: string;
  readonly startedAt: string;
  readonly finishedAt: string;
  readonly counts: Readonly<Record<FileReport['outcome'], number>>;
  readonly attention: readonly { readonly key: string; readonly reason: string }[];
}

/** The part of a summary that is small enough to go back to the workflow. */
export interface RunOutcome {
  readonly summary: string;
  readonly counts: RunSummary['counts'];
  readonly complete: boolean;
}

interface Manifest {
  readonly ResultFiles: Readonly<Record<string, readonly { readonly Key: string }[]>>;
}

/** One group's child execution. Both fields hold JSON. */
interface Execution {
  readonly Input: string;
  readonly Output?: string;
}

/** Returns no report for a folder marker. */
export async function solveBatchFile(ports: Ports, key: string, run: string): Promise<FileReport[]> {
  if (!isInputKey(key)) return [];
  const { state, status } = await bringUpToDate(ports, key, run);
  if (state === 'key too long')
    return [{ key, outcome: 'refused', attention: 'The key is too long. Rename the file.' }];
  if (!status) return [{ key, outcome: 'skipped' }];

  // Asking the status who wrote it keeps the counts right when a group is retried.
  const outcome = status.run === run ? status.state : 'skipped';
  // An HTTPS caller has been told of a refusal already, and can't mend that file, only send another.
  const callerKnows = outcome === 'skipped' && isUnder([PREFIX.requests, PREFIX.uploads], key);
  if (state === 'solved' || callerKnows) return [{ key, outcome }];
  return [{ key, outcome, attention: `Refused. The problems are in ${resultKey(key, STATUS_FILE)}.` }];
}

export async function summariseRun(store: Store, { run, startedAt, sweeps }: Run): Promise<RunOutcome> {
  const counts = { solved: 0, skipped: 0, refused: 0, failed: 0 };
  const attention: RunSummary['attention'][number][] = [];
  for (const [folder, sweep] of Object.entries(sweeps)) {
    if (sweep.Error)
      attention.push({ key: `${folder}/`, reason: `The run couldn't finish this folder: ${sweep.Error}.` });
    for await (const { key, outcome, attention: reason } of reportsOf(store, sweep)) {
      counts[outcome]++;
      if (outcome === 'failed') attention.push({ key, reason: 'Failed. The next run will try it again.' });
      else if (reason) attention.push({ key, reason });
    }
  }
  const key = `${PREFIX.runs}${startedAt.slice(0, 19).replaceAll(':', '')}Z-${run}.json`;
  const summary: RunSummary = { version: 1, run, startedAt, finishedAt: new Date().toISOString(), counts, attention };
  await putJson(store, key, summary);
  return {
    summary: key,
    counts,
    complete: counts.failed === 0 && Object.values(sweeps).every((sweep) => !sweep.Error),
  };
}

async function* reportsOf(store: Store, { ResultWriterDetails: details }: Sweep): AsyncGenerator<FileReport> {
  if (!details) return;
  const { ResultFiles } = await readWorkflowFile<Manifest>(store, details.Key);
  for (const { Key } of Object.values(ResultFiles).flat()) {
    for (const { Input, Output } of await readWorkflowFile<Execution[]>(store, Key)) {
      // A group that fell back to one file at a time gives a list of lists.
      if (Output) yield* (JSON.parse(Output) as (FileReport | FileReport[])[]).flat();
      else yield* allFailed(JSON.parse(Input).Items);
    }
  }
}

function allFailed(items: readonly { Key: string }[]): FileReport[] {
  return items.filter(({ Key }) => isInputKey(Key)).map(({ Key }) => ({ key: Key, outcome: 'failed' }));
}

async function readWorkflowFile<Value>(store: Store, key: string): Promise<Value> {
  const value = await getJson<Value>(store, key);
  if (value === undefined) throw new Error(`The workflow's results are missing from ${key}.`);
  return value;
}

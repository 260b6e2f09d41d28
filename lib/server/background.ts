import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from './database.ts';
import { log } from './log.ts';
import { finishTask, makeAllDue, nextTask, postponeTask, TASK_KINDS, type TaskKind } from './task-table.ts';
import type { Threads } from './thread.ts';

const TASK_POLL = 200;
const TICK = 1_000;
/** A laptop is seldom on at any one time of day, so the daily work is done at each start and then this often. */
const CLEAN_UP_GAP = 6 * 3_600_000;

/** Runs tasks, deadlines and the clean-up. Once the signal aborts, it resolves when what is in hand is done. */
export async function runBackground(database: Database, threads: Threads, signal: AbortSignal): Promise<void> {
  async function repeat(gap: number, step: () => Promise<unknown>): Promise<void> {
    while (!signal.aborted) {
      await step().catch(report);
      await sleep(gap, undefined, { signal }).catch(() => {});
    }
  }

  function run(kind: TaskKind, payload: string): Promise<unknown> {
    if (kind === 'letter') return threads.evenings.call('letter', payload);
    return (kind === 'file' ? threads.files : threads.evenings).call('task', payload);
  }

  async function runDueTasks(kind: TaskKind): Promise<void> {
    for (let task = nextTask(database, kind); task && !signal.aborted; task = nextTask(database, kind)) {
      const outcome = await run(kind, task.payload).catch(report);
      await (outcome === 'later' ? postponeTask : finishTask)(database, task);
    }
  }

  // The clock is asked, since a timer stands still while a laptop sleeps.
  let cleanUpAt = 0;
  async function cleanUpIfDue(): Promise<void> {
    if (Date.now() < cleanUpAt) return;
    cleanUpAt = Date.now() + CLEAN_UP_GAP;
    await threads.files.call('daily');
  }

  await makeAllDue(database).catch(report);
  await Promise.all([
    ...TASK_KINDS.map((kind) => repeat(TASK_POLL, () => runDueTasks(kind))),
    repeat(TICK, () => threads.evenings.call('deadlines')),
    repeat(TICK, cleanUpIfDue),
  ]);
}

function report(error: unknown): 'later' {
  log.fault('Background work failed, and will be tried again', error, {});
  return 'later';
}

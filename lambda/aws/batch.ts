import { type FileReport, type Run, type RunOutcome, solveBatchFile, summariseRun } from '../jobs/files/batch.ts';
import type { Ports } from '../jobs/ports.ts';

/** The payloads of the batch workflow's tasks. */
export type BatchEvent =
  | { readonly step: 'solve-group'; readonly run: string; readonly items: readonly { readonly Key: string }[] }
  | { readonly step: 'solve-file'; readonly run: string; readonly key: string }
  | ({ readonly step: 'summarise' } & Run);

export async function onBatch(event: BatchEvent, ports: Ports): Promise<FileReport[] | RunOutcome> {
  switch (event.step) {
    case 'solve-group': {
      // A fault ends the group, and the workflow then takes its files one at a time. That covers a crash as well.
      const reports: FileReport[] = [];
      for (const { Key } of event.items) reports.push(...(await solveBatchFile(ports, Key, event.run)));
      return reports;
    }
    case 'solve-file':
      return solveBatchFile(ports, event.key, event.run);
    case 'summarise':
      await (await import('../jobs/evening/background.ts')).cleanUp(ports);
      return summariseRun(ports.store, event);
    default:
      throw new Error('The batch step is unknown.');
  }
}

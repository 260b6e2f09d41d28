import { type FileReport, solveBatchFile } from '../jobs/batch-file.ts';
import { finishErasures } from '../jobs/erase.ts';
import { type Run, type RunOutcome, summariseRun } from '../jobs/run-summary.ts';

/** The payloads of the batch workflow's tasks. */
export type BatchEvent =
  | { readonly step: 'solve-group'; readonly run: string; readonly items: readonly { readonly Key: string }[] }
  | { readonly step: 'solve-file'; readonly run: string; readonly key: string }
  | ({ readonly step: 'summarise' } & Run);

export async function onBatch(event: BatchEvent): Promise<FileReport[] | RunOutcome> {
  switch (event.step) {
    case 'solve-group': {
      // A fault ends the group, and the workflow then takes its files one at a time. That covers a crash as well.
      const reports: FileReport[] = [];
      for (const { Key } of event.items) reports.push(...(await solveBatchFile(Key, event.run)));
      return reports;
    }
    case 'solve-file':
      return solveBatchFile(event.key, event.run);
    case 'summarise':
      await (await import('../jobs/evening/attend.ts')).tidyEvenings();
      await finishErasures();
      return summariseRun(event);
    default:
      throw new Error('The batch step is unknown.');
  }
}

import { useState } from 'preact/hooks';
import type { EveningList } from '../../../evening/views/types.ts';
import { callForJson } from '../api.ts';
import { type Task, useOnOpen, useTask } from '../parts/hooks.ts';

/** The organiser's evenings, and the way to list them again. */
export function useEvenings(): { listing?: EveningList; task: Task; reload(): Promise<void> } {
  const task = useTask();
  const [listing, setListing] = useState<EveningList | undefined>(undefined);
  const reload = (): Promise<void> => task.run(async () => setListing(await callForJson('GET', 'evenings')));
  useOnOpen(reload);
  return { listing, task, reload };
}

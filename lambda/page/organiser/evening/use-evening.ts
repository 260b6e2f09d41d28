import { useRef, useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/view.ts';
import { callForJson } from '../api.ts';
import { type Task, useInterval, useOnOpen, useTask } from '../parts/hooks.ts';

const REFRESH_MILLISECONDS = 10_000;

/** An evening, and the way to change it. */
export interface Hosting {
  readonly evening: EveningView;
  readonly task: Task;
  /** Calls one of the evening's routes, and shows the evening that it answers with. It says whether that worked. */
  send(method: string, path: string, body?: object): Promise<boolean>;
}

/** With `isWatched`, the evening is fetched again and again while it is open, to show answers as they come. */
export function useEvening(id: string, isWatched: boolean): Omit<Hosting, 'evening'> & { evening?: EveningView } {
  const task = useTask();
  const [evening, setEvening] = useState<EveningView | undefined>(undefined);
  const latest = useRef(0);

  async function request(method: string, path: string, body?: object): Promise<void> {
    const own = ++latest.current;
    const answer = await callForJson<EveningView>(method, `evenings/${id}${path}`, body);
    if (own === latest.current) setEvening(answer);
  }

  async function send(method: string, path: string, body?: object): Promise<boolean> {
    let hasWorked = false;
    await task.run(async () => {
      await request(method, path, body);
      hasWorked = true;
    });
    return hasWorked;
  }

  useOnOpen(() => send('GET', ''));
  useInterval(REFRESH_MILLISECONDS, () => {
    // A missed refresh needs no message: the next is seconds away.
    if (isWatched && evening?.state === 'open' && !task.isBusy && !document.hidden) request('GET', '').catch(() => {});
  });
  return { evening, task, send };
}

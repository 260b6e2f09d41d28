import { useEffect, useMemo, useState } from 'preact/hooks';
import type { EveningView } from '../../../evening/views/types.ts';
import type { Clock } from '../../shared/moment.ts';
import { change } from '../api.ts';
import { type Task, useOnOpen, useTask } from '../parts/hooks.ts';
import { EveningPoller } from './poller.ts';

/** An evening, and the way to change it. */
export interface EveningProps {
  readonly evening: EveningView;
  readonly clock: Clock;
  readonly task: Task;
  /** Calls one of the evening's routes, and shows the evening that it answers with. It gives that, if it worked. */
  send(method: string, path: string, body?: object): Promise<EveningView | undefined>;
}

interface Watched {
  readonly hosting?: EveningProps;
  readonly task: Task;
  /** Why what is shown may be out of date. */
  readonly trouble?: unknown;
}

/** An evening that keeps up with the server, and so with the organiser's other devices. */
export function useEvening(id: string): Watched {
  const task = useTask();
  const [, redraw] = useState({});
  const watch = useMemo(() => new EveningPoller(id, () => redraw({})), [id]);
  useOnOpen(() => task.run(() => watch.open()));
  useEffect(() => watch.start(), [watch]);

  async function send(method: string, path: string, body?: object): Promise<EveningView | undefined> {
    let changed: EveningView | undefined;
    await task.run(async () => {
      changed = await watch.show(async () => (await change(method, `evenings/${id}${path}`, body)).json());
    });
    return changed;
  }

  const { evening, heardAt, trouble } = watch;
  if (!evening) return { task };
  const clock = { round: evening.round, rounds: evening.rounds.length, timer: evening.timer, heardAt };
  return { hosting: { evening, clock, task, send }, task, trouble };
}

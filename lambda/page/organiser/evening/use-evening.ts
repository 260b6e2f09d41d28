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

interface LiveEvening {
  readonly props?: EveningProps;
  readonly task: Task;
  /** Why what is shown may be out of date. */
  readonly trouble?: unknown;
}

/** An evening that keeps up with the server, and so with the organiser's other devices. */
export function useEvening(id: string): LiveEvening {
  const task = useTask();
  const [, redraw] = useState({});
  const poller = useMemo(() => new EveningPoller(id, () => redraw({})), [id]);
  useOnOpen(() => task.run(() => poller.open()));
  useEffect(() => poller.start(), [poller]);

  async function send(method: string, path: string, body?: object): Promise<EveningView | undefined> {
    let changed: EveningView | undefined;
    await task.run(async () => {
      changed = await poller.show(async () => (await change(method, `evenings/${id}${path}`, body)).json());
    });
    return changed;
  }

  const { evening, heardAt, trouble } = poller;
  if (!evening) return { task };
  const clock = { round: evening.round, rounds: evening.rounds.length, timer: evening.timer, heardAt };
  return { props: { evening, clock, task, send }, task, trouble };
}

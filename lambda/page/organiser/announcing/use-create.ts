import { useRef } from 'preact/hooks';
import type { EveningView } from '../../../evening/views/types.ts';
import { randomKey } from '../../shared/random-key.ts';
import { change } from '../api.ts';
import { type Task, useTask } from '../parts/hooks.ts';

/** Makes an evening, and opens it. */
export function useCreate(): { task: Task; create(evening: object): Promise<void> } {
  const task = useTask();
  const keys = useRef(new Map<string, string>());
  const create = (evening: object): Promise<void> =>
    task.run(async () => {
      // Pressing again after a lost reply must not make a second evening.
      const asked = JSON.stringify(evening);
      if (!keys.current.has(asked)) keys.current.set(asked, randomKey());
      const made: EveningView = await (await change('POST', 'evenings', evening, keys.current.get(asked))).json();
      location.replace(`#/evenings/${made.id}${made.signUp ? '/signup' : ''}`);
    });
  return { task, create };
}

import { useRef, useState } from 'preact/hooks';
import type { OptionText } from '../../../input/options.ts';
import type { Described } from '../../../output/listed.ts';
import { call, callForJson, queryFor } from '../api.ts';
import { type Task, useOnOpen, useTask } from '../parts/hooks.ts';
import { loadSolved, type Solved } from './load.ts';
import { takeProposal } from './proposal.ts';

/** A file's settings, and the way to change some of them. */
export interface Settings {
  readonly options: OptionText;
  change(options: OptionText): void;
}

interface Loaded {
  readonly status: Described;
  readonly solved?: Solved;
}

/** A stored file and its result. Each change solves that one file again, after the change before it. */
export function useMatching(id: string): Partial<Loaded> & Settings & { task: Task; isCurrent: boolean } {
  const task = useTask();
  const [loaded, setLoaded] = useState<Loaded | undefined>(undefined);
  const [isCurrent, setCurrent] = useState(false);
  const wanted = useRef<OptionText>({});
  const queue = useRef(Promise.resolve());

  async function load(options: OptionText): Promise<void> {
    const before = await callForJson<Described>('GET', `matchings/${id}/status`);
    const isPending = before.state === 'pending';
    // Only an upload has a trigger to finish what a fault cut short.
    if (isPending && !id.startsWith('u')) await call('PATCH', `matchings/${id}?${queryFor(before.options)}`);
    const solved = await loadSolved(id);
    const status = isPending ? await callForJson<Described>('GET', `matchings/${id}/status`) : before;
    if (wanted.current !== options) return;
    const proposal = solved && takeProposal(id, solved.result, status.options);
    wanted.current = proposal ?? status.options;
    if (proposal) return apply(proposal);
    setLoaded({ status, solved });
    setCurrent(true);
  }

  async function apply(options: OptionText): Promise<void> {
    if (wanted.current !== options) return; // A later change includes this one.
    try {
      await call('PATCH', `matchings/${id}?${queryFor(options)}`);
    } finally {
      // Even after a failure, the controls must show the settings that the result has.
      await load(options);
    }
  }

  function change(changed: OptionText): void {
    const options = { ...wanted.current, ...changed };
    wanted.current = options;
    setCurrent(false);
    const earlier = queue.current;
    queue.current = task.run(() => earlier.then(() => apply(options)));
  }

  useOnOpen(() => task.run(() => load(wanted.current)));
  return { ...loaded, options: wanted.current, change, task, isCurrent };
}

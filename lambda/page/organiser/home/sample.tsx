import type { VNode } from 'preact';
import { SAMPLE_EVENING } from '../../../evening/sample.ts';
import type { EveningView } from '../../../evening/views/types.ts';
import { change } from '../api.ts';
import { Failure } from '../parts/failure.tsx';
import { useTask } from '../parts/hooks.ts';

/** For a home page with no evening on it yet. */
export function Sample(): VNode {
  const task = useTask();
  const play = async (): Promise<void> => {
    const { id }: EveningView = await (await change('POST', 'evenings', SAMPLE_EVENING)).json();
    location.assign(`#/evenings/${id}`);
  };
  return (
    <section class="panel">
      <h2>New here?</h2>
      <p>Try a night with six invented guests. Open their cards to answer as them, and delete it when you are done.</p>
      <button type="button" disabled={task.isBusy} onClick={() => task.run(play)}>
        Play a sample evening
      </button>
      <Failure error={task.error} />
    </section>
  );
}

import type { VNode } from 'preact';
import { SAMPLE_EVENING } from '../../../evening/sample.ts';
import { useCreate } from '../announcing/use-create.ts';
import { Failure } from '../parts/failure.tsx';

/** For a home page with no evening on it yet. */
export function Sample(): VNode {
  const { task, create } = useCreate();
  return (
    <section class="panel">
      <h2>New here?</h2>
      <p>Try a night with six invented guests. Open their cards to answer as them, and delete it when you are done.</p>
      <button type="button" disabled={task.isBusy} onClick={() => create(SAMPLE_EVENING)}>
        Play a sample evening
      </button>
      <Failure error={task.error} />
    </section>
  );
}

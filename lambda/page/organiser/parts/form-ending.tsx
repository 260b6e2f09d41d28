import type { VNode } from 'preact';
import { Failure } from './failure.tsx';
import type { Task } from './hooks.ts';

/** How a form in a dialog ends: with why it failed, if it did, and its two buttons. */
export function FormEnding({ action, task, onCancel }: { action: string; task: Task; onCancel(): void }): VNode {
  return (
    <>
      <Failure error={task.error} />
      <div class="actions">
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" class="primary" disabled={task.isBusy}>
          {action}
        </button>
      </div>
    </>
  );
}

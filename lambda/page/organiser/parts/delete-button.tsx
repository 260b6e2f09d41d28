import type { VNode } from 'preact';
import { Confirm } from '../../shared/confirm.tsx';
import { change } from '../api.ts';
import { forgetMark } from '../matching/proposal.ts';
import { Failure } from './failure.tsx';
import { useTask } from './hooks.ts';

const LOSSES = {
  matchings: 'The file, with its answers and results, will be gone for good.',
  evenings:
    "Its guests, answers and matches will be gone for good, and guests' links will stop working. Nobody is told, and letters that haven't gone won't. To call a night off, cancel it under Details.",
};

interface DeleteProps {
  readonly kind: keyof typeof LOSSES;
  readonly id: string;
  readonly name: string;
  /** The default goes back to the first screen. */
  onDeleted?(): void;
}

export function DeleteButton({ kind, id, name, onDeleted = () => location.replace('#/') }: DeleteProps): VNode {
  const task = useTask();
  const erase = async (): Promise<void> => {
    await change('DELETE', `${kind}/${id}`);
    forgetMark(id);
    onDeleted();
  };
  return (
    <div>
      {task.isBusy ? (
        <p role="status">Deleting…</p>
      ) : (
        <Confirm
          action="Delete"
          subject={name}
          variant="link"
          question={`Delete “${name}”? ${LOSSES[kind]}`}
          onConfirm={() => task.run(erase)}
        />
      )}
      <Failure error={task.error} />
    </div>
  );
}

import type { VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';

interface ConfirmProps {
  /** The words of the button, and of the one that confirms. */
  readonly action: string;
  /** What it acts on, where there are several such buttons. */
  readonly subject?: string;
  readonly question: string;
  readonly look?: 'primary' | 'link';
  onConfirm(): void;
}

/** A button for what can't be undone, which asks first. */
export function Confirm({ action, subject, question, look, onConfirm }: ConfirmProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const confirm = (): void => {
    dialog.current?.close();
    onConfirm();
  };
  return (
    <>
      <button
        type="button"
        class={look}
        aria-label={subject && `${action}: ${subject}`}
        onClick={() => dialog.current?.showModal()}
      >
        {action}
      </button>
      <dialog ref={dialog} aria-labelledby={id}>
        <p id={id}>{question}</p>
        <div class="row">
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="button" class="primary" onClick={confirm}>
            {action}
          </button>
        </div>
      </dialog>
    </>
  );
}

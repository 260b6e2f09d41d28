import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from './dialog.tsx';

interface ConfirmProps {
  /** The words of the button, and of the one that confirms. */
  readonly action: string;
  /** What it acts on, where there are several such buttons. */
  readonly subject?: string;
  readonly question: string;
  readonly cancel?: string;
  readonly variant?: 'primary' | 'link';
  onConfirm(): void;
}

/** A button for what can't be undone, which asks first. */
export function Confirm({ action, subject, question, cancel = 'Cancel', variant, onConfirm }: ConfirmProps): VNode {
  const [isAsking, setAsking] = useState(false);
  const confirm = (): void => {
    setAsking(false);
    onConfirm();
  };
  return (
    <>
      <button
        type="button"
        class={variant}
        aria-label={subject && `${action}: ${subject}`}
        onClick={() => setAsking(true)}
      >
        {action}
      </button>
      {isAsking && (
        <Dialog title={action} onClose={() => setAsking(false)}>
          <p>{question}</p>
          <div class="actions">
            <button type="button" onClick={() => setAsking(false)}>
              {cancel}
            </button>
            <button type="button" class="primary" onClick={confirm}>
              {action}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

import './dialog.css';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  /** For a dialog that only shows something: the words of its one button. */
  readonly close?: string;
  onClose(): void;
}

/** A modal dialog, which is open for as long as it is drawn. Its buttons go in an element of the class `actions`. */
export function Dialog({ title, children, close, onClose }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removing, gives the focus back to the button that opened it.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
      {close && (
        <div class="actions">
          <button type="button" onClick={onClose}>
            {close}
          </button>
        </div>
      )}
    </dialog>
  );
}

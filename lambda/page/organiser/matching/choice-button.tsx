import type { ComponentChildren, VNode } from 'preact';

interface ChoiceButtonProps {
  readonly isChosen: boolean;
  readonly children: ComponentChildren;
  onClick(): void;
}

export function ChoiceButton({ isChosen, children, onClick }: ChoiceButtonProps): VNode {
  return (
    <button type="button" class={isChosen ? 'primary' : ''} aria-pressed={isChosen} onClick={onClick}>
      {children}
    </button>
  );
}

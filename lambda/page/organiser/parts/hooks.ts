import { useEffect, useLayoutEffect, useState } from 'preact/hooks';

export interface Task {
  readonly isBusy: boolean;
  readonly error?: unknown;
  run(action: () => Promise<unknown>): Promise<void>;
}

/** Runs what a control starts, and keeps whether it is under way and why it failed. */
export function useTask(): Task {
  const [running, setRunning] = useState(0);
  const [error, setError] = useState<unknown>(undefined);
  async function run(action: () => Promise<unknown>): Promise<void> {
    setRunning((count) => count + 1);
    setError(undefined);
    await action().catch(setError);
    setRunning((count) => count - 1);
  }
  return { isBusy: running > 0, error, run };
}

/** Does something once, when a screen opens. */
export function useOnOpen(action: () => unknown): void {
  useEffect(() => void action(), []);
}

/** Listens to the window while the component is shown. Without a listener, the event draws the component again. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener?: (event: WindowEventMap[Type]) => void,
): void {
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const own = listener ?? (() => redraw({}));
    addEventListener(type, own);
    return () => removeEventListener(type, own);
  });
}

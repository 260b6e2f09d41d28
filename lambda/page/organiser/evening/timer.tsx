import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useInterval } from '../parts/hooks.ts';
import { type Clock, hasStarted, timeLeft } from './clock.ts';

export function Timer({ clock, setClock }: { clock: Clock; setClock(clock: Clock): void }): VNode {
  const [, tick] = useState({});
  useInterval(250, () => tick({}));
  const { round, minutes, endsAt } = clock;
  const left = timeLeft(clock);
  const seconds = Math.ceil(left / 1_000);
  const toggle = (): void =>
    setClock({ round, minutes, ...(endsAt === undefined ? { endsAt: Date.now() + left } : { paused: left }) });
  return (
    <div class="timer">
      <p role="timer" class={left === 0 ? 'over' : ''}>
        {left === 0 ? "Time's up" : `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`}
      </p>
      {left > 0 && (
        <button type="button" class="primary" onClick={toggle}>
          {endsAt === undefined ? 'Start' : 'Pause'}
        </button>
      )}
      {hasStarted(clock) && (
        <button type="button" onClick={() => setClock({ round, minutes })}>
          Reset
        </button>
      )}
    </div>
  );
}

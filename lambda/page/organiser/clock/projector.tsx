import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { ApiError } from '../api.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { Failure } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { ClockControls } from './controls.tsx';
import { Room } from './room.tsx';
import './projector.css';

/** What the room sees, filling the window, with nothing private on it. Any other device can drive it. */
export function Projector({ error, ...props }: EveningProps & { error: unknown }): VNode {
  const { evening, clock } = props;
  useEffect(keepAwake, []);
  return (
    <div class="projector">
      <Title>{evening.name}</Title>
      <Room evening={evening} clock={clock}>
        <ClockControls {...props} />
      </Room>
      <nav aria-label="Projector">
        {document.fullscreenEnabled && (
          <button type="button" class="link" onClick={() => document.documentElement.requestFullscreen()}>
            Full screen
          </button>
        )}
        <a href={`#/evenings/${evening.id}/night`}>Leave</a>
      </nav>
      <Failure error={error instanceof ApiError ? new ApiError(withoutNames(error.message)) : error} />
    </div>
  );
}

/** A refusal quotes a guest's full name. */
function withoutNames(message: string): string {
  return message.replace(/".*"/, '…');
}

/** Nobody touches a projector's laptop all night. A browser drops the lock whenever the tab is hidden. */
function keepAwake(): () => void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const request = (): void => {
    if (!document.hidden) lock = navigator.wakeLock?.request().catch(() => undefined);
  };
  request();
  document.addEventListener('visibilitychange', request);
  return () => {
    document.removeEventListener('visibilitychange', request);
    void lock?.then((own) => own?.release());
  };
}

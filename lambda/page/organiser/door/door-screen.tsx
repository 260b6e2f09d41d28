import type { VNode } from 'preact';
import { Confirm } from '../../shared/confirm.tsx';
import { useAccent } from '../../shared/use-accent.ts';
import { ApiError } from '../api.ts';
import { ClockControls } from '../clock/controls.tsx';
import { Room } from '../clock/room.tsx';
import { type EveningProps, useEvening } from '../evening/use-evening.ts';
import { Failure } from '../parts/failure.tsx';
import { SharedLink } from '../parts/shared-link.tsx';
import { Title } from '../parts/title.tsx';
import { Door } from './door.tsx';

/** All that a helper with the door link sees. */
export function DoorScreen({ doorKey }: { doorKey: string }): VNode {
  const { props: known, task, trouble } = useEvening(doorKey.split('.')[1]);
  const error = task.error ?? trouble;
  const isShutOut = error instanceof ApiError && [401, 403].includes(error.response?.status ?? 0);
  const props = isShutOut ? undefined : known;
  useAccent(props?.evening.accent);
  return (
    <>
      <Title>{props?.evening.name ?? 'The door'}</Title>
      <div class="standing">
        <Failure error={error} />
      </div>
      {props && <Door {...props} />}
      {props && (
        <Room evening={props.evening} clock={props.clock}>
          <ClockControls {...props} />
        </Room>
      )}
    </>
  );
}

/** The organiser's own way to the door, with the link to give a helper. */
export function DoorTab(props: EveningProps): VNode {
  const { evening, send } = props;
  return (
    <>
      <Door {...props} />
      <section class="panel">
        <h2>Let a helper run the door</h2>
        <p>With this link they can check guests in, add walk-ins and run the clock. They see no answer or contact.</p>
        <details>
          <summary>Show the door link</summary>
          <SharedLink label="Door link" link={evening.doorLink}>
            <Confirm
              action="Replace link"
              variant="link"
              question="The old door link will stop working."
              onConfirm={() => send('PATCH', '', { newDoorKey: true })}
            />
          </SharedLink>
        </details>
      </section>
    </>
  );
}

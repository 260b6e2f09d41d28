import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TimerChanges } from '../../../evening/clock/timer.ts';
import type { Clock, Moment } from '../../shared/moment.ts';
import { useMoment } from '../../shared/use-moment.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { SeatGuests, stillExpected } from './seat-guests.tsx';

type Control = readonly [text: string, changes: TimerChanges & { round?: number }];

/** The buttons that run the night. Each names the round that it means, so two devices can press the same one. */
export function ClockControls({ evening, clock, task, send }: EveningProps): VNode {
  const [isAsking, setAsking] = useState(false);
  const press = (changes: Control[1]): unknown =>
    stillExpected(evening).length > 0 && changes.round === 1 ? setAsking(true) : send('PATCH', '', changes);
  const moment = useMoment(clock);
  const control = ([text, changes]: Control, variant?: string): VNode => (
    <button key={variant ?? text} type="button" class={variant} onClick={() => task.isBusy || press(changes)}>
      {text}
    </button>
  );
  const main = mainControl(clock, moment);
  return (
    <div class="row" aria-busy={task.isBusy}>
      {main && control(main, 'primary')}
      {otherControls(clock, moment).map((own) => control(own))}
      {isAsking && <SeatGuests evening={evening} send={send} onClose={() => setAsking(false)} />}
    </div>
  );
}

/** Round 1 takes two presses, so that guests can find their tables before the clock runs. */
function mainControl({ round, timer }: Clock, { phase, seating }: Moment): Control | undefined {
  if (round === 0) return seating ? ['Seat the guests', { round: 1 }] : undefined;
  if (phase === 'round' && timer.state === 'running') return ['Pause', { timer: 'pause' }];
  if (phase === 'round' && timer.state === 'paused') return ['Resume', { timer: 'start' }];
  return seating ? [`Start round ${seating}`, { round: seating, timer: 'start' }] : undefined;
}

function otherControls({ round, rounds, timer }: Clock, { phase }: Moment): Control[] {
  const controls: (Control | false)[] = [
    phase === 'round' && round < rounds && [`Skip to round ${round + 1}`, { round: round + 1 }],
    timer.state !== 'ready' && [
      phase === 'round' || round === 0 ? 'Reset the timer' : `Back to round ${round}`,
      { timer: 'reset' },
    ],
    phase === 'round' && [round === 1 ? 'Back to check-in' : `Back to round ${round - 1}`, { round: round - 1 }],
  ];
  return controls.filter((own) => own !== false);
}

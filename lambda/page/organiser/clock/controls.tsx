import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TimerChanges } from '../../../evening/clock/timer.ts';
import type { Clock, Moment } from '../../shared/moment.ts';
import { useMoment } from '../../shared/use-moment.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { FirstRound, stillExpected } from './seat-guests.tsx';

type Control = readonly [text: string, changes: TimerChanges & { round?: number }];

/** The buttons that run the night. Each names the round that it means, so two devices can press the same one. */
export function ClockControls({ evening, clock, task, send }: EveningProps): VNode {
  const [start, setStart] = useState<object | undefined>(undefined);
  const press = (changes: Control[1]): unknown =>
    changes.round === 1 && stillExpected(evening).length > 0 ? setStart(changes) : send('PATCH', '', changes);
  const moment = useMoment(clock);
  const control = ([text, changes]: Control, look?: string): VNode => (
    <button key={look ?? text} type="button" class={look} onClick={() => task.isBusy || press(changes)}>
      {text}
    </button>
  );
  const main = mainControl(clock, moment);
  return (
    <div class="row" aria-busy={task.isBusy}>
      {main && control(main, 'primary')}
      {otherControls(clock, moment).map((own) => control(own))}
      {start && <FirstRound evening={evening} send={send} start={start} onClose={() => setStart(undefined)} />}
    </div>
  );
}

function mainControl({ timer }: Clock, { phase, seating }: Moment): Control | undefined {
  if (phase === 'round' && timer.state === 'running') return ['Pause', { timer: 'pause' }];
  if (phase === 'round' && timer.state === 'paused') return ['Resume', { timer: 'start' }];
  return seating ? [`Start round ${seating}`, { round: seating, timer: 'start' }] : undefined;
}

function otherControls({ round, rounds, timer }: Clock, { phase }: Moment): Control[] {
  const controls: (Control | false)[] = [
    phase === 'before' && rounds > 0 && ['Begin without the timer', { round: 1 }],
    phase === 'round' && round < rounds && ['Next round', { round: round + 1 }],
    timer.state !== 'ready' && [
      phase === 'round' || round === 0 ? 'Reset' : `Back to round ${round}`,
      { timer: 'reset' },
    ],
    phase === 'round' && ['Previous round', { round: round - 1 }],
  ];
  return controls.filter((own) => own !== false);
}

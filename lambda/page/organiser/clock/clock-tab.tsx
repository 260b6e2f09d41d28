import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Unanswered } from '../cards/unanswered.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { type Choice, Select } from '../parts/select.tsx';
import { Replan } from '../rounds/replan.tsx';
import { ClockControls } from './controls.tsx';
import { Room } from './room.tsx';

const inMinutes = (count: number): Choice => [String(count), `${count} minutes`];
const MINUTES = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15].map(inMinutes);
const BREAKS = [5, 10, 15, 20, 30].map(inMinutes);

/** During the night: what the room sees, the clock's controls, and below them what only the organiser needs. */
export function ClockTab(props: EveningProps): VNode {
  const { evening, clock, send } = props;
  const [breakMinutes, setBreakMinutes] = useState('10');
  return (
    <>
      <Room evening={evening} clock={clock}>
        <ClockControls {...props} />
      </Room>
      <div class="row">
        <Select
          label="Each round"
          choices={MINUTES}
          value={String(clock.timer.minutes)}
          onChange={(minutes) => send('PATCH', '', { minutes: Number(minutes) })}
        />
        <Select label="A break" choices={BREAKS} value={breakMinutes} onChange={setBreakMinutes} />
        <button type="button" onClick={() => send('PATCH', '', { breakMinutes: Number(breakMinutes) })}>
          Start a break
        </button>
        <a class="button" href={`#/evenings/${evening.id}/projector`}>
          Open the projector
        </a>
      </div>
      <Unanswered {...props} />
      {evening.state === 'open' && <Replan {...props} />}
    </>
  );
}

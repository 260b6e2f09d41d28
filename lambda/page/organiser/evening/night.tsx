import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { EveningView } from '../../../evening/view.ts';
import { type Choice, Select } from '../parts/select.tsx';
import { hasStarted, useClock } from './clock.ts';
import { Replan } from './replan.tsx';
import { Timer } from './timer.tsx';
import type { Hosting } from './use-evening.ts';
import { Waiting } from './waiting.tsx';

const MINUTES = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15].map((count): Choice => [String(count), `${count} minutes`]);

/** During the night: the tables and the timer for all to see, and below them what only the organiser needs. */
export function Night(hosting: Hosting): VNode {
  const { evening } = hosting;
  const stage = useRef<HTMLElement>(null);
  const [clock, setClock] = useClock(evening.id);
  const last = Math.max(1, evening.rounds.length);
  const round = Math.min(clock.round, last);
  const goTo = (own: number): void => setClock({ round: own, minutes: clock.minutes });
  return (
    <>
      <section ref={stage} class="panel stage">
        <div class="spread">
          <h2>
            Round {round} of {last}
          </h2>
          <Timer clock={clock} setClock={setClock} />
        </div>
        <Tables evening={evening} round={round} />
        <div class="row">
          <button type="button" disabled={round === 1} onClick={() => goTo(round - 1)}>
            Previous round
          </button>
          <button type="button" disabled={round === last} onClick={() => goTo(round + 1)}>
            Next round
          </button>
          {document.fullscreenEnabled && (
            <button type="button" class="off-stage" onClick={() => stage.current?.requestFullscreen()}>
              Full screen
            </button>
          )}
          <div class="off-stage">
            <Select
              label="Each round"
              choices={MINUTES}
              value={String(clock.minutes)}
              onChange={(minutes) => setClock({ round, minutes: Number(minutes) })}
            />
          </div>
        </div>
      </section>
      <Waiting evening={evening} round={round} />
      {evening.state === 'open' && <Replan {...hosting} round={round} hasStarted={hasStarted(clock)} />}
    </>
  );
}

function Tables({ evening: { rounds, guests }, round }: { evening: EveningView; round: number }): VNode {
  const meetings = rounds[round - 1] ?? [];
  const seated = new Set(meetings.flatMap(({ first, second }) => [first, second]));
  const resting = guests.filter(({ name, absent }) => !absent && !seated.has(name)).map(({ name }) => name);
  return (
    <>
      <ul class="tables">
        {meetings.map(({ table, first, second }) => (
          <li key={table}>
            <span class="number">{table}</span>{' '}
            <span>
              <bdi>{first}</bdi> <br />
              <bdi>{second}</bdi>
            </span>
          </li>
        ))}
      </ul>
      {resting.length > 0 && <p class="resting">Taking a break: {resting.join(', ')}</p>}
    </>
  );
}

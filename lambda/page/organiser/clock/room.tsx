import './room.css';
import type { ComponentChildren, VNode } from 'preact';
import type { EveningView } from '../../../evening/views/types.ts';
import { type Words, wordsFor } from '../../../words/words.ts';
import { type Clock, clockFace, type Moment } from '../../shared/moment.ts';
import { useMoment } from '../../shared/use-moment.ts';
import { Tables } from './tables.tsx';

interface RoomProps {
  readonly evening: EveningView;
  readonly clock: Clock;
  /** The organiser's controls. */
  readonly children?: ComponentChildren;
}

/** What the whole room may see, in the evening's language: no surname that is kept back, and no answer. */
export function Room({ evening, clock, children }: RoomProps): VNode {
  const moment = useMoment(clock);
  const words = wordsFor(evening);
  const isOpen = evening.state === 'open' && !evening.cancelled;
  const seating = isOpen && evening.showsTables ? moment.seating : undefined;
  const [heading, hint] = isOpen ? headlinesOf(clock, { ...moment, seating }, words) : lastHeadlines(evening, words);
  const isCounting = isOpen && ['round', 'break'].includes(moment.phase);
  return (
    <section class={seating ? 'room-view' : 'room-view bare'} aria-label="What the room sees">
      <div class="round-heading" lang={words.language}>
        <div>
          <p class="event-name">{evening.name}</p>
          <h2>{heading}</h2>
          <p class="hint">{hint}</p>
        </div>
        {isCounting && <p role="timer">{clockFace(moment.left)}</p>}
      </div>
      {seating && <Tables evening={evening} round={seating} words={words} />}
      <div class="controls">{isOpen && children}</div>
    </section>
  );
}

function headlinesOf({ round, rounds, timer }: Clock, { phase, seating }: Moment, { room }: Words): string[] {
  const noTables = round === 0 ? room.tablesSoon : room.finishCard;
  const next = seating ? `${room.nextRound(seating)} · ${room.findTable}` : noTables;
  const timerNews = { ready: room.findTable, running: '', paused: room.paused };
  const headlines = {
    // Until the guests are seated, these tables can still change.
    before: [room.welcome, seating ? room.nextRound(seating) : noTables],
    round: [room.roundOf(round, rounds), timerNews[timer.state]],
    between: [room.timeUp, next],
    break: [room.break, seating ? room.nextRound(seating) : noTables],
    over: [room.over, room.finishCard],
  };
  return headlines[phase];
}

function lastHeadlines({ state, cancelled }: EveningView, { room, card, results }: Words): string[] {
  if (cancelled) return [card.cancelled];
  return [results.thankYou, state === 'published' ? room.resultsOut : card.closed];
}

import './now.css';
import type { ComponentChildren, VNode } from 'preact';
import type { Scorecard } from '../../evening/cards/scorecard.ts';
import type { Words } from '../../words/words.ts';
import { clockFace, type Moment } from '../shared/moment.ts';
import type { CardProps } from './props.ts';

/** Where to be now, by the room's round and timer, and never by what the guest has answered. */
export function Now({ card, words, moment }: CardProps & { moment: Moment }): VNode {
  if (card.coming === false) return <Banner title={words.card.notComing} text={words.card.notComingAdvice} />;
  if (card.absent) return <Banner title={words.card.absent} text={words.card.absentAdvice} />;
  if (card.waiting) return <Banner title={words.card.waitingList} text={words.card.waitingAdvice} />;
  if (card.dates.length === 0 && card.round === 0)
    return <Banner title={words.card.hasPlace} text={words.card.tablesLater} />;
  if (card.dates.length === 0) return <Banner title={words.card.noTablesYet} text={words.card.askOrganiser} />;
  const next = card.dates.find(({ round }) => round > moment.ended);
  if (!next) return <Banner title={words.card.allMet} text={words.card.canStillChange} />;

  const isCounting = moment.phase === 'round' || moment.phase === 'break';
  const common = { roundLine: roundLineOf(card, moment, words), left: isCounting ? moment.left : undefined };
  if (next.round !== moment.seating)
    return <Banner {...common} title={words.card.rest} text={words.card.restUntil(next.round, next.table)} />;
  const partner = (
    <>
      {words.card.with} <bdi>{next.name}</bdi> <span class="number">{next.badge}</span>
    </>
  );
  return <Banner {...common} title={words.room.table(next.table)} text={partner} isSeat />;
}

interface BannerProps {
  readonly roundLine?: string;
  readonly title: string;
  readonly text: ComponentChildren;
  /** The milliseconds on the countdown, if there is one. */
  readonly left?: number;
  readonly isSeat?: boolean;
}

export function Banner({ roundLine, title, text, left, isSeat }: BannerProps): VNode {
  return (
    <div class={isSeat ? 'now seat' : 'now'}>
      {left !== undefined && <p role="timer">{clockFace(left)}</p>}
      <div aria-live="polite" aria-atomic="true">
        {roundLine && <p class="round-line">{roundLine}</p>}
        <h2>{title}</h2>
        <p class="detail">{text}</p>
      </div>
    </div>
  );
}

function roundLineOf({ round, rounds, timer }: Scorecard, { phase, ended }: Moment, { room }: Words): string {
  const next = room.nextRound(ended + 1);
  const parts = {
    before: [room.welcome, next],
    round: [room.roundOf(round, rounds), { ready: room.findTable, running: '', paused: room.paused }[timer.state]],
    between: [room.timeUp, next],
    break: [room.break, next],
    over: [room.over],
  };
  return parts[phase].filter(Boolean).join(' · ');
}

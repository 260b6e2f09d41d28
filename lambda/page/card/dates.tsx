import './dates.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Answer, CardDate } from '../../evening/cards/scorecard.ts';
import type { Words } from '../../words/words.ts';
import type { Moment } from '../shared/moment.ts';
import { hasBegun } from '../shared/rule.ts';
import { AnswerForm, TakeBack } from './answer-form.tsx';
import type { CardProps } from './props.ts';
import { answerAbout, isTooLate } from './unsent.ts';

/** How long an answer may lie open and untouched in front of the next date. */
const IDLE_MILLISECONDS = 20_000;

/** The question about the date that has just ended, and below it every other date. */
export function Dates({ moment, ...props }: CardProps & { moment: Moment }): VNode {
  const { card, unsent, words } = props;
  const isDecided = ({ badge }: CardDate): boolean => answerAbout(card, unsent, badge).decision !== undefined;
  const decided = card.dates.filter(isDecided).map(({ badge }) => badge);
  const [putAway, setPutAway] = useState(decided);
  const [opened, setOpened] = useState<number | undefined>(undefined);
  const lastEnded = card.dates.filter(({ round }) => round <= moment.ended).at(-1);
  const asked = card.state === 'open' && lastEnded && !putAway.includes(lastEnded.badge) ? lastEnded : undefined;
  // Once answers are closed, a round that never began is no longer anyone's date.
  const others = card.dates.filter(
    (date) => date !== asked && (card.state === 'open' || hasBegun(card, date) || isDecided(date)),
  );
  const isOnTable = isWatched(props, moment);
  const everythingSaid = JSON.stringify([card.dates, unsent, props.notes]);
  useEffect(() => {
    if (!isOnTable) return undefined;
    const timer = setTimeout(() => {
      setPutAway((old) => [...old, ...decided]);
      setOpened(undefined);
    }, IDLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isOnTable, opened, everythingSaid]);
  return (
    <>
      {asked && (
        <section key={asked.badge} class="date asked">
          <h2 class="heading">
            <Who date={asked} words={words} />
          </h2>
          <AnswerForm {...props} date={asked} onDone={() => setPutAway([...putAway, asked.badge])} />
        </section>
      )}
      {others.length > 0 && <h2>{words.dates}</h2>}
      {others.map((date) => (
        <div key={date.badge} class="date">
          <button
            type="button"
            class="heading"
            aria-expanded={opened === date.badge}
            onClick={() => setOpened(opened === date.badge ? undefined : date.badge)}
          >
            <Who date={date} words={words} note={isOnTable ? undefined : props.notes[date.badge]} />
            <SavedAnswer {...props} date={date} moment={moment} />
          </button>
          {opened === date.badge && <AnswerForm {...props} date={date} onDone={() => setOpened(undefined)} />}
        </div>
      ))}
      {card.calledOff?.map(({ badge, ...answer }) => (
        <div key={badge} class="date called-off">
          <p>
            {words.card.calledOff(badge)}: <b>{isOnTable ? words.answer.answered : inWords(answer, words)}</b>
          </p>
          <TakeBack {...props} badge={badge} name={`#${badge}`} />
        </div>
      ))}
    </>
  );
}

function Who({ date, words: { room }, note }: { date: CardDate; words: Words; note?: string }): VNode {
  return (
    <>
      <span class="number">{date.badge}</span>{' '}
      <span class="who">
        <b>
          <bdi>{date.name}</bdi>
        </b>{' '}
        <span class="note">
          {room.round(date.round)} · {room.table(date.table)}
        </span>{' '}
        {note && <i class="note">{note}</i>}
      </span>
    </>
  );
}

function SavedAnswer({ date, moment, ...props }: CardProps & { date: CardDate; moment: Moment }): VNode {
  const { card, unsent, words } = props;
  const { badge } = date;
  const answer = answerAbout(card, unsent, badge);
  const said = inWords(answer, words);
  const isDue = card.state === 'open' && date.round <= moment.ended && !answer.decision;
  const change = unsent[badge];
  return (
    <span class="said">
      {isDue ? (
        <b class="due">{words.answer.toAnswer}</b>
      ) : (
        <b>{said && isWatched(props, moment) ? words.answer.answered : said}</b>
      )}{' '}
      {change === undefined ? (
        said && card.state === 'open' && <span class="saved">{words.sending.saved}</span>
      ) : (
        <span class="unsent">
          {isTooLate(card, { badge, answer: change })
            ? words.sending[said ? 'tooLate' : 'leftBlank']
            : words.sending.unsaved}
        </span>
      )}
    </span>
  );
}

/** During a round the phone lies on the table for its countdown, where a date could read earlier answers and notes. */
function isWatched({ card }: CardProps, { phase }: Moment): boolean {
  return card.state === 'open' && phase === 'round';
}

function inWords({ decision, rating }: Answer, words: Words): string {
  return [decision && words.answer[decision], rating].filter(Boolean).join(', ');
}

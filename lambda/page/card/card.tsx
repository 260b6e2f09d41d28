import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../common/wording.ts';
import type { Answer, CardDate, Scorecard } from '../../evening/scorecard.ts';
import { DateRow } from './date-row.tsx';
import { Matches } from './matches.tsx';
import type { Connection, Kept } from './outbox.ts';

interface CardProps extends Kept {
  readonly connection: Connection;
  onAnswer(badge: number, change: Answer): void;
}

/** A guest's whole page. */
export function Card({ card, ...props }: CardProps): VNode {
  if (card && props.connection !== 'wrong link') return <OpenedCard card={card} {...props} />;
  const messages: Record<Connection, string> = {
    fine: 'Opening your card…',
    lost: "There's no signal. Your card will open as soon as there is.",
    'wrong link': "This link doesn't open a card. Ask the organiser for a new one.",
  };
  return (
    <main>
      <header>
        <h1>Your scorecard</h1>
      </header>
      <p role="status">{messages[props.connection]}</p>
    </main>
  );
}

function OpenedCard({ card, unsent, connection, onAnswer }: CardProps & { card: Scorecard }): VNode {
  const isOpen = card.state === 'open';
  const next = nextDate(card.dates.map((date) => ({ ...date, ...unsent[date.badge] })));
  const [shown, show] = useState(isOpen ? next?.badge : undefined);
  const waiting = card.dates.filter(({ badge }) => unsent[badge]).length;
  const stranded = Object.keys(unsent).length - (isOpen ? waiting : 0);
  return (
    <>
      <header>
        <span class="number">{card.badge}</span>
        <div>
          <h1>{card.name}</h1>
          <p class="note">{card.evening}</p>
        </div>
      </header>
      <main>
        {isOpen && (
          <div class="top">
            <WhereNext next={next} dates={card.dates.length} />
            <p role="status" class={waiting > 0 || connection === 'lost' ? 'sending unsent' : 'sending saved'}>
              {sendingNews(waiting, connection)}
            </p>
          </div>
        )}
        {card.state === 'closed' && (
          <p class="next">
            <b>Answers are closed</b> Your matches will show here once the organiser publishes them.
          </p>
        )}
        {card.state === 'published' && <Matches {...card} />}
        {stranded > 0 && (
          <p class="notice" role="alert">
            {counted(stranded, 'answer')} couldn't be saved, because{' '}
            {isOpen ? 'the rounds changed' : 'the evening closed'} first. Please tell the organiser.
          </p>
        )}
        <h2>Your dates</h2>
        {card.dates.map((date, index) => (
          <DateRow
            key={date.badge}
            date={date}
            unsent={unsent[date.badge]}
            canChange={isOpen}
            isShown={shown === date.badge}
            onToggle={() => show(shown === date.badge ? undefined : date.badge)}
            onDone={() => show(card.dates[index + 1]?.badge)}
            onAnswer={(change) => onAnswer(date.badge, change)}
          />
        ))}
      </main>
      <footer class="note">
        The organiser can see your answers. No other guest can. Your contact goes only to a match, where you both said
        yes, or to a friend, where you each said friend or yes. Keep this link to yourself.
      </footer>
    </>
  );
}

/** The one after the last that has a decision, so that a skipped date doesn't hold the card back. */
function nextDate(dates: readonly CardDate[]): CardDate | undefined {
  return dates[dates.map(({ decision }) => decision !== undefined).lastIndexOf(true) + 1];
}

function WhereNext({ next, dates }: { next?: CardDate; dates: number }): VNode {
  if (dates === 0)
    return (
      <p class="next">
        <b>No dates yet</b> Ask the organiser.
      </p>
    );
  if (!next)
    return (
      <p class="next">
        <b>That was your last date</b> You can change your answers until the evening closes.
      </p>
    );
  return (
    <p class="next">
      Next, in round {next.round}{' '}
      <b>
        Table {next.table} with <bdi>{next.name}</bdi>
      </b>
    </p>
  );
}

function sendingNews(waiting: number, connection: Connection): string {
  if (connection === 'fine') return waiting > 0 ? 'Sending…' : '✓ Everything is saved';
  return waiting > 0
    ? `No signal. ${counted(waiting, 'answer')} kept on this phone. Leave this page open to send.`
    : 'No signal. Everything so far is saved.';
}

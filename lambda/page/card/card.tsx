import './card.css';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { chooseLanguage } from '../../words/languages.ts';
import { longDate, type Words, wordsFor } from '../../words/words.ts';
import { ruleInWords } from '../shared/rule.ts';
import { useAccent } from '../shared/use-accent.ts';
import { useMoment } from '../shared/use-moment.ts';
import { Choices } from './choices.tsx';
import { Dates } from './dates.tsx';
import type { CardProps } from './holding.ts';
import { Banner, Now } from './now.tsx';
import type { Outbox } from './outbox.ts';
import { Results } from './results.tsx';
import { SendingNews } from './sending-news.tsx';

/** A guest's whole page, in their phone's language. */
export function Card({ outbox }: { outbox: Outbox }): VNode {
  const { card, ...kept } = outbox.kept;
  const words = wordsFor({ language: chooseLanguage(navigator.languages, card?.language), kind: card?.kind });
  useAccent(card?.accent);
  useLayoutEffect(() => {
    document.documentElement.lang = words.language;
    document.title = words.card.title;
  }, [words.language]);
  if (card && !outbox.isDeadLink) return <OpenedCard card={card} words={words} outbox={outbox} {...kept} />;
  const messages = {
    fine: words.card.opening,
    lost: words.card.noSignalYet,
    'wrong link': words.card.wrongLink,
    erased: words.choices.erased,
  };
  return (
    <main class="unopened">
      <h1>{words.card.title}</h1>
      <p role="status">{messages[outbox.connection]}</p>
    </main>
  );
}

function OpenedCard(holding: CardProps): VNode {
  const { card, heardAt, words } = holding;
  const moment = useMoment({ ...card, heardAt });
  const isOpen = card.state === 'open';
  const isBeforeFirstDate = isOpen && !card.dates.some(({ round }) => round <= moment.ended);
  const rule = ruleInWords(card.rule, words);
  return (
    <>
      <header>
        {card.badge > 0 && !card.waiting && <span class="number">{card.badge}</span>}
        <div>
          <h1>
            <bdi>{card.name}</bdi>
          </h1>
          <p class="note">{card.evening}</p>
        </div>
      </header>
      <main>
        {isOpen && <Now {...holding} moment={moment} />}
        {card.state === 'closed' && <Banner title={words.card.closed} text={words.card.resultsSoon} />}
        {card.state === 'published' && <Results {...holding} />}
        {isOpen && card.closeAt && <p>{words.card.closeAt(inLocalTime(card.closeAt, words))}</p>}
        <SendingNews {...holding} />
        {isBeforeFirstDate && (
          <section class="panel rule">
            <h2>{words.card.howItWorks}</h2>
            <p>{rule}</p>
          </section>
        )}
        <Dates {...holding} moment={moment} />
        <Choices {...holding} />
      </main>
      <footer class="note">
        {!isBeforeFirstDate && <p>{rule}</p>}
        <p>{words.card.privacy}</p>
        {card.eraseOn && <p>{words.card.eraseOn(longDate(card.eraseOn, words))}</p>}
      </footer>
    </>
  );
}

function inLocalTime(time: string, { locale }: Words): string {
  return new Date(time).toLocaleString(locale, {
    weekday: 'long',
    day: 'numeric',
    month: 'long',
    hour: '2-digit',
    minute: '2-digit',
  });
}

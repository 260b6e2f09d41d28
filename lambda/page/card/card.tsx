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
import { Invitation } from './invitation.tsx';
import { Banner, Now } from './now.tsx';
import type { Outbox } from './outbox.ts';
import type { CardProps } from './props.ts';
import { Results } from './results.tsx';
import { SaveStatus } from './save-status.tsx';

/** A guest's whole page, in their phone's language. */
export function Card({ outbox }: { outbox: Outbox }): VNode {
  const { card, ...stored } = outbox.stored;
  const words = wordsFor({ language: chooseLanguage(navigator.languages, card?.language), kind: card?.kind });
  useAccent(card?.accent);
  useLayoutEffect(() => {
    document.documentElement.lang = words.language;
    document.title = words.card.title;
  }, [words.language]);
  if (card && !outbox.isDeadLink) return <OpenedCard card={card} words={words} outbox={outbox} {...stored} />;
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

function OpenedCard(props: CardProps): VNode {
  const { card, heardAt, words } = props;
  const moment = useMoment({ ...card, heardAt });
  const isOpen = card.state === 'open' && !card.cancelled;
  const isBeforeTheNight = isOpen && card.round === 0 && !card.dates.some(({ decision }) => decision);
  const takesPart = !card.cancelled && !(isBeforeTheNight && (card.coming === false || card.waiting));
  // Results begin at the top, wherever the guest had scrolled to.
  useLayoutEffect(() => scrollTo(0, 0), [card.state]);
  const isBeforeFirstDate = isOpen && takesPart && !card.dates.some(({ round }) => round <= moment.ended);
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
        {isOpen && <Now {...props} moment={moment} />}
        {isBeforeTheNight && <Invitation {...props} />}
        {card.cancelled && <Banner title={words.card.cancelled} text={words.card.cancelledAdvice} />}
        {card.state === 'closed' && !card.cancelled && (
          <Banner title={words.card.closed} text={words.card.resultsSoon} />
        )}
        {card.state === 'published' && <Results {...props} />}
        {isOpen && takesPart && card.closeAt && <p>{words.card.closeAt(inLocalTime(card.closeAt, words))}</p>}
        {takesPart && card.dates.length > 0 && <SaveStatus {...props} />}
        {isBeforeFirstDate && (
          <section class="panel rule">
            <h2>{words.card.howItWorks}</h2>
            <p>{rule}</p>
          </section>
        )}
        {takesPart && <Dates {...props} moment={moment} />}
        <Choices {...props} />
      </main>
      <footer class="note">
        {takesPart && !isBeforeFirstDate && <p>{rule}</p>}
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

import './results.css';
import type { VNode } from 'preact';
import type { Introduction } from '../../evening/cards/scorecard.ts';
import { newsOf } from '../../words/news.ts';
import { Confirm } from '../shared/confirm.tsx';
import { missedTheNight } from '../shared/rule.ts';
import { contactParts } from './contact-parts.ts';
import type { CardProps } from './props.ts';

const CONFETTI = Array.from({ length: 14 }, (_, piece) => piece);

/** What was published for this guest. */
export function Results(props: CardProps): VNode {
  const { card, words } = props;
  const { matches = [], friends = [] } = card;
  const missed = missedTheNight(card);
  const { headline, text } = newsOf({ matches: matches.length, friends: friends.length, missed }, words);
  const isGoodNews = matches.length + friends.length > 0;
  return (
    <section class="results">
      <div class={isGoodNews ? 'news good-news' : 'news'}>
        {isGoodNews && (
          <div class="confetti" aria-hidden="true">
            {CONFETTI.map((piece) => (
              <i key={piece} style={{ '--piece': piece }} />
            ))}
          </div>
        )}
        <h2>{headline}</h2>
        <p>{text}</p>
      </div>
      <People {...props} people={matches} firstLabel={matches.length > 1 ? words.results.first : undefined} />
      {friends.length > 0 && <p>{words.results.asFriends}</p>}
      <People {...props} people={friends} />
    </section>
  );
}

interface PeopleProps extends CardProps {
  readonly people: readonly Introduction[];
  readonly firstLabel?: string;
}

function People({ people, firstLabel, notes, words, outbox }: PeopleProps): VNode | null {
  if (people.length === 0) return null;
  return (
    <ul class="people">
      {people.map(({ badge, name, contact }, index) => (
        <li key={badge}>
          {index === 0 && firstLabel && <p class="first">{firstLabel}</p>}
          <div class="person">
            <h3>
              <bdi>{name}</bdi>
            </h3>
            <Confirm
              action={words.choices.takeBack}
              subject={name}
              question={words.choices.takeBackMatch(name)}
              cancel={words.choices.cancel}
              variant="link"
              onConfirm={() => outbox.takeBack(badge)}
            />
          </div>
          {notes[badge] && <i class="note">{notes[badge]}</i>}
          {contact ? <Contact contact={contact} /> : <p class="note">{words.results.noContact}</p>}
        </li>
      ))}
    </ul>
  );
}

function Contact({ contact }: { contact: string }): VNode {
  return (
    <p class="contact">
      {contactParts(contact).map(({ text, href }) =>
        href ? (
          <a key={text} class="button primary" href={href} rel="noreferrer">
            {text}
          </a>
        ) : (
          <span key={text}>{text}</span>
        ),
      )}
    </p>
  );
}

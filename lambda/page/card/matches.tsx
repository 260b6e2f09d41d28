import type { VNode } from 'preact';
import type { Scorecard } from '../../evening/scorecard.ts';
import type { Contact } from '../../output/guests.ts';
import { FRIENDS_NEWS, newsOf } from '../../output/letter.ts';

/** What a slip would say. */
export function Matches({ matches = [], friends = [] }: Scorecard): VNode {
  return (
    <section class="matches">
      <h2>Your matches</h2>
      <p>{newsOf(matches.length)}</p>
      <People people={matches} />
      {friends.length > 0 && <p>{FRIENDS_NEWS}</p>}
      <People people={friends} />
    </section>
  );
}

function People({ people }: { people: readonly Contact[] }): VNode | null {
  if (people.length === 0) return null;
  return (
    <ul class="people">
      {people.map(({ name, contact }) => (
        <li key={name}>
          <b>
            <bdi>{name}</bdi>
          </b>{' '}
          {contact ?? 'Ask the organiser to put you in touch.'}
        </li>
      ))}
    </ul>
  );
}

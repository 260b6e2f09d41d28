import './unanswered.css';
import type { VNode } from 'preact';
import { counted, listed } from '../../../common/wording.ts';
import { useMoment } from '../../shared/use-moment.ts';
import type { EveningProps } from '../evening/use-evening.ts';

/** Who has yet to answer for a round that is over. A round that was never played doesn't count. */
export function Unanswered({ evening, clock, isClosing }: EveningProps & { isClosing?: boolean }): VNode | null {
  const { ended } = useMoment(clock);
  const lastPlayed = isClosing ? clock.round : ended;
  if (lastPlayed === 0) return isClosing ? <NoClock evening={evening} /> : null;
  const behind = evening.guests
    .filter(({ absent }) => !absent)
    .map(({ name, badge, unanswered }) => ({ name, badge, rounds: unanswered.filter((own) => own <= lastPlayed) }))
    .filter(({ rounds }) => rounds.length > 0);
  return (
    <section class="panel waiting">
      <h2>{behind.length > 0 ? `${counted(behind.length, 'guest')} yet to answer` : 'Everyone has answered'}</h2>
      <p class="note">Up to round {lastPlayed}.</p>
      <ul>
        {behind.map(({ name, badge, rounds }) => (
          <li key={badge}>
            <b>
              {badge}. {name}
            </b>{' '}
            <span class="note">
              {rounds.length > 1 ? 'rounds' : 'round'} {listed(rounds.map(String), 4)}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** With no round begun, nobody knows which were played, so this names only those who have answered nothing. */
function NoClock({ evening }: Pick<EveningProps, 'evening'>): VNode {
  const present = evening.guests.filter(({ absent }) => !absent);
  const silent = present.filter(({ answered }) => answered === 0).map(({ name }) => name);
  return (
    <section class="panel waiting">
      <h2>No round has been started</h2>
      <p>
        Guests who have answered: {present.length - silent.length} of {present.length}.
        {silent.length > 0 && silent.length < present.length && ` There is nothing from ${listed(silent, 30)}.`}
      </p>
    </section>
  );
}

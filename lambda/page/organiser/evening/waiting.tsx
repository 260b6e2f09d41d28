import type { VNode } from 'preact';
import { counted, listed } from '../../../common/wording.ts';
import type { EveningView } from '../../../evening/view.ts';

/** Who has yet to say yes, friend or no, for the rounds up to this one. */
export function Waiting({ evening, round }: { evening: EveningView; round: number }): VNode {
  const behind = evening.guests
    .filter(({ absent }) => !absent)
    .map(({ name, badge, unanswered }) => ({ name, badge, rounds: unanswered.filter((own) => own <= round) }))
    .filter(({ rounds }) => rounds.length > 0);
  return (
    <section class="panel waiting">
      <h2>{behind.length > 0 ? `${counted(behind.length, 'guest')} yet to answer` : 'Everyone has answered'}</h2>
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

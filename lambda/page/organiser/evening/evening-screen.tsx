import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import { longDate } from '../../../words/words.ts';
import { useAccent } from '../../shared/use-accent.ts';
import { Paper } from '../cards/paper-tab.tsx';
import { Night } from '../clock/clock-tab.tsx';
import { Projector } from '../clock/projector.tsx';
import { DoorTab } from '../door/door-screen.tsx';
import { headCount } from '../guests/guest.ts';
import { Guests } from '../guests/guests-tab.tsx';
import { EveningMail } from '../mail/evening-mail.tsx';
import { DeleteButton } from '../parts/delete-button.tsx';
import { Failure } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { Matches } from '../results/matches-tab.tsx';
import { Rounds } from '../rounds/rounds-tab.tsx';
import { SignUp } from '../sign-up/sign-up-tab.tsx';
import { STATES } from './states.ts';
import { useEvening } from './use-evening.ts';

const TABS = [
  { path: 'guests', text: 'Guests', Screen: Guests },
  { path: 'signup', text: 'Sign-up', Screen: SignUp },
  { path: 'rounds', text: 'Rounds', Screen: Rounds },
  { path: 'door', text: 'Door', Screen: DoorTab },
  { path: 'night', text: 'The night', Screen: Night },
  { path: 'paper', text: 'Paper', Screen: Paper },
  { path: 'matches', text: 'Matches', Screen: Matches },
  { path: 'mail', text: 'Mail and deadline', Screen: EveningMail },
];

export function EveningScreen({ id, tab }: { id: string; tab?: string }): VNode {
  const { hosting, task, trouble } = useEvening(id);
  useAccent(hosting?.evening.accent);
  if (!hosting) {
    return (
      <>
        <Title>{task.error ? 'No evening here' : 'Opening the evening…'}</Title>
        <Failure error={task.error} />
      </>
    );
  }
  const failure = <Failure error={task.error ?? trouble} />;
  if (tab === 'projector') return <Projector {...hosting}>{failure}</Projector>;
  const { name, date, state, guests, rounds } = hosting.evening;
  const usualTab = state === 'open' ? 'guests' : 'matches';
  const shown = TABS.find(({ path }) => path === (tab ?? usualTab)) ?? TABS[0];
  const facts = [STATES[state], date && longDate(date), headCount(guests), counted(rounds.length, 'round')];
  return (
    <>
      <div class="spread">
        <Title>{name}</Title>
        <DeleteButton kind="evenings" id={id} name={name} />
      </div>
      <p class="lead">{facts.filter(Boolean).join(' · ')}</p>
      <nav class="tabs" aria-label="The evening">
        {TABS.map(({ path, text }) => (
          <a key={path} href={`#/evenings/${id}/${path}`} aria-current={path === shown.path ? 'page' : undefined}>
            {text}
          </a>
        ))}
      </nav>
      <div class="standing">{failure}</div>
      <shown.Screen {...hosting} />
    </>
  );
}

import './evening.css';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import { whenInWords } from '../../../words/details.ts';
import { wordsFor } from '../../../words/words.ts';
import { useAccent } from '../../shared/use-accent.ts';
import { useMoment } from '../../shared/use-moment.ts';
import { DetailsTab } from '../announcing/details-tab.tsx';
import { PaperTab } from '../cards/paper-tab.tsx';
import { ClockTab } from '../clock/clock-tab.tsx';
import { inLocalTime } from '../clock/deadline.tsx';
import { Projector } from '../clock/projector.tsx';
import { DoorTab } from '../door/door-screen.tsx';
import { headCount } from '../guests/guest.ts';
import { GuestsTab } from '../guests/guests-tab.tsx';
import { FollowUpTab, InvitationsTab } from '../mail/mail-tabs.tsx';
import { Failure } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { MatchesTab } from '../results/matches-tab.tsx';
import { RoundsTab } from '../rounds/rounds-tab.tsx';
import { SignUpTab } from '../sign-up/sign-up-tab.tsx';
import { nextStep } from './next-step.ts';
import { stateInWords } from './states.ts';
import { type EveningProps, useEvening } from './use-evening.ts';

const TABS = {
  Before: [
    { path: 'details', text: 'Details', Screen: DetailsTab },
    { path: 'guests', text: 'Guests', Screen: GuestsTab },
    { path: 'signup', text: 'Sign-up', Screen: SignUpTab },
    { path: 'rounds', text: 'Rounds', Screen: RoundsTab },
    { path: 'mail', text: 'Invitations', Screen: InvitationsTab },
  ],
  During: [
    { path: 'door', text: 'Door', Screen: DoorTab },
    { path: 'night', text: 'Clock', Screen: ClockTab },
    { path: 'paper', text: 'Paper', Screen: PaperTab },
  ],
  After: [
    { path: 'matches', text: 'Matches', Screen: MatchesTab },
    { path: 'results', text: 'Follow-up', Screen: FollowUpTab },
  ],
};

export function EveningScreen({ id, tab }: { id: string; tab?: string }): VNode {
  const { props, task, trouble } = useEvening(id);
  useAccent(props?.evening.accent);
  if (!props) {
    return (
      <>
        <Title>{task.error ? 'No evening here' : 'Opening the evening…'}</Title>
        <Failure error={task.error} />
      </>
    );
  }
  if (tab === 'projector') return <Projector {...props} error={task.error ?? trouble} />;
  return (
    <Tabs {...props} tab={tab}>
      <Failure error={task.error ?? trouble} />
    </Tabs>
  );
}

function Tabs({ tab, children, ...props }: EveningProps & { tab?: string; children: ComponentChildren }): VNode {
  const { evening, clock } = props;
  const { id, name, state, guests, rounds } = evening;
  const step = nextStep(evening, useMoment(clock), inLocalTime(new Date()).slice(0, 10));
  // It opens where the next step is, and doesn't move when that does.
  const [firstTab] = useState(state === 'published' ? 'matches' : step.tab);
  const shown =
    Object.values(TABS)
      .flat()
      .find(({ path }) => path === (tab ?? firstTab)) ?? TABS.Before[0];
  const facts = [
    stateInWords(evening),
    whenInWords(evening, wordsFor()),
    headCount(guests),
    counted(rounds.length, 'round'),
  ];
  return (
    <>
      <div class="spread">
        <Title>{name}</Title>
        {state === 'published' && (
          <a class="button" href={`#/evenings/again/${id}`}>
            Hold this again
          </a>
        )}
      </div>
      <p class="lead">{facts.filter(Boolean).join(' · ')}</p>
      <p class="next-step">
        {step.tab === shown.path ? (
          <b>Next: {step.text}</b>
        ) : (
          <a href={`#/evenings/${id}/${step.tab}`}>Next: {step.text}</a>
        )}{' '}
        <span>{step.holdUp}</span>
      </p>
      <nav class="tabs" aria-label="The evening">
        {Object.entries(TABS).map(([when, tabs]) => (
          <div key={when}>
            <b>{when}</b>
            {tabs.map(({ path, text }) => (
              <a key={path} href={`#/evenings/${id}/${path}`} aria-current={path === shown.path ? 'page' : undefined}>
                {text}
              </a>
            ))}
          </div>
        ))}
      </nav>
      <div class="standing">{children}</div>
      <shown.Screen {...props} />
    </>
  );
}

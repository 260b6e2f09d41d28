import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import { longDate } from '../../../output/letter.ts';
import { DeleteButton } from '../parts/delete-button.tsx';
import { Failure } from '../parts/failure.tsx';
import { Title } from '../parts/title.tsx';
import { Guests } from './guests.tsx';
import { Matches } from './matches.tsx';
import { Night } from './night.tsx';
import { STATES } from './states.ts';
import { useEvening } from './use-evening.ts';

const TABS = [
  { path: 'guests', text: 'Guests', Screen: Guests },
  { path: 'night', text: 'The night', Screen: Night },
  { path: 'matches', text: 'Matches', Screen: Matches },
];

export function EveningScreen({ id, tab }: { id: string; tab?: string }): VNode {
  const { evening, task, send } = useEvening(id, tab === 'night' || tab === 'matches');
  if (!evening) {
    return (
      <>
        <Title>{task.error ? 'No evening here' : 'Opening the evening…'}</Title>
        <Failure error={task.error} />
      </>
    );
  }
  const { name, date, state, guests, rounds } = evening;
  const shown = TABS.find(({ path }) => path === tab) ?? TABS[state === 'open' ? 0 : 2];
  const facts = [
    STATES[state],
    date && longDate(date),
    counted(guests.filter(({ absent }) => !absent).length, 'guest'),
    counted(rounds.length, 'round'),
  ];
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
      <div class="standing">
        <Failure error={task.error} />
      </div>
      <shown.Screen evening={evening} task={task} send={send} />
    </>
  );
}

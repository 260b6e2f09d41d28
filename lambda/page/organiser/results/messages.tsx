import './messages.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { Scorecard } from '../../../evening/cards/scorecard.ts';
import type { EveningView, GuestView } from '../../../evening/views/types.ts';
import { asMessage, letterTo } from '../../../output/letter.ts';
import { wordsFor } from '../../../words/words.ts';
import { Dialog } from '../../shared/dialog.tsx';
import { missedTheNight } from '../../shared/rule.ts';
import { callAsGuest } from '../api.ts';
import { keyOf } from '../guests/guest.ts';
import { Draft } from '../matching/draft.tsx';
import { Failure } from '../parts/failure.tsx';
import { useOnOpen, useTask } from '../parts/hooks.ts';

/** A message for each guest of a published evening, to send from the organiser's own mail program. */
export function Messages({ evening }: { evening: EveningView }): VNode {
  const [openBadge, setOpenBadge] = useState<number | undefined>(undefined);
  const opened = evening.guests.find(({ badge }) => badge === openBadge);
  const close = (): void => setOpenBadge(undefined);
  return (
    <details>
      <summary>Send a message to each of {counted(evening.guests.length, 'guest')}</summary>
      <ul class="list">
        {evening.guests.map(({ badge, name, contact }) => (
          <li key={badge}>
            <div>
              <b>{name}</b> <span class="note">{contact}</span>
            </div>
            <button type="button" aria-label={`Write to ${name}`} onClick={() => setOpenBadge(badge)}>
              Write
            </button>
          </li>
        ))}
      </ul>
      {opened && (
        <Dialog title={`To ${opened.name}`} close="Close" onClose={close}>
          <Message key={evening.revision} evening={evening} guest={opened} />
        </Dialog>
      )}
    </details>
  );
}

/** It is written from the guest's card as it is now, so it holds no more than the card does, and nothing stale. */
function Message({ evening, guest }: { evening: EveningView; guest: GuestView }): VNode {
  const task = useTask();
  const [card, setCard] = useState<Scorecard | undefined>(undefined);
  useOnOpen(() => task.run(async () => setCard(await callAsGuest<Scorecard>(keyOf(guest), 'GET', 'scorecard'))));
  if (!card) return task.error ? <Failure error={task.error} /> : <progress aria-label="Writing" />;
  const words = wordsFor(evening);
  const { name, matches: [partner, ...further] = [], friends = [] } = card;
  const text = asMessage(letterTo({ name, partner, further, friends: [...friends] }, words, missedTheNight(card)));
  const subject = `${words.results.subject}${words.colon} ${evening.name}`;
  return (
    <>
      <p class="message" lang={words.language}>
        {text}
      </p>
      <p class="note">A contact can be taken back from a card, but not from an inbox.</p>
      <Draft name={guest.name} to={guest.contact} subject={subject} text={text} />
    </>
  );
}

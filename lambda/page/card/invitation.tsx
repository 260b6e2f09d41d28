import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Confirm } from '../shared/confirm.tsx';
import { download } from '../shared/download.ts';
import { WhereAndWhen } from '../shared/where-and-when.tsx';
import type { CardProps } from './props.ts';

/** Before round 1: where and when, and the guest's way to say that they can't come. */
export function Invitation({ card, words, outbox }: CardProps): VNode {
  const { choices } = words;
  const [trouble, setTrouble] = useState<string | undefined>(undefined);
  const attempt = async (action: () => Promise<unknown>): Promise<void> => {
    setTrouble(undefined);
    const outcome = await action().catch(() => setTrouble(words.sending.failed));
    if (outcome === 'too late') setTrouble(choices.tooLateToReply);
  };
  const reply = (coming: boolean): Promise<void> => attempt(() => outbox.choose({ coming }));
  const saveDate = (): Promise<void> => attempt(async () => download('evening.ics', await outbox.calendar()));
  const hasDetails = card.date || card.time || card.venue || card.about;
  return (
    <section class={hasDetails ? 'invitation panel' : 'invitation'}>
      <WhereAndWhen details={card} words={words} />
      {card.about && <p class="about">{card.about}</p>}
      <div class="spread">
        {card.coming === false ? (
          <button type="button" onClick={() => reply(true)}>
            {choices.comeAfterAll}
          </button>
        ) : (
          <>
            {card.date && (
              <button type="button" onClick={saveDate}>
                {words.card.addToCalendar}
              </button>
            )}
            <Confirm
              action={choices.giveUp}
              question={choices.giveUpQuestion}
              cancel={choices.cancel}
              variant="link"
              onConfirm={() => reply(false)}
            />
          </>
        )}
      </div>
      {trouble && (
        <p class="notice bad" role="alert">
          {trouble}
        </p>
      )}
    </section>
  );
}

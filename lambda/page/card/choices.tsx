import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Confirm } from '../shared/confirm.tsx';
import type { CardProps } from './props.ts';
import { ShareDialog } from './share-dialog.tsx';

/** What a guest decides for themselves: what to share, and whether to stay at all. */
export function Choices(props: CardProps): VNode {
  const { card, words, outbox } = props;
  const { choices } = words;
  const [isChoosing, setChoosing] = useState(false);
  const [hasFailed, setFailed] = useState(false);
  const erase = (): void => {
    setFailed(false);
    outbox.erase().catch(() => setFailed(true));
  };
  const shared = card.contact === undefined ? choices.shareListed : card.contact || choices.shareNothing;
  return (
    <section class="choices">
      <h2>{choices.title}</h2>
      <p>
        <span class="note">{choices.shareWhat}</span>
        <br />
        <bdi>{shared}</bdi>
      </p>
      <div class="spread">
        {card.state !== 'published' && (
          <button type="button" onClick={() => setChoosing(true)}>
            {choices.share}
          </button>
        )}
        <Confirm
          action={choices.erase}
          question={choices.eraseQuestion}
          cancel={choices.cancel}
          variant="link"
          onConfirm={erase}
        />
      </div>
      {hasFailed && (
        <p class="notice bad" role="alert">
          {words.sending.failed}
        </p>
      )}
      {isChoosing && <ShareDialog {...props} onClose={() => setChoosing(false)} />}
    </section>
  );
}

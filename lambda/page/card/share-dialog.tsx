import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ContactField } from '../shared/contact-field.tsx';
import { Dialog } from '../shared/dialog.tsx';
import { onSubmit } from '../shared/form.ts';
import type { CardProps } from './props.ts';

const WAYS = ['shareListed', 'shareOther', 'shareNothing'] as const;

type Way = (typeof WAYS)[number];

/** It closes only once the server has the choice, so that nobody believes in one that didn't count. */
export function ShareDialog({ card, words, outbox, onClose }: CardProps & { onClose(): void }): VNode {
  const { choices } = words;
  const [way, setWay] = useState(wayOf(card.contact));
  const [outcome, setOutcome] = useState<'sending' | 'saved' | 'too late' | 'failed' | undefined>(undefined);
  const save = async ({ contact: typed }: Record<string, string>): Promise<void> => {
    setOutcome('sending');
    const contact = { shareListed: null, shareOther: typed, shareNothing: '' }[way];
    const latest = await outbox.choose({ contact }).catch(() => 'failed' as const);
    setOutcome(latest);
    if (latest === 'saved') onClose();
  };
  return (
    <Dialog title={choices.share} onClose={onClose}>
      <form onSubmit={onSubmit(save)}>
        <fieldset>
          <legend>{choices.shareWhat}</legend>
          {WAYS.map((own) => (
            <label key={own} class="tick">
              <input type="radio" name="way" checked={own === way} onChange={() => setWay(own)} />
              {choices[own]}
            </label>
          ))}
        </fieldset>
        {way === 'shareOther' && (
          <ContactField
            label={choices.contact}
            problem={choices.notAnAddress}
            defaultValue={card.contact}
            needs="required"
          />
        )}
        {(outcome === 'failed' || outcome === 'too late') && (
          <p class="notice bad" role="alert">
            {outcome === 'failed' ? words.sending.failed : choices.tooLateToShare}
          </p>
        )}
        <div class="actions">
          <button type="button" onClick={onClose}>
            {choices.cancel}
          </button>
          <button type="submit" class="primary" disabled={outcome === 'sending'}>
            {choices.save}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

function wayOf(contact?: string): Way {
  if (contact === undefined) return 'shareListed';
  return contact === '' ? 'shareNothing' : 'shareOther';
}

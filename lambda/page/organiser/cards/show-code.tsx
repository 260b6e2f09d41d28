import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Appearance } from '../../../evening/cards/scorecard.ts';
import type { GuestView } from '../../../evening/views/types.ts';
import { wordsFor } from '../../../words/words.ts';
import { Dialog } from '../../shared/dialog.tsx';
import { addressOf, labelOf } from '../guests/guest.ts';
import { QrCode } from '../parts/qr-code.tsx';

interface CodeProps {
  readonly evening: Appearance;
  readonly guest: Pick<GuestView, 'name' | 'label' | 'badge' | 'link'>;
}

/** A guest's QR code on this screen, for a walk-in or a lost slip. It is never on the projector. */
export function ShowCode({ variant, ...props }: CodeProps & { variant?: 'primary' | 'link' }): VNode {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <button
        type="button"
        class={variant}
        aria-label={`Show QR code: ${props.guest.name}`}
        onClick={() => setShown(true)}
      >
        Show QR code
      </button>
      {isShown && <CodeDialog {...props} onClose={() => setShown(false)} />}
    </>
  );
}

export function CodeDialog({ evening, guest, onClose }: CodeProps & { onClose(): void }): VNode {
  const { paper, language } = wordsFor(evening);
  return (
    <Dialog title={`${guest.badge}. ${labelOf(guest)}`} close="Close" onClose={onClose}>
      <QrCode text={addressOf(guest)} />
      <p lang={language}>
        {paper.scan} {paper.keepPrivate}
      </p>
    </Dialog>
  );
}

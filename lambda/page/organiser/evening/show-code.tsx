import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { EveningView, GuestView } from '../../../evening/view.ts';
import { wordsFor } from '../../../words/words.ts';
import { Dialog } from '../../shared/dialog.tsx';
import { QrCode } from './qr-code.tsx';
import { addressOf, labelOf } from './roll.ts';

interface ShowCodeProps {
  readonly evening: EveningView;
  readonly guest: GuestView;
  readonly look?: 'primary' | 'link';
}

/** A guest's QR code on this screen, for a walk-in or a lost slip. It is never on the projector. */
export function ShowCode({ evening, guest, look }: ShowCodeProps): VNode {
  const [isShown, setShown] = useState(false);
  const { paper, language } = wordsFor(evening);
  return (
    <>
      <button type="button" class={look} aria-label={`Show QR code: ${guest.name}`} onClick={() => setShown(true)}>
        Show QR code
      </button>
      {isShown && (
        <Dialog title={`${guest.badge}. ${labelOf(guest)}`} onClose={() => setShown(false)}>
          <QrCode text={addressOf(guest)} />
          <p lang={language}>
            {paper.scan} {paper.keepPrivate}
          </p>
          <div class="actions">
            <button type="button" onClick={() => setShown(false)}>
              Close
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

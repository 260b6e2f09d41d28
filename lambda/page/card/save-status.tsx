import './save-status.css';
import type { VNode } from 'preact';
import type { CardProps } from './props.ts';
import { isTooLate, nextToSend, sendingsOf } from './unsent.ts';

/** Whether what the guest has said has reached the server. */
export function SaveStatus(props: CardProps): VNode {
  const { card, unsent, words, outbox } = props;
  const sendings = sendingsOf(unsent);
  const waiting = sendings.filter((own) => !isTooLate(card, own)).length;
  // A late no has lost nothing, since the yes that it replaced is taken back.
  const stranded = sendings.filter((own) => isTooLate(card, own) && own.answer?.decision !== 'no').length;
  const isSettled = waiting === 0 && outbox.connection === 'fine';
  const isTakingBack = card.state !== 'open' && nextToSend(props) !== undefined;
  return (
    <>
      {card.state === 'open' && (
        <p role="status" class={isSettled ? 'sending saved' : 'sending unsent'}>
          {newsOf(waiting, props)}
        </p>
      )}
      {isTakingBack && (
        <p class="notice pinned" role="status">
          {outbox.connection === 'lost' ? words.choices.takingBack : words.sending.sending}
        </p>
      )}
      {stranded > 0 && (
        <p class="notice" role="alert">
          {words.sending.stranded(stranded)}
        </p>
      )}
    </>
  );
}

function newsOf(waiting: number, props: CardProps): string {
  const { sending } = props.words;
  if (props.outbox.connection === 'lost') return waiting > 0 ? sending.kept(waiting) : sending.noSignal;
  if (waiting === 0) return sending.allSaved;
  return nextToSend(props) ? sending.sending : sending.unsaved;
}

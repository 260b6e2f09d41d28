import type { VNode } from 'preact';
import { counted, listed } from '../../../common/wording.ts';
import type { DoorGuest, DoorView } from '../../../evening/views/types.ts';
import { Dialog } from '../../shared/dialog.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { labelOf } from '../guests/guest.ts';

/** Those who are in the rounds and haven't come. Where nobody checks guests in, that isn't known. */
export function stillExpected({ guests, round }: Pick<DoorView, 'guests' | 'round'>): DoorGuest[] {
  if (round > 0 || !guests.some(({ arrived }) => arrived)) return [];
  return guests.filter(({ arrived, absent }) => !arrived && !absent);
}

/** Asks whom to seat for round 1. It may be on the projector, so it calls guests what the room does. */
export function SeatGuests({
  evening,
  send,
  onClose,
}: Pick<EveningProps, 'evening' | 'send'> & { onClose(): void }): VNode {
  const missing = stillExpected(evening);
  const seat = async (changes?: object): Promise<void> => {
    onClose();
    if (!changes || (await send('PATCH', '', changes))) await send('PATCH', '', { round: 1 });
  };
  const without = { absent: missing.map(({ name }) => name), fromRound: 1 };
  return (
    <Dialog title={`${counted(missing.length, "guest hasn't", "guests haven't")} checked in`} onClose={onClose}>
      <p>{listed(missing.map(labelOf))}. A latecomer is one tap at the door, and joins from the next round.</p>
      <p class="note">The tables then show on every screen. The clock waits until you start it.</p>
      <div class="row">
        <button type="button" class="primary" onClick={() => seat({ ...without, afresh: true })}>
          Seat those who came
        </button>
        {evening.showsTables && (
          <button type="button" onClick={() => seat({ ...without, afresh: false })}>
            Seat those who came, at their printed tables
          </button>
        )}
        <button type="button" onClick={() => seat()}>
          Seat everyone
        </button>
      </div>
    </Dialog>
  );
}

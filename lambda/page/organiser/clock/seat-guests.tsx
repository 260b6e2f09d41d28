import type { VNode } from 'preact';
import { counted, listed } from '../../../common/wording.ts';
import type { DoorView } from '../../../evening/views/types.ts';
import { Dialog } from '../../shared/dialog.tsx';
import type { EveningProps } from '../evening/use-evening.ts';

/** Those who are in the rounds and haven't come. Where nobody checks guests in, that isn't known. */
export function stillExpected({ guests, round }: Pick<DoorView, 'guests' | 'round'>): string[] {
  if (round > 0 || !guests.some(({ arrived }) => arrived)) return [];
  return guests.filter(({ arrived, absent }) => !arrived && !absent).map(({ name }) => name);
}

interface FirstRoundProps extends Pick<EveningProps, 'evening' | 'send'> {
  /** The change that begins the round. */
  readonly start: object;
  onClose(): void;
}

/** Offers to plan for those who are there, while round 1 can still change. */
export function FirstRound({ evening, send, start, onClose }: FirstRoundProps): VNode {
  const missing = stillExpected(evening);
  const begin = async (changes?: object): Promise<void> => {
    onClose();
    if (!changes || (await send('PATCH', '', changes))) await send('PATCH', '', start);
  };
  const without = { absent: missing, fromRound: 1 };
  return (
    <Dialog title={`${counted(missing.length, "guest hasn't", "guests haven't")} checked in`} onClose={onClose}>
      <p>{listed(missing)}. A latecomer is one tap at the door, and joins from the next round.</p>
      <div class="row">
        <button type="button" class="primary" onClick={() => begin({ ...without, afresh: true })}>
          Plan for those who are here
        </button>
        <button type="button" onClick={() => begin({ ...without, afresh: false })}>
          Leave them out, and keep the printed tables
        </button>
        <button type="button" onClick={() => begin()}>
          Keep them in
        </button>
      </div>
    </Dialog>
  );
}

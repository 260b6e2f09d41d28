import type { VNode } from 'preact';
import type { NamePair } from '../../../evening/guests/apart.ts';
import { onSubmit } from '../../shared/form.ts';
import { nameChoices, Select } from '../parts/select.tsx';

export function PairForm({ names, onPair }: { names: readonly string[]; onPair(pair: NamePair): void }): VNode {
  const choose = ({ first, second }: Record<string, string>, form: HTMLFormElement): void => {
    if (first !== second) onPair([first, second]);
    form.reset();
  };
  return (
    <>
      <p class="note">
        Two guests who are kept apart share no further table, never get each other's contact, and aren't told.
      </p>
      <form class="row" onSubmit={onSubmit(choose)}>
        <Select label="Keep" name="first" choices={nameChoices(names)} />
        <Select label="Away from" name="second" choices={nameChoices(names)} />
        <button type="submit">Keep apart</button>
      </form>
    </>
  );
}

interface PairListProps {
  readonly pairs: readonly NamePair[];
  /** The words of a pair's button, if it has one. */
  action(pair: NamePair): string | undefined;
  onPress(pair: NamePair): void;
}

export function PairList({ pairs, action, onPress }: PairListProps): VNode {
  return (
    <ul class="list">
      {pairs.map((pair) => (
        <li key={pair.join()}>
          <span>{pair.join(' and ')}</span>
          {action(pair) && (
            <button
              type="button"
              class="link"
              aria-label={`${action(pair)}: ${pair.join(' and ')}`}
              onClick={() => onPress(pair)}
            >
              {action(pair)}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

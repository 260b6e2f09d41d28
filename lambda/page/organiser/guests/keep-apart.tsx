import type { VNode } from 'preact';
import { onSubmit } from '../parts/form.ts';
import { nameChoices, Select } from '../parts/select.tsx';

export type Apart = readonly [string, string];

interface KeepApartProps {
  readonly names: readonly string[];
  readonly pairs: readonly Apart[];
  onAdd(pair: Apart): void;
  onRemove?(pair: Apart): void;
}

export function KeepApart({ names, pairs, onAdd, onRemove }: KeepApartProps): VNode {
  const add = ({ first, second }: Record<string, string>, form: HTMLFormElement): void => {
    if (first !== second) onAdd([first, second]);
    form.reset();
  };
  return (
    <>
      <p class="note">
        Two guests who are kept apart share no further table, never get each other's contact, and aren't told.
      </p>
      <form class="row" onSubmit={onSubmit(add)}>
        <Select label="Keep" name="first" choices={nameChoices(names)} />
        <Select label="Away from" name="second" choices={nameChoices(names)} />
        <button type="submit">Keep apart</button>
      </form>
      <ul class="list">
        {pairs.map((pair) => (
          <li key={pair.join()}>
            <span>{pair.join(' and ')}</span>
            {onRemove && (
              <button
                type="button"
                class="link"
                aria-label={`Undo: ${pair.join(' and ')}`}
                onClick={() => onRemove(pair)}
              >
                Undo
              </button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}

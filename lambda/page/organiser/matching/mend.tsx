import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { parseOptions } from '../../../input/options.ts';
import type { Doubt } from '../../../matching/reading.ts';
import type { Result } from '../../../matching/result.ts';
import { guestsOf } from '../../../output/guests.ts';
import { onSubmit } from '../parts/form.ts';
import { nameChoices, Select } from '../parts/select.tsx';
import type { Settings } from './use-matching.ts';

/** More than a dropdown can usefully hold. */
const MOST_NAMES = 2_000;

interface MendProps extends Settings {
  readonly doubts: readonly Doubt[];
  readonly result?: Result;
  onDismiss(name: string): void;
}

/** Joins two spellings of one guest's name. */
export function Mend({ doubts, result, options, change, onDismiss }: MendProps): VNode {
  const names = (result?.events.flatMap(guestsOf) ?? []).slice(0, MOST_NAMES).map(({ name }) => name);
  const joined = parseOptions({ same: options.same }).same ?? [];
  const save = (pairs: typeof joined): void => change({ same: pairs.map((pair) => pair.join('=')).join('\n') });
  const join = (spelling: string, name: string): void =>
    save([...joined.filter(([own]) => own !== spelling), [spelling, name]]);
  return (
    <section class="panel">
      <h2>Mend names</h2>
      {doubts.length === 0 && <p>No name looks like another spelling of a guest's.</p>}
      {doubts.map((doubt) => (
        <DoubtRow
          key={doubt.name}
          {...doubt}
          names={names}
          onSame={(name) => join(doubt.name, name)}
          onDismiss={() => onDismiss(doubt.name)}
        />
      ))}
      <ul class="list">
        {joined.map((pair) => (
          <li key={pair[0]}>
            <span>
              “{pair[0]}” is <b>{pair[1]}</b>
            </span>
            <button
              type="button"
              class="link"
              aria-label={`Undo: ${pair[0]}`}
              onClick={() => save(joined.filter((own) => own !== pair))}
            >
              Undo
            </button>
          </li>
        ))}
      </ul>
      <details>
        <summary>Join two other names</summary>
        <form class="row" onSubmit={onSubmit(({ spelling, name }) => spelling === name || join(spelling, name))}>
          <Select label="This spelling" name="spelling" choices={nameChoices(names)} />
          <Select label="Is this guest" name="name" choices={nameChoices(names)} />
          <button type="submit">Join</button>
        </form>
      </details>
    </section>
  );
}

function DoubtRow({
  name,
  likely,
  names,
  onSame,
  onDismiss,
}: Doubt & { names: readonly string[]; onSame(name: string): void; onDismiss(): void }): VNode {
  const [chosen, choose] = useState(likely);
  return (
    <div class="notice row">
      <Select
        label={`Who is “${name}”?`}
        choices={nameChoices(names.filter((own) => own !== name)).slice(1)}
        value={chosen}
        onChange={choose}
      />
      <button type="button" class="primary" onClick={() => onSame(chosen)}>
        Same person
      </button>
      <button type="button" onClick={onDismiss}>
        Someone else
      </button>
    </div>
  );
}

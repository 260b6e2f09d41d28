import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import { parseOptions } from '../../../input/options.ts';
import { ABOUT_SHORT_NAMES, ONE_BY_ONE } from '../../../matching/questions.ts';
import type { Result } from '../../../matching/result.ts';
import { guestsOf } from '../../../output/guests.ts';
import { onSubmit } from '../../shared/form.ts';
import { nameChoices, Select } from '../parts/select.tsx';
import type { Settings } from './use-matching.ts';

/** More than a dropdown can usefully hold. */
const MOST_NAMES = 2_000;

/** Joins two spellings of one guest's name, and shows the short names that were joined unasked. */
export function JoinNames({ result, options, change }: { result?: Result } & Settings): VNode {
  const names = (result?.events.flatMap(guestsOf) ?? []).slice(0, MOST_NAMES).map(({ name }) => name);
  const shortNames = result?.reading?.shortNames ?? [];
  const joined = parseOptions({ same: options.same }).same ?? [];
  const save = (pairs: typeof joined): void => change({ same: pairs.map((pair) => pair.join('=')).join('\n') });
  const join = (spelling: string, name: string): void =>
    save([...joined.filter(([own]) => own !== spelling), [spelling, name]]);
  return (
    <section class="panel">
      <h2>Check the names</h2>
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
      {shortNames.length > 0 && (
        <details>
          <summary>See the {counted(shortNames.length, 'short name')} taken for the one guest who fits</summary>
          <p>{shortNames.map(({ name, likely }) => `“${name}” is ${likely}.`).join(' ')}</p>
          <button
            type="button"
            onClick={() => change({ means: `${options.means ?? ''}\n${ABOUT_SHORT_NAMES}=${ONE_BY_ONE}`.trim() })}
          >
            Ask me about each one
          </button>
        </details>
      )}
      <details>
        <summary>Join two spellings of a name</summary>
        <form class="row" onSubmit={onSubmit(({ spelling, name }) => spelling === name || join(spelling, name))}>
          <Select label="This spelling" name="spelling" choices={nameChoices(names)} />
          <Select label="Is this guest" name="name" choices={nameChoices(names)} />
          <button type="submit">Join</button>
        </form>
      </details>
    </section>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { EveningSummary } from '../../../evening/views/types.ts';
import { longDate } from '../../../words/words.ts';
import { callForJson } from '../api.ts';
import { Failure } from '../parts/failure.tsx';
import { useOnOpen, useTask } from '../parts/hooks.ts';

const MOST_OFFERED = 20;

/** A new evening's field `after`. */
export function AfterField(): VNode {
  const task = useTask();
  const [evenings, setEvenings] = useState<readonly EveningSummary[]>([]);
  useOnOpen(() =>
    task.run(async () => setEvenings((await callForJson<{ evenings: EveningSummary[] }>('GET', 'evenings')).evenings)),
  );
  if (evenings.length === 0) return <Failure error={task.error} />;
  return (
    <details>
      <summary>Don't repeat pairs from earlier evenings</summary>
      <p class="note">Guests are known by their contact. Pairs who were kept apart there don't meet here either.</p>
      {evenings.slice(0, MOST_OFFERED).map(({ id, name, date }) => (
        <label key={id} class="tick">
          <input type="checkbox" name="after" value={id} />
          {date ? `${name}, ${longDate(date)}` : name}
        </label>
      ))}
    </details>
  );
}

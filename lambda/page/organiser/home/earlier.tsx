import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { Listed, Listing } from '../../../output/listed.ts';
import { longDate } from '../../../words/words.ts';
import { callForJson, queryFor } from '../api.ts';
import { stateInWords } from '../evening/states.ts';
import { useEvenings } from '../evening/use-evenings.ts';
import { DeleteButton } from '../parts/delete-button.tsx';
import { Failure } from '../parts/failure.tsx';
import { useOnOpen, useTask } from '../parts/hooks.ts';

import { Sample } from './sample.tsx';

const RESULT_STATES: Record<Listed['state'], string> = {
  solved: 'Solved',
  refused: 'Needs mending',
  pending: 'Being read',
};

export function EarlierResults(): VNode {
  const task = useTask();
  const [{ matchings, next }, setListing] = useState<Listing>({ matchings: [] });
  const loadMore = (): Promise<void> =>
    task.run(async () => {
      const page = await callForJson<Listing>('GET', `matchings?${queryFor({ cursor: next })}`);
      setListing({ ...page, matchings: [...matchings, ...page.matchings] });
    });
  useOnOpen(loadMore);
  const drop = (id: string): void =>
    setListing((old) => ({ ...old, matchings: old.matchings.filter((own) => own.id !== id) }));
  // An evening's result is reached through its evening.
  const files = matchings.filter(({ id }) => !id.startsWith('e'));
  return (
    <section>
      {files.length > 0 && <h2>Earlier results</h2>}
      <ul class="list">
        {files.map(({ id, name = 'Unnamed', time, state }) => (
          <li key={id}>
            <div>
              <a href={`#/results/${id}`}>{name}</a>
              <p class="note">
                {RESULT_STATES[state]} ·{' '}
                {new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
              </p>
            </div>
            <DeleteButton kind="matchings" id={id} name={name} onDeleted={() => drop(id)} />
          </li>
        ))}
      </ul>
      {next && (
        <button type="button" disabled={task.isBusy} onClick={loadMore}>
          Show older results
        </button>
      )}
      <Failure error={task.error} />
    </section>
  );
}

export function EarlierEvenings(): VNode {
  const { listing, task, reload } = useEvenings();
  const evenings = listing?.evenings;
  if (evenings?.length === 0) return <Sample />;
  return (
    <section>
      {evenings && <h2>Your evenings</h2>}
      <ul class="list">
        {evenings?.map(({ id, name, date, guests, ...summary }) => (
          <li key={id}>
            <div>
              <a href={`#/evenings/${id}`}>{name}</a>
              <p class="note">
                {[stateInWords(summary), counted(guests, 'guest'), date && longDate(date)].filter(Boolean).join(' · ')}
              </p>
            </div>
            <DeleteButton kind="evenings" id={id} name={name} onDeleted={reload} />
          </li>
        ))}
      </ul>
      <Failure error={task.error} />
    </section>
  );
}

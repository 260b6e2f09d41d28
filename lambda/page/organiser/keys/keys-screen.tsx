import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Organiser } from '../../../evening/views/types.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { onSubmit } from '../../shared/form.ts';
import { call, callForJson } from '../api.ts';
import { Failure } from '../parts/failure.tsx';
import { useOnOpen, useTask } from '../parts/hooks.ts';
import { Copyable } from '../parts/shared-link.tsx';
import { Title } from '../parts/title.tsx';

type NewKey = Organiser & { readonly key: string };

/** Where whoever has the stack's token makes and revokes organisers' keys. */
export function KeysScreen(): VNode {
  const task = useTask();
  const [organisers, setOrganisers] = useState<readonly Organiser[]>([]);
  const [made, setMade] = useState<NewKey | undefined>(undefined);
  const thenList = (action?: () => Promise<unknown>): Promise<void> =>
    task.run(async () => {
      setMade(undefined);
      await action?.();
      setOrganisers((await callForJson<{ keys: Organiser[] }>('GET', 'keys')).keys);
    });
  const make = (name: string, replaces?: string): Promise<void> =>
    thenList(() => callForJson<NewKey>('POST', 'keys', { name, replaces }).then(setMade));
  useOnOpen(thenList);
  return (
    <>
      <Title>Organisers' keys</Title>
      <p class="lead">
        An organiser signs in with their key, and sees only their own evenings and results. Your token sees them all.
      </p>
      <form class="panel" onSubmit={onSubmit(({ name }, form) => make(name).then(() => form.reset()))}>
        <div class="row">
          <label class="field">
            Organiser's name
            <input name="name" required maxLength={60} />
          </label>
          <button type="submit" disabled={task.isBusy}>
            Make a key
          </button>
        </div>
        <Failure error={task.error} />
      </form>
      {made && (
        <div class="notice good" role="status">
          <Copyable label={`Key for ${made.name}. It is shown only now.`} text={made.key} />
        </div>
      )}
      <ul class="list">
        {organisers.map(({ id, name }) => (
          <li key={id}>
            <b>{name}</b>
            <div class="row">
              <Confirm
                action="Replace"
                subject={name}
                variant="link"
                question={`Give ${name} a new key? They keep their events, and the old key stops working within a minute.`}
                onConfirm={() => make(name, id)}
              />
              <Confirm
                action="Revoke"
                subject={name}
                variant="link"
                question={`Revoke the key of ${name}? It stops working within a minute. Their events stay, and you can reach them.`}
                onConfirm={() => thenList(() => call('DELETE', `keys/${id}`))}
              />
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}

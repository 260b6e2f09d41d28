import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { NamePair } from '../../../evening/guests/apart.ts';
import { Dialog } from '../../shared/dialog.tsx';
import { onSubmit } from '../../shared/form.ts';
import { change } from '../api.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { FormEnding } from '../parts/form-ending.tsx';
import { guestsByName, ruleNoteFor } from './guest.ts';
import { PairForm, PairList } from './pairs.tsx';

export function KeepApart(props: EveningProps): VNode {
  const { evening, send } = props;
  const played = evening.rounds.slice(0, evening.round).flat();
  const canAllow = (pair: NamePair): boolean => evening.state === 'open' && !played.some(isDateOf(pair));
  const [asked, setAsked] = useState<NamePair | undefined>(undefined);
  return (
    <section class="panel">
      <h2>Keep two guests apart</h2>
      {evening.state === 'published' && <p>They may already have seen each other's contact.</p>}
      <PairForm names={[...guestsByName(evening).keys()]} onPair={setAsked} />
      <PairList
        pairs={evening.apart}
        action={(pair) => (canAllow(pair) ? 'Allow again' : undefined)}
        onPress={(pair) => send('PATCH', '', { allow: [pair] })}
      />
      {asked && <ConfirmApart {...props} pair={asked} onClose={() => setAsked(undefined)} />}
    </section>
  );
}

function isDateOf(pair: NamePair): (date: { first: string; second: string }) => boolean {
  return ({ first, second }) => pair.includes(first) && pair.includes(second);
}

/** It offers a standing rule too, since a complaint seldom ends with the night. */
function ConfirmApart({
  evening,
  task,
  send,
  pair,
  onClose,
}: EveningProps & { pair: NamePair; onClose(): void }): VNode {
  const contacts = pair.map((name) => guestsByName(evening).get(name)?.contact);
  const { round, state, timer } = evening;
  const presentDate = state === 'open' ? evening.rounds[round - 1]?.find(isDateOf(pair)) : undefined;
  const keepApart = async ({ always, note, reseat }: Record<string, string>): Promise<void> => {
    // A round that has begun never changes, so it is undone for the change and then begun again.
    const parted = await send('PATCH', '', { apart: [pair], round: reseat ? round - 1 : undefined });
    if (!parted) return;
    if (reseat && round <= parted.rounds.length) await send('PATCH', '', { round });
    await task.run(async () => {
      if (always) await change('POST', 'standing-rules', { apart: contacts, note });
      onClose();
    });
  };
  return (
    <Dialog title="Keep apart" onClose={onClose}>
      <form onSubmit={onSubmit(keepApart)}>
        <p>Keep {pair.join(' and ')} apart? If they have already met, this can't be undone.</p>
        {presentDate && timer.state === 'ready' && (
          <label class="tick">
            <input type="checkbox" name="reseat" defaultChecked />
            Call off their date at table {presentDate.table} in round {round}, which hasn't started
          </label>
        )}
        {presentDate && timer.state !== 'ready' && (
          <p class="notice">
            They have table {presentDate.table} in this round, which has started. If they are still there, part them
            yourself.
          </p>
        )}
        {contacts.every(Boolean) ? (
          <>
            <label class="tick">
              <input type="checkbox" name="always" defaultChecked />
              At all my evenings, as a standing rule
            </label>
            <label>
              A note to know the rule by
              <input name="note" maxLength={200} defaultValue={ruleNoteFor(pair, evening)} />
            </label>
          </>
        ) : (
          <p class="note">To keep them apart at all your evenings, give each a contact first.</p>
        )}
        <FormEnding action="Keep apart" task={task} onCancel={onClose} />
      </form>
    </Dialog>
  );
}

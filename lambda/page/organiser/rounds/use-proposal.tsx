import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, listed } from '../../../common/wording.ts';
import type { Effect, EveningView, Preview } from '../../../evening/views/types.ts';
import { Dialog } from '../../shared/dialog.tsx';
import { change } from '../api.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { Findings } from '../parts/failure.tsx';

interface Proposal {
  readonly title: string;
  readonly preview: Preview;
  /** No choice means that the organiser cancelled. */
  decide(afresh?: boolean): void;
}

/** Shows what a change would do before it is made. `propose` gives the changed evening, if the organiser went ahead. */
export function useProposal({ evening, task, send }: EveningProps): {
  dialog?: VNode;
  propose(title: string, changes: object): Promise<EveningView | undefined>;
} {
  const [proposal, setProposal] = useState<Proposal | undefined>(undefined);
  async function propose(title: string, changes: object): Promise<EveningView | undefined> {
    let preview: Preview | undefined;
    await task.run(async () => {
      preview = await (await change('POST', `evenings/${evening.id}/preview`, changes)).json();
    });
    const afresh = await new Promise<boolean | undefined>((decide) =>
      preview ? setProposal({ title, preview, decide }) : decide(undefined),
    );
    setProposal(undefined);
    return afresh === undefined ? undefined : send('PATCH', '', { ...changes, afresh });
  }
  return { propose, dialog: proposal && <Choice {...proposal} known={evening.warnings} /> };
}

function Choice({ title, preview: { repair, afresh }, decide, known }: Proposal & { known: readonly string[] }): VNode {
  const way = (text: string, effect: Effect, isAfresh: boolean): VNode => (
    <section>
      <p>
        <b>{lengthIn(effect)}</b> {movesIn(effect)}
      </p>
      <Findings messages={effect.warnings.filter((warning) => !known.includes(warning))} />
      <button type="button" class={isAfresh ? undefined : 'primary'} onClick={() => decide(isAfresh)}>
        {text}
      </button>
    </section>
  );
  return (
    <Dialog title={title} onClose={() => decide()}>
      <div class="proposal">
        {way('Repair the plan', repair, false)}
        {way('Plan afresh', afresh, true)}
      </div>
      <div class="actions">
        <button type="button" onClick={() => decide()}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}

function lengthIn({ rounds, dates }: Effect): string {
  const was = rounds.after === rounds.before ? 'as now' : `in place of ${rounds.before}`;
  return `${counted(rounds.after, 'round')}, ${was}, with ${counted(dates.after, 'date')}.`;
}

function movesIn({ moved, changed }: Effect): string {
  const moves = moved.length > 0 ? `Tables or rounds change for ${listed(moved)}.` : 'No date moves.';
  const others = changed.length - moved.length;
  return others > 0
    ? `${moves} ${counted(others, 'guest only gains or loses', 'guests only gain or lose')} dates.`
    : moves;
}

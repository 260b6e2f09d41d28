import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { OptionText } from '../../../input/options.ts';
import { outcomeOf } from '../../../matching/outcomes.ts';
import { queryFor } from '../api.ts';
import { Choose, inWords } from '../matching/choose.tsx';
import { loadSolved, type Solved } from '../matching/load.ts';
import { Report } from '../matching/report.tsx';
import { Send } from '../matching/send.tsx';
import { Confirm } from '../parts/confirm.tsx';
import { Failure } from '../parts/failure.tsx';
import { useTask } from '../parts/hooks.ts';
import type { Hosting } from './use-evening.ts';
import { Waiting } from './waiting.tsx';

/** After the last round: close, review, and publish. */
export function Matches(hosting: Hosting): VNode {
  const { evening, task, send } = hosting;
  if (evening.matching) return <Review {...hosting} matching={evening.matching} />;
  return (
    <>
      <section class="panel">
        <h2>Find the matches</h2>
        <p>Closing stops the answers. Guests see nothing until you publish, and until then you can reopen.</p>
        <p class="note">
          A date with no answer is not a yes. An answer still waiting on a phone with no signal won't count.
        </p>
        <div class="row">
          <button type="button" class="primary" disabled={task.isBusy} onClick={() => send('POST', '/close')}>
            Close the evening
          </button>
          {evening.state === 'closed' && <Reopen {...hosting} />}
        </div>
      </section>
      <Waiting evening={evening} round={evening.rounds.length} />
    </>
  );
}

function Review({ matching, ...hosting }: Hosting & { matching: string }): VNode {
  const { evening, task, send } = hosting;
  const loading = useTask();
  const [solved, setSolved] = useState<Solved | undefined>(undefined);
  useEffect(() => void loading.run(async () => setSolved(await loadSolved(matching))), [matching]);
  const [asked, setAsked] = useState<OptionText | undefined>(undefined);
  const options = asked ?? evening.options ?? {};
  const closeAgain = async (changed: OptionText): Promise<void> => {
    setAsked({ ...options, ...changed });
    await send('POST', `/close?${queryFor({ ...options, ...changed })}`);
    setAsked(undefined);
  };
  const isCurrent = solved?.id === matching && !task.isBusy;
  if (!solved) {
    return (
      <>
        {loading.error ? <Failure error={loading.error} /> : <progress aria-label="Finding the couples" />}
        {loading.error !== undefined && evening.state === 'closed' && <Reopen {...hosting} />}
      </>
    );
  }
  const { couples, alone } = outcomeOf(solved.result);
  return (
    <>
      <Failure error={loading.error} />
      {evening.state === 'closed' ? (
        <fieldset disabled={!isCurrent} aria-label="Review">
          <Choose solved={solved} options={options} change={closeAgain} />
          <section class="panel">
            <h2>Publish</h2>
            <p>
              <b>{inWords({ couples, alone })}.</b> Look over the report below. Then each guest sees their own matches,
              with contacts, on their card.
            </p>
            <div class="row">
              <Confirm
                action="Publish the matches"
                look="primary"
                question={`Publish ${counted(couples, 'couple')}, with ${counted(alone, 'guest')} unmatched? Contacts are shared at once, and the matches can never change.`}
                onConfirm={() => send('POST', '/publish')}
              />
              <Reopen {...hosting} />
            </div>
          </section>
        </fieldset>
      ) : (
        <section class="panel">
          <h2>The matches are published</h2>
          <p>
            Each guest sees their own on their card. You can also tell them yourself. Delete the evening once they have
            had time to look.
          </p>
          <Send solved={solved} isCurrent={isCurrent} />
        </section>
      )}
      <Report solved={solved} />
    </>
  );
}

function Reopen({ send }: Hosting): VNode {
  return (
    <button type="button" onClick={() => send('PATCH', '', { reopen: true })}>
      Reopen for answers
    </button>
  );
}

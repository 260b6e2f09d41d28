import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { OptionText } from '../../../input/options.ts';
import { outcomeOf } from '../../../matching/outcomes.ts';
import type { Result } from '../../../matching/result.ts';
import { termsFor } from '../../../output/terms.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { queryFor } from '../api.ts';
import { Unanswered } from '../cards/unanswered.tsx';
import type { EveningProps } from '../evening/use-evening.ts';
import { Choose, inWords } from '../matching/choose.tsx';
import { loadSolved, type Solved } from '../matching/load.ts';
import { Report } from '../matching/report.tsx';
import { Send } from '../matching/send.tsx';
import { Failure } from '../parts/failure.tsx';
import { type Task, useTask } from '../parts/hooks.ts';
import { Messages } from './messages.tsx';

/** After the last round: close, review, and publish. */
export function MatchesTab(props: EveningProps): VNode {
  const { evening, task, send } = props;
  if (evening.matching) return <Review {...props} matching={evening.matching} />;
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
          {evening.state === 'closed' && <Reopen {...props} />}
        </div>
      </section>
      <Unanswered {...props} isClosing />
    </>
  );
}

function Review({ matching, ...props }: EveningProps & { matching: string }): VNode {
  const { evening, task, send } = props;
  const { solved, isFresh, loading } = useSolved(matching, evening.revision);
  const [asked, setAsked] = useState<OptionText | undefined>(undefined);
  const options = asked ?? evening.options ?? {};
  const closeAgain = async (changed: OptionText): Promise<void> => {
    setAsked({ ...options, ...changed });
    await send('POST', `/close?${queryFor({ ...options, ...changed })}`);
    setAsked(undefined);
  };
  const isCurrent = isFresh && !task.isBusy;
  if (!solved) {
    return (
      <>
        {loading.error ? <Failure error={loading.error} /> : <progress aria-label="Finding the couples" />}
        {loading.error !== undefined && evening.state === 'closed' && <Reopen {...props} />}
      </>
    );
  }
  const { couples, alone } = outcomeOf(solved.result);
  const terms = termsFor(evening.kind);
  return (
    <>
      <Failure error={loading.error} />
      {evening.state === 'closed' ? (
        <fieldset disabled={!isCurrent} aria-label="Review">
          <Choose solved={solved} options={options} change={closeAgain} terms={terms} />
          <section class="panel">
            <h2>Publish</h2>
            <p>
              <b>{inWords({ couples, alone }, terms)}.</b> Look over the report below. Then each guest sees their own
              matches, with contacts, on their card.
            </p>
            <div class="row">
              <Confirm
                // A question about one result must not be left open over another.
                key={`${matching} ${evening.revision}`}
                action="Publish the matches"
                variant="primary"
                question={`Publish ${counted(couples, terms.couple)}, with ${counted(alone, 'guest')} unmatched? ${withheldIn(solved.result, evening.matches === 'all')} Contacts are shared at once, and no match can be added afterwards.`}
                onConfirm={() => send('POST', `/publish?${queryFor({ matching: solved.id })}`)}
              />
              <Reopen {...props} />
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
          <Send solved={solved} isCurrent={isCurrent} messages={<Messages evening={evening} />} />
        </section>
      )}
      <Report solved={solved} />
    </>
  );
}

/** The mutual yeses that the rule or the least score leaves out, which no guest will hear of. */
function withheldIn(result: Result, wereAllPromised: boolean): string {
  const mutualYeses = result.events.reduce((sum, { mutualYeses = 0 }) => sum + mutualYeses, 0);
  const withheld = mutualYeses - outcomeOf(result).couples;
  if (withheld <= 0) return 'No mutual yes is withheld, unless you have kept the two apart.';
  return `${counted(withheld, 'mutual yes', 'mutual yeses')} will be withheld${wereAllPromised ? ', though the cards promised every one' : ''}.`;
}

function Reopen({ send }: EveningProps): VNode {
  return (
    <button type="button" onClick={() => send('PATCH', '', { reopen: true })}>
      Reopen for answers
    </button>
  );
}

/** An evening's result. It is read again at each revision, since a guest may have taken something back. */
function useSolved(matching: string, revision: number): { solved?: Solved; isFresh: boolean; loading: Task } {
  const loading = useTask();
  const [loaded, setLoaded] = useState<{ solved?: Solved; revision: number } | undefined>(undefined);
  useEffect(() => {
    let isWanted = true;
    void loading.run(async () => {
      const solved = await loadSolved(matching);
      if (isWanted) setLoaded({ solved, revision });
    });
    return () => {
      isWanted = false;
    };
  }, [matching, revision]);
  return { solved: loaded?.solved, isFresh: loaded?.revision === revision, loading };
}

import './rounds.css';
import type { VNode } from 'preact';
import { onSubmit } from '../../shared/form.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { Findings } from '../parts/failure.tsx';
import { LimitFields, limitsIn } from './limits.tsx';
import { useProposal } from './use-proposal.tsx';

/** How good the plan is, how full each round is, and what the room allows. */
export function RoundsTab(props: EveningProps): VNode {
  const { evening, task } = props;
  const { quality, length, warnings, state } = evening;
  const { propose, dialog } = useProposal(props);
  const { stop } = length;
  return (
    <>
      <section class="panel">
        <h2>The plan</h2>
        <p>{quality.text}</p>
        {warnings.length > 0 && (
          <div class="notice">
            <Findings messages={warnings} />
          </div>
        )}
        {stop && state === 'open' && (
          <div class="spread">
            <b>{stop.text}</b>
            <button type="button" onClick={() => propose(`Stop after round ${stop.after}`, { rounds: stop.after })}>
              Stop after round {stop.after}
            </button>
          </div>
        )}
        {length.rounds.length > 0 && <Fullness {...props} />}
      </section>
      {state === 'open' && (
        <form
          key={evening.revision}
          class="panel"
          onSubmit={onSubmit((fields) => propose('Change the limits', limitsIn(fields)))}
        >
          <h2>Limits</h2>
          <div class="fields">
            <LimitFields groups={evening.groups} evening={evening} />
          </div>
          <button type="submit" disabled={task.isBusy}>
            See what changes
          </button>
        </form>
      )}
      {dialog}
    </>
  );
}

function Fullness({ evening }: EveningProps): VNode {
  return (
    <table class="fullness">
      <thead>
        <tr>
          {['Round', 'Dates', 'How full', 'So far'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {evening.length.rounds.map(({ dates, percentFull, percentDone }, index) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            <td>{dates}</td>
            <td>
              <progress max={100} value={percentFull} aria-label={`How full round ${index + 1} is`} />
            </td>
            <td>{percentDone}%</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

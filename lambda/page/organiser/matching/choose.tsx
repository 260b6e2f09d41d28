import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import type { Outcome } from '../../../matching/outcomes.ts';
import { type Terms, termsFor } from '../../../output/terms.ts';
import { type Choice, Select } from '../parts/select.tsx';
import type { Solved } from './load.ts';
import { hasDecisions } from './proposal.ts';
import type { Settings } from './use-matching.ts';

const LEAST_SCORES = [0, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** How many matches each guest gets, and how good they must be, with what each choice would give. */
export function Choose({
  solved,
  options,
  change,
  terms = termsFor(),
}: { solved?: Solved; terms?: Terms } & Settings): VNode {
  const matches: Choice[] = [
    ['1', 'One best match'],
    ['2', 'Up to two each'],
    ['3', 'Up to three each'],
    ['all', solved && hasDecisions(solved.result) ? 'Every mutual yes' : 'Every possible pair'],
  ];
  const outcomeFor = (option: 'matches' | 'least', value: string | number): string => {
    const outcome = solved?.outcomes[option].find((own) => String(own.value) === String(value));
    return outcome ? inWords(outcome, terms) : '';
  };
  const leastScores = LEAST_SCORES.map((score): Choice => {
    const text = [score ? `${score} or more` : 'Any score', outcomeFor('least', score)].filter(Boolean).join(': ');
    return [score ? String(score) : '', text];
  });
  return (
    <section class="panel">
      <h2>Choose the matches</h2>
      <fieldset>
        <legend>Matches for each guest</legend>
        <div class="options">
          {matches.map(([value, text]) => (
            <label key={value}>
              <input
                type="radio"
                name="matches"
                checked={value === (options.matches || '1')}
                onChange={() => change({ matches: value })}
              />
              <span>
                <b>{text}</b> <span class="note">{outcomeFor('matches', value)}</span>
              </span>
            </label>
          ))}
        </div>
      </fieldset>
      <div class="row">
        <Select
          label="Least score"
          choices={leastScores}
          value={options.least ?? ''}
          onChange={(least) => change({ least })}
        />
      </div>
      <p class="note">A {terms.couple}'s score is the lower of their two ratings.</p>
    </section>
  );
}

export function inWords({ couples, alone }: Outcome, { couple } = termsFor()): string {
  return `${counted(couples, couple)}, ${counted(alone, 'guest')} with nobody`;
}

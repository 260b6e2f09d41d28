import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import type { EveningProps } from '../evening/use-evening.ts';
import { type Choice, Select } from '../parts/select.tsx';
import { PaperGrid } from './paper-grid.tsx';
import { printFor } from './printouts.tsx';

/** For guests with no phone: print their scorecard, and type it in afterwards. */
export function PaperTab({ evening }: EveningProps): VNode {
  const [badge, setBadge] = useState('');
  const coming = evening.guests.filter(({ absent }) => !absent);
  const guest = evening.guests.find((own) => String(own.badge) === badge);
  const choices = evening.guests.map(
    (own): Choice => [String(own.badge), `${own.badge}. ${own.name} (${counted(own.answered, 'answer')})`],
  );
  return (
    <section class="panel">
      <h2>Paper scorecards</h2>
      <p class="note">What you type in counts just as if the guest had tapped it. Their results can go on a slip.</p>
      <div class="row">
        <Select label="Whose scorecard" choices={[['', 'Choose…'], ...choices]} value={badge} onChange={setBadge} />
        <button type="button" onClick={() => printFor(evening, guest ? [guest] : coming, 'scorecards')}>
          {guest ? 'Print their scorecard' : 'Print one for every guest'}
        </button>
      </div>
      {guest && evening.state !== 'open' && <p class="notice">Answers are closed, so none can be typed in.</p>}
      {guest && evening.state === 'open' && <PaperGrid key={guest.link} evening={evening} guest={guest} />}
    </section>
  );
}

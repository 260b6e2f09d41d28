import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LANGUAGE_NAMES } from '../../../words/languages.ts';
import type { Solved } from '../matching/load.ts';
import { Failure } from '../parts/failure.tsx';
import { Select } from '../parts/select.tsx';
import { Letters } from './letters.tsx';
import { useMail } from './use-mail.ts';

/** Mails each guest of a file their own matches. Where mail isn't set up, it says how. */
export function FileMail({ solved }: { solved: Solved }): VNode {
  const [language, setLanguage] = useState('en');
  const [replyTo, setReplyTo] = useState('');
  const { view, off, task, post } = useMail(`matchings/${solved.id}/mail?language=${language}`, solved);
  if (off) return <p class="note">{off}</p>;
  if (!view) return <Failure error={task.error} />;
  return (
    <section aria-label="By email">
      <h3>Or let Matchmaker email them</h3>
      <div class="fields">
        <label class="field">
          Guests' replies go to
          <input
            type="email"
            autocomplete="email"
            value={replyTo}
            onInput={({ currentTarget }) => setReplyTo(currentTarget.value)}
          />
        </label>
        <Select
          label="Language of the letters"
          choices={Object.entries(LANGUAGE_NAMES)}
          value={language}
          onChange={setLanguage}
        />
      </div>
      <Letters
        view={view}
        kind="results"
        action="Email each guest"
        question="Each guest gets one letter, with their own matches' contacts. A letter can't be taken back."
        post={(choices) => post({ language, replyTo: replyTo.trim() || undefined, ...choices })}
      />
      <Failure error={task.error} />
    </section>
  );
}

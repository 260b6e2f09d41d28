import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MOST_EARLIER } from '../../../evening/announcing/again.ts';
import type { EveningSummary, EveningView } from '../../../evening/views/types.ts';
import { LANGUAGE_NAMES } from '../../../words/languages.ts';
import { longDate } from '../../../words/words.ts';
import { useAccent } from '../../shared/use-accent.ts';
import { type Choice, Select } from '../parts/select.tsx';

type Settings = Pick<EveningView, 'matches' | 'firstNames' | 'keepDays' | 'kind' | 'language' | 'accent'>;
type Option = readonly [value: string, title: string, note: string];

const KINDS: Option[] = [
  ['dating', 'Dating', 'Guests answer yes, friend or no.'],
  ['friends', 'Making friends', 'Guests say whom they would like to stay in touch with.'],
];
const RULES: Option[] = [
  ['all', 'Every mutual yes', "The best matching gives each guest's first introduction."],
  ['1', 'One best match', 'Other mutual yeses are withheld. Cards say so from the start.'],
];
const KEEPING: Choice[] = [
  ['90', 'After 90 days'],
  ['30', 'After 30 days'],
  ['7', 'After 7 days'],
  ['365', 'After a year'],
  ['never', 'When I delete it'],
];
const USUAL_ACCENT = '#a3214f';

/** The fields of a new evening's form that say how it is run. The first of each choice is what the page proposes. */
export function SettingsFields(): VNode {
  const [accent, setAccent] = useState<string | undefined>(undefined);
  useAccent(accent);
  return (
    <>
      <Options legend="What is it for?" name="kind" options={KINDS} />
      <Options legend="Who is introduced?" name="rule" options={RULES} />
      <div class="fields">
        <Select label="Language of slips and projector" name="language" choices={Object.entries(LANGUAGE_NAMES)} />
        <Select label="Erase the evening" name="keepDays" choices={KEEPING} />
        <label class="field">
          Colour
          <input
            name="accent"
            type="color"
            value={accent ?? USUAL_ACCENT}
            onInput={({ currentTarget }) => setAccent(currentTarget.value)}
          />
        </label>
      </div>
      <label class="tick">
        <input type="checkbox" name="firstNames" defaultChecked />
        Show guests only first names, on cards, badges and the projector
      </label>
    </>
  );
}

/** The field `after`. */
export function AfterField({ evenings }: { evenings: readonly EveningSummary[] }): VNode | null {
  if (evenings.length === 0) return null;
  return (
    <details>
      <summary>Don't repeat pairs from earlier evenings</summary>
      <p class="note">Guests are known by their contact. Pairs who were kept apart there don't meet here either.</p>
      {evenings.slice(0, MOST_EARLIER).map(({ id, name, date }) => (
        <label key={id} class="tick">
          <input type="checkbox" name="after" value={id} />
          {date ? `${name}, ${longDate(date)}` : name}
        </label>
      ))}
    </details>
  );
}

export function settingsIn({ kind, rule, language, keepDays, accent, firstNames }: Record<string, string>): Settings {
  return {
    kind: kind as Settings['kind'],
    matches: rule === 'all' ? rule : Number(rule),
    language: language as Settings['language'],
    keepDays: Number(keepDays) || undefined,
    accent: accent === USUAL_ACCENT ? undefined : accent,
    firstNames: firstNames !== undefined,
  };
}

function Options({ legend, name, options }: { legend: string; name: string; options: readonly Option[] }): VNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div class="options">
        {options.map(([value, title, note], index) => (
          <label key={value}>
            <input type="radio" name={name} value={value} defaultChecked={index === 0} />
            <span>
              <b>{title}</b> <span class="note">{note}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

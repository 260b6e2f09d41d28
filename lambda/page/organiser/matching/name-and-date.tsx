import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Settings } from './use-matching.ts';

/** The event's name and date, which go on every printout and download. */
export function NameAndDate({ options, change }: Settings): VNode {
  const [typed, setTyped] = useState({ name: options.name ?? '', date: options.date ?? '' });
  const field = (option: 'name' | 'date', label: string): VNode => (
    <label class="field">
      {label}
      <input
        {...(option === 'date' ? { type: 'date' } : { type: 'text', maxLength: 60 })}
        value={typed[option]}
        onInput={({ currentTarget }) => setTyped({ ...typed, [option]: currentTarget.value })}
        onChange={({ currentTarget }) => change({ [option]: currentTarget.value })}
      />
    </label>
  );
  return (
    <div class="row">
      {field('name', "Event's name")}
      {field('date', "Event's date")}
    </div>
  );
}

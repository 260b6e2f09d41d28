import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

export type Choice = readonly [value: string, text: string];

interface SelectProps {
  readonly label: string;
  readonly choices: readonly Choice[];
  /** Without these two, it is a field of a form. */
  readonly value?: string;
  onChange?(value: string): void;
  readonly name?: string;
}

export function Select({ label, choices, value, name, onChange }: SelectProps): VNode {
  const id = useId();
  const isListed = value === undefined || choices.some(([own]) => own === value);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        name={name}
        value={value}
        required={name !== undefined}
        onChange={({ currentTarget }) => onChange?.(currentTarget.value)}
      >
        {choices.map(([own, text]) => (
          <option key={own} value={own}>
            {text}
          </option>
        ))}
        {!isListed && <option value={value}>{value}</option>}
      </select>
    </div>
  );
}

/** Guests' names, after a blank that makes the organiser choose. */
export function nameChoices(names: readonly string[]): Choice[] {
  const sorted = [...new Set(names)].sort((a, b) => a.localeCompare(b));
  return [['', 'Choose…'], ...sorted.map((name): Choice => [name, name])];
}

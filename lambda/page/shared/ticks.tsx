import type { ComponentChildren, VNode } from 'preact';

interface TicksProps {
  readonly legend: ComponentChildren;
  readonly name: string;
  readonly values: readonly string[];
  readonly ticked?: readonly string[];
}

/** A form's field that takes any number of values. */
export function Ticks({ legend, name, values, ticked = [] }: TicksProps): VNode {
  return (
    <fieldset class="row">
      <legend>{legend}</legend>
      {values.map((value) => (
        <label key={value} class="tick">
          <input type="checkbox" name={name} value={value} defaultChecked={ticked.includes(value)} />
          {value}
        </label>
      ))}
    </fieldset>
  );
}

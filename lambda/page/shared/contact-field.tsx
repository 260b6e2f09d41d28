import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { addressIn, contactProblem } from '../../common/address.ts';

/** Long enough that an address isn't flagged while it is half typed. */
const PAUSE_MILLISECONDS = 1_200;

interface ContactFieldProps {
  readonly label: string;
  /** What to say of a contact that can't be mailed. */
  readonly problem: string;
  readonly note?: string;
  readonly defaultValue?: string;
  /** With `address`, a phone number or a handle won't do. With `required` or that, a flagged one can't be sent. */
  readonly needs?: 'required' | 'address';
}

/** The field `contact`, which is flagged as it is typed or pasted. */
export function ContactField({ label, problem, note, defaultValue, needs }: ContactFieldProps): VNode {
  const id = useId();
  const isFaulty = (text = ''): boolean =>
    needs === 'address' ? text !== '' && !addressIn(text) : contactProblem(text) !== undefined;
  const [isFlagged, setFlagged] = useState(isFaulty(defaultValue));
  const [timer, setTimer] = useState<ReturnType<typeof setTimeout> | undefined>(undefined);
  const check = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    const isWrong = isFaulty(field.value);
    if (needs) field.setCustomValidity(isWrong ? problem : '');
    clearTimeout(timer);
    if (isWrong) setTimer(setTimeout(() => setFlagged(true), PAUSE_MILLISECONDS));
    else setFlagged(false);
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        name="contact"
        required={needs !== undefined}
        maxLength={200}
        inputMode={needs === 'address' ? 'email' : undefined}
        autocomplete={needs ? 'email' : 'off'}
        autocapitalize="none"
        defaultValue={defaultValue}
        aria-invalid={isFlagged}
        aria-describedby={`${id}-note`}
        onInput={check}
      />
      <p class={isFlagged ? 'note problem' : 'note'} id={`${id}-note`} aria-live="polite">
        {isFlagged ? problem : note}
      </p>
    </div>
  );
}

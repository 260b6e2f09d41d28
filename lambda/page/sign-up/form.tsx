import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SignedUp, SignUpForm } from '../../evening/cards/scorecard.ts';
import type { SignUpWords } from '../../words/sign-up.ts';
import { longDate, type Words } from '../../words/words.ts';
import { AGE_LIMITS, guestIn } from '../shared/guest-fields.ts';
import { randomKey } from '../shared/random-key.ts';
import { ruleInWords } from '../shared/rule.ts';
import { Ticks } from '../shared/ticks.tsx';
import { request, type Trouble } from './request.ts';

interface FormProps {
  readonly joinKey: string;
  readonly form: SignUpForm;
  readonly own: SignUpWords;
  readonly words: Words;
  onJoined(signedUp: SignedUp): void;
}

export function Form({ joinKey, form, own, words, onJoined }: FormProps): VNode {
  const [attempt] = useState(randomKey);
  const [state, setState] = useState<Trouble | 'sending' | 'chooseSeeks' | undefined>(undefined);
  const hasGroups = form.groups.length > 1;
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const guest = guestIn(event.currentTarget as HTMLFormElement);
    // Whom somebody wants to meet is never guessed.
    if (hasGroups && !guest.seeks) return setState('chooseSeeks');
    setState('sending');
    const answer = await request<SignedUp>(joinKey, guest, attempt);
    return typeof answer === 'string' ? setState(answer) : onJoined(answer);
  };
  return (
    <form onSubmit={submit}>
      {!hasGroups && form.groups[0].isFull && <p class="notice">{own.allFull}</p>}
      <label>
        {own.name}
        <input name="name" required maxLength={60} autocomplete="name" />
      </label>
      <label>
        {own.contact}
        <input
          name="contact"
          required
          maxLength={200}
          autocomplete="email"
          autocapitalize="none"
          aria-describedby="contact-note"
        />
      </label>
      <p class="note" id="contact-note">
        {own.contactNote}
      </p>
      {hasGroups && <Groups form={form} own={own} />}
      {form.askAge && (
        <div class="ages">
          {(['age', 'youngest', 'oldest'] as const).map((field) => (
            <label key={field}>
              {own[field]}
              <input name={field} type="number" {...AGE_LIMITS} required={field === 'age'} />
            </label>
          ))}
        </div>
      )}
      <label class="tick">
        <input type="checkbox" name="stays" />
        {own.stays}
      </label>
      <h2>{words.card.howItWorks}</h2>
      <p>{ruleInWords(form.rule, words)}</p>
      <h2>{own.keptTitle}</h2>
      <p>
        {own.kept} {form.eraseOn ? words.card.eraseOn(longDate(form.eraseOn, words)) : own.keptUntilDeleted}
      </p>
      {state && state !== 'sending' && (
        <p class="notice bad" role="alert">
          {own[state]}
        </p>
      )}
      <button type="submit" class="primary" disabled={state === 'sending'}>
        {state === 'sending' ? own.sending : own.submit}
      </button>
    </form>
  );
}

function Groups({ form: { groups }, own }: Pick<FormProps, 'form' | 'own'>): VNode {
  const [chosen, choose] = useState('');
  const names = groups.map(({ name }) => name);
  return (
    <>
      <fieldset>
        <legend>{own.group}</legend>
        <div class="options">
          {groups.map(({ name, isFull }) => (
            <label key={name}>
              <input type="radio" name="group" value={name} required onChange={() => choose(name)} />
              <span>
                {name} {isFull && <span class="note">({own.full})</span>}
              </span>
            </label>
          ))}
        </div>
      </fieldset>
      {chosen && groups.length > 2 && (
        <Ticks key={chosen} legend={own.also} name="also" values={names.filter((name) => name !== chosen)} />
      )}
      <Ticks legend={own.seeks} name="seeks" values={names} />
    </>
  );
}

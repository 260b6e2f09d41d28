import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SignedUp, SignUpForm } from '../../evening/cards/scorecard.ts';
import type { SignUpWords } from '../../words/sign-up.ts';
import type { Words } from '../../words/words.ts';
import { ContactField } from '../shared/contact-field.tsx';
import { onSubmit } from '../shared/form.ts';
import { AGE_LIMITS, guestIn } from '../shared/guest-fields.ts';
import { randomKey } from '../shared/random-key.ts';
import { Ticks } from '../shared/ticks.tsx';
import { request, type Trouble } from './request.ts';

export interface FormProps {
  readonly joinKey: string;
  readonly form: SignUpForm;
  readonly own: SignUpWords;
  readonly words: Words;
}

/** Where links go by mail, the reply has no link. */
export type Joined = Partial<SignedUp> & { readonly contact?: string };
export function Form({ joinKey, form, own, words, onJoined }: FormProps & { onJoined(reply: Joined): void }): VNode {
  const [attempt] = useState(randomKey);
  const [state, setState] = useState<Trouble | 'sending' | 'chooseSeeks' | undefined>(undefined);
  const hasGroups = form.groups.length > 1;
  const hasRoom = form.groups.some(({ isFull }) => !isFull);
  const submit = async (element: HTMLFormElement): Promise<void> => {
    const guest = guestIn(element);
    // Where guests are asked whom they want to meet, it is never guessed.
    if (hasGroups && form.askSeeks && !guest.seeks) return setState('chooseSeeks');
    setState('sending');
    const answer = await request<Partial<SignedUp>>('sign-ups', joinKey, guest, attempt);
    return typeof answer === 'string' ? setState(answer) : onJoined({ ...answer, contact: guest.contact });
  };
  return (
    <form class="panel" onSubmit={onSubmit((_, element) => submit(element))}>
      <div class="spread">
        <h2>{own.title}</h2>
        <p class={hasRoom ? 'room' : 'room full'}>{hasRoom ? own.room : own.noRoom}</p>
      </div>
      {!hasRoom && <p>{own.allFull}</p>}
      <label>
        {own.name}
        <input name="name" required maxLength={60} autocomplete="name" />
      </label>
      <ContactField
        label={form.byMail ? own.email : own.contact}
        note={form.byMail ? own.emailNote : own.contactNote}
        problem={words.choices.notAnAddress}
        needs={form.byMail ? 'address' : 'required'}
      />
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

function Groups({ form: { groups, askSeeks }, own }: Pick<FormProps, 'form' | 'own'>): VNode {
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
                <b>{name}</b> <span class="note">{isFull ? own.noRoom : own.room}</span>
              </span>
            </label>
          ))}
        </div>
      </fieldset>
      {askSeeks && chosen && groups.length > 2 && (
        <Ticks key={chosen} legend={own.also} name="also" values={names.filter((name) => name !== chosen)} />
      )}
      {askSeeks && <Ticks legend={own.seeks} name="seeks" values={names} />}
    </>
  );
}

export function LostLink({ joinKey, form, own, words }: FormProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const [news, setNews] = useState<Trouble | 'linkSent' | undefined>(undefined);
  const ask = async ({ contact }: Record<string, string>): Promise<void> => {
    const answer = await request('sign-ups/link', joinKey, { contact });
    setNews(typeof answer === 'string' ? answer : 'linkSent');
  };
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{own.lostLink}</summary>
      {!form.hasMail && <p>{own.lostLinkNoMail}</p>}
      {form.hasMail && isOpen && (
        <form onSubmit={onSubmit(ask)}>
          <ContactField label={own.addressUsed} problem={words.choices.notAnAddress} needs="address" />
          <button type="submit">{own.sendLink}</button>
          <p role="status">{news && own[news]}</p>
        </form>
      )}
    </details>
  );
}

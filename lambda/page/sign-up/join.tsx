import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { SignUpForm } from '../../evening/cards/scorecard.ts';
import { chooseLanguage } from '../../words/languages.ts';
import { SIGN_UP_WORDS, type SignUpWords } from '../../words/sign-up.ts';
import { longDate, type Words, wordsFor } from '../../words/words.ts';
import { joinedLink, rememberJoined } from '../shared/joined.ts';
import { ruleInWords } from '../shared/rule.ts';
import { useAccent } from '../shared/use-accent.ts';
import { WhereAndWhen } from '../shared/where-and-when.tsx';
import { Form, type FormProps, type Joined, LostLink } from './form.tsx';
import { request, type Trouble } from './request.ts';

/** The page behind a join link, in the phone's language. */
export function Join({ joinKey }: { joinKey: string }): VNode {
  const [loaded, setLoaded] = useState<SignUpForm | Trouble | 'opening'>('opening');
  useEffect(() => void request<SignUpForm>('sign-ups', joinKey).then(setLoaded), [joinKey]);
  const form = typeof loaded === 'object' ? loaded : undefined;
  const language = chooseLanguage(navigator.languages, form?.language);
  const [own, words] = [SIGN_UP_WORDS[language], wordsFor({ language, kind: form?.kind })];
  useAccent(form?.accent);
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.title = form?.evening ?? own.title;
  }, [language, form]);

  if (typeof loaded === 'object') return <Evening joinKey={joinKey} form={loaded} own={own} words={words} />;
  const link = joinedLink(joinKey.split('.')[1]);
  return (
    <main class="unopened">
      <h1>{own.title}</h1>
      <p role="status">{own[loaded]}</p>
      {link && loaded !== 'opening' && (
        <a class="button primary" href={link}>
          {own.open}
        </a>
      )}
    </main>
  );
}

/** What, where and when, whether there is room, and then the form. */
function Evening(props: FormProps): VNode {
  const { form, own, words } = props;
  return (
    <>
      <header>
        <h1>{form.evening}</h1>
        <WhereAndWhen details={form} words={words} />
      </header>
      <main>
        {form.cancelled ? (
          <p class="notice bad">{words.card.cancelled}</p>
        ) : (
          <>
            {form.about && <p class="about">{form.about}</p>}
            <SigningUp {...props} />
            <LostLink {...props} />
            <SmallPrint form={form} own={own} words={words} />
          </>
        )}
      </main>
    </>
  );
}

function SigningUp(props: FormProps): VNode {
  const { joinKey, form, own } = props;
  const [, evening] = joinKey.split('.');
  const [joined, setJoined] = useState<Joined | undefined>(() => {
    const link = joinedLink(evening);
    return link ? { link } : undefined;
  });
  const onJoined = (signedUp: Joined): void => {
    if (signedUp.link) rememberJoined(evening, signedUp.link);
    setJoined(signedUp);
  };
  if (!joined) return form.isOpen ? <Form {...props} onJoined={onJoined} /> : <p class="notice">{own.closed}</p>;
  return (
    <section class="panel">
      <h2 tabIndex={-1} ref={(heading) => heading?.focus()}>
        {headlineFor(joined, own)}
      </h2>
      {!joined.link && (
        <p>
          <b>{joined.contact}</b>
        </p>
      )}
      <p>{joined.link ? own.keepCard : own.mailed}</p>
      {joined.link && (
        <a class="button primary" href={joined.link}>
          {own.open}
        </a>
      )}
      {form.isOpen && (
        <button type="button" class="link" onClick={() => setJoined(undefined)}>
          {own.another}
        </button>
      )}
    </section>
  );
}

function headlineFor({ link, waiting }: Joined, own: SignUpWords): string {
  if (!link) return own.checkMail;
  if (waiting === undefined) return own.already;
  return waiting ? own.waiting : own.placed;
}

function SmallPrint({ form, own, words }: { form: SignUpForm; own: SignUpWords; words: Words }): VNode {
  return (
    <>
      <details>
        <summary>{words.card.howItWorks}</summary>
        <p>{ruleInWords(form.rule, words)}</p>
      </details>
      <details>
        <summary>{own.keptTitle}</summary>
        <p>
          {own.kept} {form.eraseOn ? words.card.eraseOn(longDate(form.eraseOn, words)) : own.keptUntilDeleted}
        </p>
      </details>
    </>
  );
}

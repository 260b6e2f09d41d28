import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { SignedUp, SignUpForm } from '../../evening/cards/scorecard.ts';
import { chooseLanguage } from '../../words/languages.ts';
import { SIGN_UP_WORDS } from '../../words/sign-up.ts';
import { longDate, wordsFor } from '../../words/words.ts';
import { joinedLink, rememberJoined } from '../shared/joined.ts';
import { useAccent } from '../shared/use-accent.ts';
import { Form } from './form.tsx';
import { request, type Trouble } from './request.ts';

/** The page behind a join link, in the phone's language. */
export function Join({ joinKey }: { joinKey: string }): VNode {
  const [, evening] = joinKey.split('.');
  const [loaded, setLoaded] = useState<SignUpForm | Trouble | 'opening'>('opening');
  const [joined, setJoined] = useState<Partial<SignedUp>>({ link: joinedLink(evening) });
  useEffect(() => void request<SignUpForm>(joinKey).then(setLoaded), [joinKey]);
  const form = typeof loaded === 'object' ? loaded : undefined;
  const language = chooseLanguage(navigator.languages, form?.language);
  const [own, words] = [SIGN_UP_WORDS[language], wordsFor({ language, kind: form?.kind })];
  useAccent(form?.accent);
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.title = own.title;
  }, [language]);

  const onJoined = (signedUp: SignedUp): void => {
    rememberJoined(evening, signedUp.link);
    setJoined(signedUp);
  };
  const news = joined.waiting === undefined ? own.already : joined.waiting ? own.waiting : own.placed;
  return (
    <main>
      <h1>{form?.evening ?? own.title}</h1>
      {form?.date && <p class="note">{longDate(form.date, words)}</p>}
      {joined.link && (
        <section class="panel">
          <h2 tabIndex={-1} ref={(heading) => heading?.focus()}>
            {news}
          </h2>
          <p>{own.keepCard}</p>
          <a class="button primary" href={joined.link}>
            {own.open}
          </a>
          {form?.isOpen && (
            <button type="button" class="link" onClick={() => setJoined({})}>
              {own.another}
            </button>
          )}
        </section>
      )}
      {!joined.link && form?.isOpen && (
        <Form joinKey={joinKey} form={form} own={own} words={words} onJoined={onJoined} />
      )}
      {!joined.link && !form?.isOpen && <p role="status">{own[typeof loaded === 'string' ? loaded : 'closed']}</p>}
    </main>
  );
}

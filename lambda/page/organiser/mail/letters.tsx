import './letters.css';
import type { VNode } from 'preact';
import { formatCount } from '../../../common/wording.ts';
import type { LetterKind, LetterState, LetterStatus, MailView } from '../../../output/mail/status.ts';
import { Confirm } from '../../shared/confirm.tsx';
import { onSubmit } from '../../shared/form.ts';

const STATES: Readonly<Record<LetterState, string>> = {
  sent: 'sent',
  queued: 'on the way',
  bounced: 'bounced',
  unknown: 'unknown',
  'no address': 'with no email address',
  'not sent': 'not sent',
};
const NOTES: Partial<Record<LetterState, string>> = {
  bounced: 'Bounced. Mend the address before you send it again.',
  unknown: 'Unknown: it may or may not have gone. Ask them before you send it again.',
  'no address': 'No email address.',
  queued: 'On the way.',
  sent: 'Sent.',
};
const MISADDRESSED =
  'It went to their old address. Whoever reads that can open their card, so first replace their link, under Guests.';

interface LettersProps {
  readonly view: MailView;
  readonly kind: LetterKind;
  readonly action: string;
  readonly question: string;
  /** Why it can't go to guests yet. */
  readonly obstacle?: string;
  post(choices: object): void;
}

/** One kind of letter: its preview, a test, the way to send it, and what became of each. */
export function Letters({ view, kind, action, question, obstacle, post }: LettersProps): VNode {
  const letters = view.letters.filter((letter) => letter.kind === kind);
  const preview = view.previews[kind];
  const counts = Object.entries(STATES).flatMap(([state, text]) => {
    const { length } = letters.filter((letter) => letter.state === state);
    return length > 0 ? [`${formatCount(length)} ${text}`] : [];
  });
  const needingCare = letters.filter(({ state, canRepeat }) => canRepeat || (state !== 'sent' && state !== 'queued'));
  const delay = letters.find(({ state, advice }) => state === 'queued' && advice)?.advice;
  const list = (some: readonly LetterStatus[]): VNode => (
    <ul class="list">
      {some.map((letter, index) => (
        <Letter key={index} letter={letter} onRepeat={() => post({ again: [letter.name] })} />
      ))}
    </ul>
  );
  return (
    <>
      <div class="row">
        {obstacle ? (
          <p class="note">{obstacle}</p>
        ) : (
          <Confirm action={action} variant="primary" question={question} onConfirm={() => post({})} />
        )}
      </div>
      <p role="status">{counts.join(', ')}</p>
      {delay && <p class="notice">{delay}</p>}
      {list(needingCare)}
      {letters.length > needingCare.length && (
        <details>
          <summary>Who has been sent it</summary>
          {list(letters.filter((letter) => !needingCare.includes(letter)))}
        </details>
      )}
      <details>
        <summary>Preview, and send yourself a test</summary>
        <div class="letter-preview">
          <b>{preview?.subject}</b>
          <p>{preview?.text}</p>
        </div>
        <form class="row" onSubmit={onSubmit(({ test }) => post({ test }))}>
          <label class="field">
            Your email address
            <input name="test" type="email" required autocomplete="email" />
          </label>
          <button type="submit">Send a test</button>
        </form>
        {view.test && <p class="note">Your last test: {view.test.advice ?? NOTES[view.test.state]}</p>}
      </details>
    </>
  );
}

function Letter({
  letter: { name, state, advice, canRepeat },
  onRepeat,
}: {
  letter: LetterStatus;
  onRepeat(): void;
}): VNode {
  const note = state === 'sent' && canRepeat ? MISADDRESSED : NOTES[state];
  const [action, risk] = advice
    ? ['Send anyway', 'Whoever shares the address can read it.']
    : ['Send again', `${note} ${name} may then get two.`];
  return (
    <li>
      <div>
        <b>{name}</b>
        <p class="note">{state === 'not sent' ? `Not sent. ${advice}` : note}</p>
      </div>
      {canRepeat && <Confirm action={action} subject={name} variant="link" question={risk} onConfirm={onRepeat} />}
    </li>
  );
}

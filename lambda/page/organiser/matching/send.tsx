import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../common/wording.ts';
import { type Guest, guestsOf, matchesOf } from '../../../output/guests.ts';
import { asMessage, letterTo, titleOf } from '../../../output/letter.ts';
import { Failure } from '../parts/failure.tsx';
import { useTask } from '../parts/hooks.ts';
import { downloadOutput, type OutputProps, printOutput } from './outputs.tsx';

/** Past this, a mail merge is the way. */
const MOST_MESSAGES = 500;
const EMAIL_ADDRESS = /^[^\s@,;]+@[^\s@,;]+$/;

/** Three ways to tell each guest their own matches, and nothing more. They are off while a change is under way. */
export function Send({ isCurrent, ...props }: OutputProps & { isCurrent: boolean }): VNode {
  const task = useTask();
  const { result } = props.solved;
  const messages = result.events.flatMap((event) =>
    guestsOf(event)
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((guest) => ({ guest, occasion: titleOf(result, event.name) })),
  );
  return (
    <fieldset disabled={!isCurrent} aria-label="Ways to tell your guests">
      <div class="row">
        <button type="button" class="primary" onClick={() => task.run(() => printOutput(props, 'slips'))}>
          Print a slip for each guest
        </button>
        <button type="button" data-format="slips" onClick={() => task.run(() => downloadOutput(props, 'slips'))}>
          Slips
        </button>
        <button type="button" data-format="guests" onClick={() => task.run(() => downloadOutput(props, 'guests'))}>
          List for a mail merge
        </button>
      </div>
      <p class="note">
        None of these shows a rating. The list holds everyone's contacts, so each guest gets only their own row.
      </p>
      <Failure error={task.error} />
      {messages.length <= MOST_MESSAGES && (
        <details>
          <summary>Send a message to each of {counted(messages.length, 'guest')}</summary>
          {isCurrent && (
            <ul class="list">
              {messages.map((message, index) => (
                <Message key={`${index} ${message.guest.name}`} {...message} />
              ))}
            </ul>
          )}
        </details>
      )}
    </fieldset>
  );
}

function Message({ guest, occasion }: { guest: Guest; occasion: string }): VNode {
  const [copy, setCopy] = useState<'Copy' | 'Copied' | 'by hand'>('Copy');
  const text = asMessage(letterTo(guest));
  const matches = matchesOf(guest).map(({ name }) => name);
  const copyText = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopy('Copied');
    } catch {
      setCopy('by hand');
    }
  };
  return (
    <li>
      <div>
        <b>{guest.name}</b> <span class="note">{guest.contact}</span>
        <p class="note">{matches.length > 0 ? `Matched with ${matches.join(', ')}` : 'No match this time'}</p>
        {copy === 'by hand' && <textarea readOnly rows={5} aria-label={`Message to ${guest.name}`} value={text} />}
      </div>
      <div class="row">
        <a class="button" aria-label={`Email ${guest.name}`} href={mailLink(guest.contact, occasion, text)}>
          Email
        </a>
        {copy !== 'by hand' && (
          <button type="button" aria-label={`${copy}: ${guest.name}`} onClick={copyText}>
            {copy}
          </button>
        )}
      </div>
    </li>
  );
}

/** Each part is encoded, so that nothing a guest typed can add a recipient. */
function mailLink(contact = '', occasion: string, text: string): string {
  const to = EMAIL_ADDRESS.test(contact) ? encodeURIComponent(contact).replace('%40', '@') : '';
  const subject = occasion ? `Your matches: ${occasion}` : 'Your matches';
  return `mailto:${to}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(text.replaceAll('\n', '\r\n'))}`;
}

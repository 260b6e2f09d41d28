import type { VNode } from 'preact';
import { counted } from '../../../common/wording.ts';
import { type Guest, guestsOf, matchesOf } from '../../../output/guests.ts';
import { asMessage, letterTo, titleOf } from '../../../output/letter.ts';
import { Failure } from '../parts/failure.tsx';
import { useTask } from '../parts/hooks.ts';
import { Draft } from './draft.tsx';
import { downloadOutput, type OutputProps, printOutput } from './outputs.tsx';

/** Past this, a mail merge is the way. */
const MOST_MESSAGES = 500;

interface SendProps extends OutputProps {
  readonly isCurrent: boolean;
  /** In place of the messages that are written from the result. */
  readonly messages?: VNode;
}

/** Three ways to tell each guest their own matches, and nothing more. They are off while a change is under way. */
export function Send({ isCurrent, messages, ...props }: SendProps): VNode {
  const task = useTask();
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
      {messages ?? <FileMessages {...props} isCurrent={isCurrent} />}
    </fieldset>
  );
}

function FileMessages({ solved: { result }, isCurrent }: SendProps): VNode | null {
  const messages = result.events.flatMap((event) =>
    guestsOf(event)
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((guest) => ({ guest, occasion: titleOf(result, event.name) })),
  );
  if (messages.length > MOST_MESSAGES) return null;
  return (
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
  );
}

function Message({ guest, occasion }: { guest: Guest; occasion: string }): VNode {
  const matches = matchesOf(guest).map(({ name }) => name);
  const subject = occasion ? `Your matches: ${occasion}` : 'Your matches';
  return (
    <li>
      <div>
        <b>{guest.name}</b> <span class="note">{guest.contact}</span>
        <p class="note">{matches.length > 0 ? `Matched with ${matches.join(', ')}` : 'No match this time'}</p>
      </div>
      <Draft name={guest.name} to={guest.contact} subject={subject} text={asMessage(letterTo(guest))} />
    </li>
  );
}

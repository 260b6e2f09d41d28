import type { VNode } from 'preact';
import { withoutAdvice } from '../../../matching/advice.ts';
import { ApiError } from '../api.ts';

/** A refusal names the API's field, which means nothing on the page unless it points into a list. */
const API_FIELD = /^In \w+: /;

export function Failure({ error }: { error?: unknown }): VNode | null {
  if (error === undefined) return null;
  const { message, problems } = error instanceof ApiError ? error : new ApiError('Something went wrong. Try again.');
  return (
    <div class="notice bad" role="alert">
      <p>{message.replace(API_FIELD, '')}</p>
      <Findings messages={problems.map((problem) => problem.message)} />
    </div>
  );
}

/** Problems or warnings. The page has controls for the options, so the sentence that names one is left out. */
export function Findings({ messages }: { messages: readonly string[] }): VNode | null {
  if (messages.length === 0) return null;
  return (
    <ul>
      {messages.map((message) => (
        <li key={message}>{withoutAdvice(message)}</li>
      ))}
    </ul>
  );
}

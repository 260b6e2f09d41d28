import { useEffect, useState } from 'preact/hooks';
import type { MailView } from '../../../output/mail/status.ts';
import { ApiError, callForJson, change } from '../api.ts';
import { type Task, useTask } from '../parts/hooks.ts';

const POLL_MILLISECONDS = 3_000;
/** A bounce, or the outcome of a test, comes some time after the request. */
const LOOKS_AFTER_SENDING = 5;

export interface Mail {
  readonly view?: MailView;
  /** Why there is none, where mail isn't set up. */
  readonly off?: string;
  readonly task: Task;
  post(body: object): Promise<void>;
}

/** The letters at a mail route. It looks again whenever `version` changes, and for as long as any is on its way. */
export function useMail(path: string, version: unknown): Mail {
  const task = useTask();
  const [view, setView] = useState<MailView | undefined>(undefined);
  const [off, setOff] = useState<string | undefined>(undefined);
  const [looksLeft, setLooksLeft] = useState(0);
  const reload = (): Promise<void> =>
    callForJson<MailView>('GET', path).then(setView, (error) => {
      if (!(error instanceof ApiError && error.response?.status === 409)) throw error;
      setOff(error.message);
    });
  useEffect(() => void task.run(reload), [path, version]);
  useEffect(() => {
    if (looksLeft <= 0 && !view?.letters.some(({ state }) => state === 'queued')) return undefined;
    // A missed poll needs no message: the next is seconds away.
    const timer = setTimeout(
      () =>
        reload()
          .catch(() => {})
          .then(() => setLooksLeft(looksLeft - 1)),
      POLL_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [view, looksLeft]);

  const post = (body: object): Promise<void> =>
    task.run(async () => {
      // A repeat is the one request that could send a second letter, so only the organiser makes it again.
      setView(
        'again' in body
          ? await callForJson<MailView>('POST', path, body)
          : await (await change('POST', path, body)).json(),
      );
      setLooksLeft(LOOKS_AFTER_SENDING);
    });
  return { view, off, task, post };
}

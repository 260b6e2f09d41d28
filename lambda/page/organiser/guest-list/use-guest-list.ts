import { useRef, useState } from 'preact/hooks';
import type { GuestList } from '../../../input/guest-list/model.ts';
import type { OptionText } from '../../../input/options.ts';
import type { Problem } from '../../../matching/model.ts';
import type { Reading } from '../../../matching/reading.ts';
import { ApiError, callForJson, pause, queryFor } from '../api.ts';
import { asOneFile } from '../parts/drop-zone.tsx';
import { type Task, useTask } from '../parts/hooks.ts';

type ListOptions = Pick<OptionText, 'means' | 'columns'>;

/** A refused list has no guests, but still has its reading. */
interface Outcome {
  readonly list?: GuestList;
  readonly reading?: Reading;
  readonly problems?: readonly Problem[];
}

interface Reader extends Outcome {
  readonly task: Task;
  readonly options: ListOptions;
  /** Waits first, if more typing is likely. No files clears the list. */
  read(files: readonly File[], options: ListOptions, milliseconds?: number): void;
  change(options: ListOptions): void;
}

/** Has the server read a list. `onList` hears at once that the last one is out of date, and then of the newest only. */
export function useGuestList(onList: (list: GuestList | undefined) => void): Reader {
  const task = useTask();
  const [outcome, setOutcome] = useState<Outcome>({});
  const newest = useRef<{ files: readonly File[]; options: ListOptions }>({ files: [], options: {} });

  function read(files: readonly File[], options: ListOptions, milliseconds = 0): void {
    const wanted = { files, options };
    newest.current = wanted;
    onList(undefined);
    void task.run(async () => {
      await pause(milliseconds);
      if (newest.current !== wanted) return;
      const next: Outcome = await outcomeOf(files, options).catch((error) => {
        if (newest.current !== wanted) return {};
        setOutcome({});
        throw error;
      });
      if (newest.current !== wanted) return;
      setOutcome(next);
      onList(next.list);
    });
  }

  const { files, options } = newest.current;
  return { ...outcome, task, options, read, change: (changed) => read(files, { ...options, ...changed }) };
}

async function outcomeOf(files: readonly File[], options: ListOptions): Promise<Outcome> {
  if (files.length === 0) return {};
  try {
    const list = await callForJson<GuestList>('POST', `guest-lists?${queryFor(options)}`, await asOneFile(files));
    return { list, reading: list.reading };
  } catch (error) {
    if (error instanceof ApiError && error.reading) return { reading: error.reading, problems: error.problems };
    throw error;
  }
}

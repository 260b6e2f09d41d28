import { useEffect, useState } from 'preact/hooks';
import { loadSolved, type Solved } from '../matching/load.ts';
import { type Task, useTask } from '../parts/hooks.ts';

/** An evening's result. It is read again at each revision, since a guest may have taken something back. */
export function useSolved(matching: string, revision: number): { solved?: Solved; isFresh: boolean; loading: Task } {
  const loading = useTask();
  const [loaded, setLoaded] = useState<{ solved?: Solved; revision: number } | undefined>(undefined);
  useEffect(() => {
    let isWanted = true;
    void loading.run(async () => {
      const solved = await loadSolved(matching);
      if (isWanted) setLoaded({ solved, revision });
    });
    return () => {
      isWanted = false;
    };
  }, [matching, revision]);
  return { solved: loaded?.solved, isFresh: loaded?.revision === revision, loading };
}

import pLimit from 'p-limit';

const CALLS_AT_ONCE = 25;

/** It waits for every call, even after one has failed: a write left in flight could land when the function next wakes. */
export async function inParallel<Item, Outcome>(
  items: readonly Item[],
  call: (item: Item, index: number) => Promise<Outcome>,
  atOnce = CALLS_AT_ONCE,
): Promise<Outcome[]> {
  const limit = pLimit(atOnce);
  const outcomes = await Promise.allSettled(items.map((item, index) => limit(() => call(item, index))));
  return outcomes.map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}

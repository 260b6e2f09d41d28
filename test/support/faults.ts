import { expect } from 'vitest';
import { s3Error } from './wiretap.ts';

/** The ways in which one S3 call can go wrong, and a way to try one at every call. */
export function faultsIn(stack) {
  const FAULTS = {
    'a 500': () => s3Error(500, 'InternalError'),
    'a throttle': () => s3Error(503, 'SlowDown'),
    'a lost answer': async (forward) => void (await forward()),
    'a crash': (forward) => forward().then(() => stack.functions.stop()),
  };

  /** Repeats a scenario, with `disturb` at the first S3 call of its action, then at the second, until there are no more. */
  async function atEachCall(disturb, { arrange, act, check, leastCalls = 11 }) {
    for (let turn = 0; ; turn++) {
      await stack.empty();
      await arrange?.();
      let calls = 0;
      stack.wiretap.intercept = (call, forward) => (!call.target && calls++ === turn ? disturb(forward) : forward());
      const outcome = await act();
      stack.wiretap.intercept = undefined;
      if (calls <= turn) return expect(turn).toBeGreaterThanOrEqual(leastCalls);
      await check(outcome);
    }
  }

  return { FAULTS, atEachCall };
}

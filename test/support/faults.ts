import { expect } from 'vitest';
import { s3Error } from './wiretap.ts';

const fail = () => Promise.reject(new Error('The port failed.'));

/** The ways in which one call to a port can go wrong, in `testApp`. */
export const FAULTS = {
  'an error': fail,
  'a lost answer': (forward) => forward().then(fail),
  'a crash': (forward, call) => forward().then(call.crash),
};

/** The same for one HTTP call from the SDK, in `testStack`. */
export const AWS_FAULTS = {
  'a 500': () => s3Error(500, 'InternalError'),
  'a throttle': () => s3Error(503, 'SlowDown'),
  'a lost answer': async (forward) => void (await forward()),
  'a crash': (forward, call) => forward().then(call.crash),
};

/**
 * Repeats a scenario, with `disturb` at the first call of its action, then at the second, until there are no more.
 * With `recover`, the action gives whether it succeeded, and is followed by that if it didn't.
 */
export async function atEachCall(home, disturb, { arrange, act, recover, check, leastCalls = 10 }) {
  await home.empty();
  await arrange?.();
  const restore = await snapshotOf(home);
  const recovered = new Set();
  for (let turn = 0; ; turn++) {
    let calls = 0;
    const writes = [];
    home.wiretap.intercept = (call, send) => {
      const forward = () => {
        if (call.isWrite) writes.push(`${call.method} ${call.key.replace(/[0-9a-f]{32}|\d{13}/, 'new')}`);
        return send();
      };
      return !call.target?.startsWith('secretsmanager') && calls++ === turn ? disturb(forward, call) : forward();
    };
    const outcome = await act();
    home.wiretap.intercept = undefined;
    if (calls <= turn) return expect(turn).toBeGreaterThanOrEqual(leastCalls);
    // The jobs keep nothing, so two failures that made the same writes leave the same to recover from.
    const damage = recover && !outcome ? writes.sort().join() : undefined;
    if (!recovered.has(damage)) {
      if (damage !== undefined) {
        recovered.add(damage);
        await recover();
      }
      await check(outcome);
    }
    await restore();
  }
}

/** Gives a function that puts the store back as it is now, which is far quicker than arranging it again. */
async function snapshotOf({ store, keys }) {
  const before = await Promise.all((await keys('')).map((key) => store.get(key)));
  const putBack = async ({ key, etag, bytes, type, metadata }) => {
    const now = await store.head(key);
    if (now?.etag !== etag || JSON.stringify(now.metadata) !== JSON.stringify(metadata))
      await store.put(key, { body: bytes, type, metadata });
  };
  return async () => {
    const added = (await keys('')).filter((key) => !before.some((object) => object.key === key));
    await Promise.all([...added.map((key) => store.delete(key)), ...before.map(putBack)]);
  };
}

/** An action that is simply tried again if it fails, as the pages and the queues do. */
export function retried(action) {
  const act = () =>
    action().then(
      (reply) => !(reply?.status >= 500),
      () => false,
    );
  return { act, recover: async () => expect(await act()).toBe(true) };
}

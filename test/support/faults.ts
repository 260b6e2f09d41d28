import { ListObjectsV2Command } from '@aws-sdk/client-s3';
import { expect } from 'vitest';
import { s3Error } from './wiretap.ts';

/** The ways in which one S3 call can go wrong, and a way to try one at every call. */
export function faultsIn(stack) {
  const crash = crashesIn(stack);
  const FAULTS = {
    'a 500': () => s3Error(500, 'InternalError'),
    'a throttle': () => s3Error(503, 'SlowDown'),
    'a lost answer': async (forward) => void (await forward()),
    'a crash': (forward) => forward().then(crash.now),
  };

  /**
   * Repeats a scenario, with `disturb` at the first S3 call of its action, then at the second, until there are no more.
   * With `recover`, the action gives whether it succeeded, and is followed by that if it didn't.
   */
  async function atEachCall(disturb, { arrange, act, recover, check, leastCalls = 11 }) {
    await stack.empty();
    await arrange?.();
    const restore = await snapshotOf(stack);
    const recovered = new Set();
    for (let turn = 0; ; turn++) {
      let calls = 0;
      const writes = [];
      stack.wiretap.intercept = (call, send) => {
        if (crash.isDying()) return undefined;
        const forward = () => {
          if (!['GET', 'HEAD'].includes(call.method))
            writes.push(`${call.method} ${call.key.replace(/[0-9a-f]{32}|\d{13}/, 'new')}`);
          return send();
        };
        return !call.target?.startsWith('secretsmanager') && calls++ === turn ? disturb(forward) : forward();
      };
      const outcome = await act();
      stack.wiretap.intercept = undefined;
      if (calls <= turn) return expect(turn).toBeGreaterThanOrEqual(leastCalls);
      // The functions keep nothing, so two failures that made the same writes leave the same to recover from.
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

  return { FAULTS, atEachCall };
}

/**
 * To the bucket and to its caller, an invocation has crashed if it makes no more calls and gives no answer. Cutting it
 * off like that spares a cold start at every fault point.
 */
function crashesIn({ functions }) {
  const [running, dying] = [new Set(), new Set()];
  const invoke = functions.invoke.bind(functions);
  functions.invoke = async (...request) => {
    const invocation = invoke(...request);
    running.add(invocation);
    await invocation.catch(() => {});
    running.delete(invocation);
    if (dying.delete(invocation)) throw new Error('The function stopped before it answered.');
    return invocation;
  };
  return {
    now() {
      for (const invocation of running) dying.add(invocation);
    },
    isDying: () => dying.size > 0,
  };
}

/** Gives a function that puts the bucket back as it is now, which is far quicker than arranging it again. */
async function snapshotOf({ services, put, remove }) {
  const etags = async () => {
    const { Contents = [] } = await services.s3.send(new ListObjectsV2Command({ Bucket: services.bucket }));
    return new Map(Contents.map(({ Key, ETag }) => [Key, ETag]));
  };
  const before = await etags();
  const bodies = await Promise.all([...before.keys()].map(async (key) => [key, await services.get(key)]));
  return async () => {
    const now = await etags();
    await Promise.all([
      ...[...now.keys()].filter((key) => !before.has(key)).map(remove),
      ...bodies.filter(([key]) => now.get(key) !== before.get(key)).map(([key, body]) => put(key, body)),
    ]);
  };
}

/** An action that is simply tried again if it fails, as the pages and Lambda do. */
export function retried(action) {
  const act = () =>
    action().then(
      (reply) => !(reply?.status >= 500),
      () => false,
    );
  return { act, recover: async () => expect(await act()).toBe(true) };
}

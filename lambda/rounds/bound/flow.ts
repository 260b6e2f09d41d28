// Dinic's maximum flow, on the bipartite double cover of who may meet whom.

import type { Outlook } from '../outlook.ts';

const UNREACHED = -1;

/**
 * The flow out of each guest, when the total is greatest. Each sends at most `sends`, one unit to a guest, and accepts
 * at most `accepts`. A date is a unit each way, so no plan can beat this.
 */
export function maximumFlow({ toMeet }: Outlook, sends: readonly number[], accepts: readonly number[]): number[] {
  const degrees = toMeet.map(({ length }) => length);
  if (degrees.every((degree, guest) => degree <= Math.min(sends[guest], accepts[guest]))) return degrees;

  // A guest is two nodes: a sender at their index, and a receiver `size` further on.
  const size = toMeet.length;
  const spare = Int32Array.from([...sends, ...accepts]);
  const hasFlow = new Uint8Array(size * size);
  const depths = new Int32Array(2 * size);
  const tried = new Int32Array(2 * size);

  /** The residual graph: forward along an edge without flow, and back along one with flow. */
  const step = (node: number, other: number): number => {
    if (node < size) return hasFlow[node * size + other] ? UNREACHED : other + size;
    return hasFlow[other * size + node - size] ? other : UNREACHED;
  };

  const measureDepths = (): boolean => {
    const queue = [...toMeet.keys()].filter((guest) => spare[guest] > 0);
    depths.fill(UNREACHED);
    for (const sender of queue) depths[sender] = 0;
    for (const node of queue) {
      const others = toMeet[node % size];
      for (let at = 0; at < others.length; at++) {
        const next = step(node, others[at]);
        if (next === UNREACHED || depths[next] !== UNREACHED) continue;
        depths[next] = depths[node] + 1;
        queue.push(next);
      }
    }
    return queue.some((node) => node >= size && spare[node] > 0);
  };

  const push = (node: number): boolean => {
    if (node >= size && spare[node] > 0) {
      spare[node]--;
      return true;
    }
    for (const others = toMeet[node % size]; tried[node] < others.length; tried[node]++) {
      const other = others[tried[node]];
      const next = step(node, other);
      if (next === UNREACHED || depths[next] !== depths[node] + 1 || !push(next)) continue;
      hasFlow[node < size ? node * size + other : other * size + node - size] ^= 1;
      return true;
    }
    return false;
  };

  while (measureDepths()) {
    tried.fill(0);
    for (let sender = 0; sender < size; sender++) while (spare[sender] > 0 && push(sender)) spare[sender]--;
  }
  return sends.map((most, guest) => most - spare[guest]);
}

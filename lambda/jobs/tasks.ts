import { bringUpToDate } from './files/solve.ts';
import { EVENING_TASK_PREFIXES, isInputKey } from './layout.ts';
import type { Ports } from './ports.ts';

/** Does what a new object asks for. Tasks can be repeated, late or out of order, so one only says where to look. */
export async function runTask(ports: Ports, key: string): Promise<void> {
  if (isInputKey(key)) await bringUpToDate(ports, key);
  const prefix = EVENING_TASK_PREFIXES.find((own) => key.startsWith(own));
  if (prefix) await (await import('./evening/background.ts')).runEveningTask(ports, key.slice(prefix.length));
}

import { WAITS } from './delays.ts';

/** What a guest is told of a refusal. Each is a key of the sign-up's words. */
export type Trouble = 'wrongLink' | 'closed' | 'check' | 'busy';

const TROUBLES: Readonly<Record<number, Trouble>> = { 400: 'check', 401: 'wrongLink', 409: 'closed', 413: 'check' };

/** Calls a sign-up route until it has an answer. With one `attempt`, a guest is signed up once however often it is sent. */
export async function request<Value extends object>(
  path: string,
  joinKey: string,
  body?: object,
  attempt?: string,
): Promise<Value | Trouble> {
  const headers = {
    authorization: `Bearer ${encodeURIComponent(joinKey)}`,
    ...(body && { 'content-type': 'application/json' }),
    ...(attempt && { 'idempotency-key': attempt }),
  };
  for (const wait of WAITS) {
    // The randomness spreads a room's retries.
    await new Promise((resolve) => setTimeout(resolve, wait * (0.5 + Math.random())));
    try {
      const response = await fetch(path, { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) });
      if (response.ok) return await response.json();
      if (response.status in TROUBLES) return TROUBLES[response.status];
    } catch {
      // No signal, which is tried again like any other fault.
    }
  }
  return 'busy';
}

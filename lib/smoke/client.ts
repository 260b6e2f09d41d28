import { setTimeout as sleep } from 'node:timers/promises';

const REQUEST_MILLISECONDS = 35_000;

export interface Call {
  readonly body?: string;
  /** Instead of the organiser's token. '' sends none. */
  readonly key?: string;
}

/** Calls a running stack from outside, and remembers what it made there. */
export class Client {
  /** The paths to delete at the end. */
  readonly made: string[] = [];
  private readonly url: string;
  private readonly token: string;

  constructor(url: string, token: string) {
    this.url = url.replace(/\/+$/, '');
    this.token = token;
  }

  async call(method: string, path: string, { body, key = this.token }: Call = {}): Promise<Response> {
    const headers = { 'content-type': 'application/octet-stream', ...(key && { authorization: `Bearer ${key}` }) };
    const response = await fetch(this.url + path, {
      method,
      headers,
      body,
      signal: AbortSignal.timeout(REQUEST_MILLISECONDS),
    });
    const location = response.headers.get('location');
    if (method === 'POST' && location) this.made.push(location);
    return response;
  }

  /** The body of a response that must have this status. */
  async expect(status: number, method: string, path: string, call?: Call): Promise<string> {
    const response = await this.call(method, path, call);
    const text = await response.text();
    if (response.status !== status) throw new Error(`${method} ${path} answered ${response.status}, not ${status}`);
    return text;
  }
}

export function ensure(holds: unknown, failure: string): asserts holds {
  if (!holds) throw new Error(failure);
}

export async function waitFor(what: string, seconds: number, isDone: () => Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 1000 * seconds; !(await isDone()); await sleep(500)) {
    ensure(Date.now() < deadline, `${what} didn't finish in ${seconds} seconds`);
  }
}

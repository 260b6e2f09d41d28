import { setTimeout as sleep } from 'node:timers/promises';
import { startLocalStack } from '../../lib/local/stack.ts';
import { startWiretap, throughWiretap, upstreamIn } from '../support/wiretap.ts';

/** Added to each call of the local services, which are nearer than the real ones. */
const MILLISECONDS = { GET: 30, HEAD: 30, PUT: 60, POST: 60, DELETE: 60 };

/** A local stack that behaves more like a new AWS account: its services are distant, and its functions are few. */
export async function startAccount(mostFunctions, options = {}) {
  const wiretap = await startWiretap((call) => upstreamIn(stack, call));
  wiretap.intercept = ({ method }, forward) => sleep(MILLISECONDS[method]).then(forward);
  const stack = await startLocalStack({ ...options, environment: throughWiretap(wiretap) });

  const { functions } = stack;
  const invoke = functions.invoke.bind(functions);
  const load = { running: 0, most: 0, throttled: 0, sent: 0 };
  functions.invoke = async (arn, event) => {
    // API Gateway keeps the authorizer's verdict for a minute, so it takes no function here.
    if (arn.includes('Authorizer')) return invoke(arn, event);
    // Lambda tries a background event again a second later, and a caller gets a 5xx.
    while (load.running === mostFunctions && 'Records' in event) await sleep(1_000);
    if (load.running === mostFunctions) {
      load.throttled++;
      return { statusCode: 503, body: '{}' };
    }
    load.most = Math.max(load.most, ++load.running);
    const response = await invoke(arn, event).finally(() => load.running--);
    load.sent += Buffer.byteLength(response?.body ?? '', response?.isBase64Encoded ? 'base64' : 'utf8');
    return response;
  };

  async function send(method, path, body, token = stack.token, headers = {}) {
    const started = performance.now();
    const response = await fetch(stack.apiUrl + path, {
      method,
      headers: { authorization: `Bearer ${token}`, ...headers },
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json(), time: performance.now() - started };
  }

  return { stack, wiretap, load, send, stop: () => stack.stop().then(wiretap.stop) };
}

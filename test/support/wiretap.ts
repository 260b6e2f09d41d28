import { once } from 'node:events';
import { request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { serve } from '../../lib/local/serve.ts';

/**
 * Sits between the functions' SDK and the local services, and records each call.
 * `intercept(call, forward)` may hold a call back, fail it with `s3Error`, or drop it by giving no answer.
 */
export async function startWiretap(upstreamFor) {
  const wiretap = { calls: [], intercept: undefined, crashes: undefined };
  const server = await serve(async (request, body, response) => {
    const { method, url, headers } = request;
    const key = decodeURIComponent(url.split('?')[0].split('/').slice(2).join('/'));
    if (wiretap.crashes?.isDying()) return void response.destroy();
    const [isWrite, crash] = [!['GET', 'HEAD'].includes(method), wiretap.crashes?.now];
    const call = { method, key, url, headers, target: headers['x-amz-target'], body, isWrite, crash };
    wiretap.calls.push(call);
    const forward = async () => {
      const [answer] = await once(send(upstreamFor(call), { path: url, method, headers }).end(body), 'response');
      return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
    };
    const answer = await (wiretap.intercept ? wiretap.intercept(call, forward) : forward());
    if (answer) response.writeHead(answer.status, answer.headers).end(answer.body);
    else response.destroy();
  });
  return Object.assign(wiretap, server);
}

export const s3Error = (status, code) => ({ status, body: `<Error><Code>${code}</Code></Error>` });

/** The local service that a call is meant for. */
export function upstreamIn({ services, inboxUrl }, { url, target }) {
  if (url.startsWith('/v2/email')) return inboxUrl;
  return target?.startsWith('secretsmanager') ? services.environment.AWS_ENDPOINT_URL_SECRETS_MANAGER : services.url;
}

/** The environment that sends all of a function's calls here. */
export function throughWiretap({ url }) {
  return { AWS_ENDPOINT_URL: url, AWS_ENDPOINT_URL_SECRETS_MANAGER: url, AWS_ENDPOINT_URL_SESV2: url };
}

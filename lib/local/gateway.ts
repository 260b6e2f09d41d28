import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import { routerFor } from '../../lambda/routes/router.ts';
import type { Cloud } from './cloud.ts';
import { LARGEST_PAYLOAD } from './functions.ts';
import { type Server, serve } from './serve.ts';

type Answer = APIGatewayProxyStructuredResultV2;

/** Serves the template's routes as an HTTP API would, with its authorizer and its limits on size and time. */
export function startGateway(cloud: Cloud, port?: number, milliseconds = 30_000): Promise<Server> {
  return serve(async (request, body, response) => {
    const timedOut = sleep(milliseconds, refusal(503, 'Service Unavailable'), { ref: false });
    const answer = await Promise.race([route(cloud, request, body), timedOut]);
    const bytes = Buffer.from(answer.body ?? '', answer.isBase64Encoded ? 'base64' : 'utf8');
    response.writeHead(answer.statusCode ?? 200, answer.headers as Record<string, string>).end(bytes);
  }, port);
}

async function route({ template, functions }: Cloud, request: IncomingMessage, body: Buffer): Promise<Answer> {
  const { pathname, search, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  const routes = template
    .all('AWS::ApiGatewayV2::Route')
    .map(({ properties }) => ({ key: properties.RouteKey, properties }));
  const found = routerFor(routes)(request.method ?? '', pathname);
  if (!found) return refusal(404, 'Not Found');
  const { RouteKey, AuthorizationType, AuthorizerId, Target } = found.route.properties;

  // Whatever is labelled as text is decoded as UTF-8, and loses the bytes that aren't.
  const isText = /^text\/|^application\/(json|xml)/.test(request.headers['content-type'] ?? '');
  const envelope = {
    version: '2.0',
    routeKey: RouteKey,
    rawPath: pathname,
    rawQueryString: search.slice(1),
    headers: request.headers,
    queryStringParameters: search
      ? Object.fromEntries([...searchParams.keys()].map((name) => [name, searchParams.getAll(name).join()]))
      : undefined,
    pathParameters: found.params,
    requestContext: { http: { method: request.method, path: pathname } },
  };
  let authorizer: object | undefined;
  if (AuthorizationType !== 'NONE') {
    if (!request.headers.authorization) return refusal(401, 'Unauthorized');
    const verdict = await functions.invoke(template.find(AuthorizerId).properties.AuthorizerUri, envelope);
    if (verdict.isAuthorized !== true) return refusal(403, 'Forbidden');
    authorizer = { lambda: verdict.context ?? null };
  }
  const event = {
    ...envelope,
    requestContext: { ...envelope.requestContext, authorizer },
    body: body.toString(isText ? 'utf8' : 'base64'),
    isBase64Encoded: !isText,
  };
  if (Buffer.byteLength(JSON.stringify(event)) > LARGEST_PAYLOAD) return refusal(413, 'Request Entity Too Large');
  return functions.invoke(template.find(Target).properties.IntegrationUri, event);
}

function refusal(statusCode: number, message: string): Answer {
  return { statusCode, headers: { 'content-type': 'application/json' }, body: JSON.stringify({ message }) };
}

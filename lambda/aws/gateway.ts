import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import type { Caller } from '../jobs/callers.ts';
import type { Ports } from '../jobs/ports.ts';
import { dispatch } from '../routes/dispatch.ts';
import { problem } from '../routes/responses.ts';
import type { RawRequest, Route } from '../routes/route.ts';

interface Authorized {
  readonly authorizer?: { readonly lambda?: Caller | null; readonly iam?: unknown };
}

/** Runs the route that API Gateway has matched. */
export async function onRequest(
  routes: readonly Route[],
  event: APIGatewayProxyEventV2,
  ports: Ports,
): Promise<APIGatewayProxyStructuredResultV2> {
  const response = hasLostBytes(routes, event)
    ? problem(415, "The file isn't UTF-8 text. Send it with Content-Type: application/octet-stream.")
    : await dispatch(routes, requestOf(event), ports);
  const { status: statusCode, headers, body } = response;
  if (typeof body === 'string') return { statusCode, headers, body };
  return { statusCode, headers, body: Buffer.from(body).toString('base64'), isBase64Encoded: true };
}

/** API Gateway decodes a text body as UTF-8, and a file's other bytes are lost before they get here. */
function hasLostBytes(
  routes: readonly Route[],
  { routeKey, isBase64Encoded, body = '' }: APIGatewayProxyEventV2,
): boolean {
  const takesFiles = routes.some((route) => route.key === routeKey && route.body === 'files');
  return takesFiles && !isBase64Encoded && body.includes('\ufffd');
}

function requestOf(event: APIGatewayProxyEventV2): RawRequest {
  const { routeKey, pathParameters = {}, rawQueryString, queryStringParameters, headers = {}, body = '' } = event;
  return {
    route: routeKey,
    params: pathParameters,
    // API Gateway joins a repeated parameter with commas, which a name may hold too. The raw query keeps them apart.
    query: rawQueryString || String(new URLSearchParams(queryStringParameters as Record<string, string> | undefined)),
    headers,
    bytes: Buffer.from(body, event.isBase64Encoded ? 'base64' : 'utf8'),
    origin: `https://${headers.host}`,
    caller: callerOf(event),
  };
}

/** With no word from our authorizer, IAM let the caller in: to the API, or to the function itself. */
function callerOf({ requestContext }: APIGatewayProxyEventV2): Caller {
  const { lambda, iam } = (requestContext as Authorized | undefined)?.authorizer ?? {};
  return lambda?.role ? lambda : { role: 'deployer', isSigned: iam !== undefined };
}

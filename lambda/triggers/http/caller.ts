import type { APIGatewayProxyEventV2 } from 'aws-lambda';

/** Whom the authorizer let in, as it passes that in its context. */
export type Caller =
  | { readonly role: 'deployer' }
  | { readonly role: 'organiser'; readonly owner: string }
  | { readonly role: 'door'; readonly evening: string; readonly secretHash: string };

interface Authorized {
  readonly authorizer?: { readonly lambda?: Caller | null; readonly iam?: unknown };
}

/** With no context, IAM let the caller in: to the API, or to the function itself. */
export function callerOf({ requestContext }: APIGatewayProxyEventV2): Caller {
  const context = (requestContext as Authorized | undefined)?.authorizer?.lambda;
  return context?.role ? context : { role: 'deployer' };
}

/** What the ids of all that a caller makes begin with. The deployer's is empty, so every id is within their reach. */
export function ownerOf(request: APIGatewayProxyEventV2): string {
  const caller = callerOf(request);
  if (caller.role === 'door') return caller.evening;
  return caller.role === 'organiser' ? caller.owner : '';
}

export function isSigned({ requestContext }: APIGatewayProxyEventV2): boolean {
  return (requestContext as Authorized | undefined)?.authorizer?.iam !== undefined;
}

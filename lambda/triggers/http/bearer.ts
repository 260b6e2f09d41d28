import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { KeyError } from '../../common/errors.ts';

export function offeredKey(headers: APIGatewayProxyEventV2['headers'] = {}): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

/** For a route that checks its own key. */
export function bearerOf({ headers }: APIGatewayProxyEventV2): string {
  const key = offeredKey(headers);
  if (key === undefined) throw new KeyError();
  return key;
}
